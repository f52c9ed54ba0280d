/** A report as Markdown. */
import { Missing } from '../harness/contender.js';
import { median, type Verdict } from '../harness/judge.js';
import { digits, type Report, type Result, showBytes, showRatio, showTime } from './report.js';

const VERDICTS: readonly Verdict[] = ['met', 'within noise', 'missed', 'missing'];

function table(head: readonly string[], rows: readonly (readonly string[])[]): string {
  if (rows.length === 0) return '';
  return [head, head.map(() => '---'), ...rows].map((row) => `| ${row.join(' | ')} |`).join('\n');
}

const showVerdict = (verdict: Verdict): string => (verdict === 'missed' ? '**missed**' : verdict);

function timeOf({ times }: Result, name: string): string {
  const rounds = times?.[name];
  if (rounds === undefined) return '';
  return rounds instanceof Missing ? 'missing' : showTime(median(rounds));
}

/** How many targets had each verdict, such as `3 met, 1 missed`. */
export function tally(results: readonly Result[]): string {
  const all = results.flatMap(({ findings = [], amounts = [] }) => [...findings, ...amounts]);
  return VERDICTS.map((name) => [all.filter(({ verdict }) => verdict === name).length, name])
    .filter(([count]) => count !== 0)
    .map((pair) => pair.join(' '))
    .join(', ');
}

function targets(results: readonly Result[]): string {
  return table(
    ['work', 'subject', 'time', 'baseline', 'time', 'ratio', 'at most', 'verdict'],
    results.flatMap((result) =>
      (result.findings ?? []).map(({ subject, baseline, ratio, limit, verdict }, at) => [
        at === 0 ? result.title : '',
        subject,
        timeOf(result, subject),
        baseline,
        timeOf(result, baseline),
        ratio === undefined ? '' : showRatio(ratio),
        digits(limit),
        showVerdict(verdict),
      ]),
    ),
  );
}

/** The times of contenders that no target names, beside the others. */
function everyContender(results: readonly Result[]): string {
  const fuller = results.filter(({ times = {}, findings = [] }) =>
    Object.keys(times).some(
      (name) => !findings.some((f) => [f.subject, f.baseline].includes(name)),
    ),
  );
  const groups = new Set(fuller.map(({ id }) => id.split('/')[0]));
  const tables = [...groups].map((group) => {
    const rows = fuller.filter(({ id }) => id.startsWith(`${group}/`));
    const names = [...new Set(rows.flatMap(({ times = {} }) => Object.keys(times)))];
    return table(
      ['work', ...names],
      rows.map((result) => [result.title, ...names.map((name) => timeOf(result, name))]),
    );
  });
  return tables.join('\n\n');
}

function amounts(results: readonly Result[]): string {
  return table(
    ['amount', 'backend', 'measured', 'at most', 'verdict'],
    results.flatMap(({ title, amounts = [] }) =>
      amounts.map(({ subject, bytes, limit, verdict }, at) => [
        at === 0 ? title : '',
        subject,
        bytes === undefined ? '' : showBytes(bytes),
        showBytes(limit),
        showVerdict(verdict),
      ]),
    ),
  );
}

function remarks(results: readonly Result[]): string {
  return results.flatMap((result) => result.remarks?.map((line) => `- ${line}`) ?? []).join('\n');
}

function setting({ machine, node, peers, results }: Report): string {
  const versions = Object.entries(peers).map(([name, version]) => `${name} ${version}`);
  return `${machine}; Node ${node}; ${versions.join('; ')}.\n\nTargets: ${tally(results) || 'none'}.`;
}

/** The parts of a report, by name. One that has nothing to show is empty. */
export function sections(report: Report): Record<string, string> {
  const { results } = report;
  return {
    setting: setting(report),
    targets: targets(results),
    contenders: everyContender(results),
    amounts: amounts(results),
    remarks: remarks(results),
  };
}

/** Puts each section between the page's `<!-- name -->` and `<!-- /name -->`. */
export function fillPage(page: string, parts: Record<string, string>): string {
  return Object.entries(parts).reduce((text, [name, part]) => {
    const place = new RegExp(`(<!-- ${name} -->)[^]*?(<!-- /${name} -->)`);
    if (!place.test(text)) throw new Error(`The page has no place for the section '${name}'.`);
    return text.replace(place, (_, open, close) => `${open}\n\n${part}\n\n${close}`);
  }, page);
}
