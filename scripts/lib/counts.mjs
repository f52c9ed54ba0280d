import { stripVTControlCharacters } from 'node:util';

/** @typedef {{ passed: number, failed: number, skipped: number }} Counts */

const TASK = /^> nx run (\S+):(\w+)/;
/** The closing line of a Vitest run, or of one of cargo's test programs. */
const TOTALS = /^\s*Tests {2,}\d|^test result: /;

/**
 * @param {string} line
 * @param {string} word
 */
function countOf(line, word) {
  return Number(new RegExp(`(\\d+) (?:${word})`).exec(line)?.[1] ?? 0);
}

/**
 * Adds up what the test runners reported in some output.
 * @param {string} output
 * @returns {Counts}
 */
export function countRun(output) {
  const counts = { passed: 0, failed: 0, skipped: 0 };
  for (const line of output.split(/\r?\n/).filter((each) => TOTALS.test(each))) {
    counts.passed += countOf(line, 'passed');
    counts.failed += countOf(line, 'failed');
    counts.skipped += countOf(line, 'skipped|ignored');
  }
  return counts;
}

/**
 * Adds up what the test runners reported in the output of an nx run.
 * @param {string} output
 * @returns {Map<string, Counts>} The counts of each project whose tests were started.
 */
export function countTests(output) {
  const tasks = stripVTControlCharacters(output).split(/^(?=> nx run )/m);
  return new Map(
    tasks.flatMap((text) => {
      const [, project, target] = TASK.exec(text) ?? [];
      return target === 'test' ? [[project, countRun(text)]] : [];
    }),
  );
}

/** @param {Counts} counts */
function showCounts({ passed, failed, skipped }) {
  return `${passed} passed, ${failed} failed${skipped ? `, ${skipped} skipped` : ''}`;
}

/**
 * Lays out one line for each project, and a last one with the total.
 * @param {Map<string, Counts>} projects
 */
export function summarise(projects) {
  const total = { passed: 0, failed: 0, skipped: 0 };
  const width = Math.max(0, ...[...projects.keys()].map((name) => name.length));
  const lines = [];
  for (const [name, counts] of [...projects].sort(([a], [b]) => a.localeCompare(b))) {
    lines.push(`  ${name.padEnd(width)}  ${showCounts(counts)}`);
    total.passed += counts.passed;
    total.failed += counts.failed;
    total.skipped += counts.skipped;
  }
  return [...lines, '', showCounts(total)].join('\n');
}
