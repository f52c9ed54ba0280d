import { resolve } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import type { Api } from './edits.js';
import { mirrorInPlace } from './mirror.js';
import { drawPicture, readPicture, writePicture } from './picture.js';
import { edit, type Outcome } from './run.js';
import { writeUnderSanitizer } from './sanitized.js';

const USAGE = 'Usage: npm run demo -- [INPUT.png [OUTPUT.png]]';

const ENTRY_POINTS: Readonly<Record<string, () => Promise<Api>>> = {
  ts: () => import('@arrayborrow/core/ts'),
  wasm: () => import('@arrayborrow/core/wasm'),
  napi: () => import('@arrayborrow/core/napi'),
};

function orExit<T>(what: string, action: () => T): T {
  try {
    return action();
  } catch (error) {
    console.error(`Cannot ${what}: ${(error as Error).message}\n${USAGE}`);
    process.exit(1);
  }
}

function indent(text: string): string {
  return text.replace(/^/gm, '   ');
}

function table(outcomes: ReadonlyMap<string, Outcome>): string {
  const all = [...outcomes.values()];
  const rows = [
    ['', ...outcomes.keys()],
    ...all[0].verdicts.map(([pair], i) => [pair, ...all.map(({ verdicts }) => verdicts[i][1])]),
  ];
  const widths = rows[0].map((_, column) => Math.max(...rows.map((row) => row[column].length)));
  const lines = rows.map((row) => row.map((cell, column) => cell.padEnd(widths[column])));
  return lines.map((cells) => cells.join('   ').trimEnd()).join('\n');
}

const [input, output = 'out/demo.png', ...extra] = process.argv.slice(2);
if (input?.startsWith('-') || extra.length > 0) {
  console.error(USAGE);
  process.exit(input === '--help' || input === '-h' ? 0 : 1);
}
const picture = input ? orExit(`read ${input} as a PNG`, () => readPicture(input)) : drawPicture();

const outcomes = new Map<string, Outcome>();
const missing: string[] = [];
for (const [name, load] of Object.entries(ENTRY_POINTS)) {
  try {
    outcomes.set(name, edit(await load(), picture));
  } catch (error) {
    const { code, cause } = error as NodeJS.ErrnoException;
    if (code !== 'ERR_BACKEND_UNAVAILABLE') throw error;
    missing.push(`${name} is missing. ${((cause ?? error) as Error).message}`);
  }
}

const [first, ...others] = outcomes.values();
const mirrored = mirrorInPlace();
const { written, report } = writeUnderSanitizer();
console.log(`Three ways to catch a bug, each for less work than the one before.

1. Views and guards

   ${input ? `Read ${input}` : 'Drew a picture'}: ${picture.width} x ${picture.height} RGBA.
   Warmed it, with red, green and blue borrowed for writing at once.
   Tinted it, with ${first.tiles} tiles borrowed for writing at once.
   Tried to blur its bottom quarter in place, which would smear it:

${indent(first.conflict)}

   Blurred it from a copy instead. Then asked for pairs of write borrows:

${indent(table(outcomes))}

2. One line around a function

   mirror(row, row) should turn 1 2 3 4 5 into 5 4 3 2 1. It gives ${mirrored.unchecked}.
   With checked(mirror, ['write', 'read']):

${indent(mirrored.checked)}

3. No change at all

   A program refills one buffer to write 112233 to a file. The file has ${written}.
   With node --import @arrayborrow/sanitize:

${indent(report)}
`);

for (const line of missing) console.log(line);
const names = [...outcomes.keys()].join(', ');
if (others.length === 0) {
  console.log(`Ran on ${names} alone.`);
} else if (others.every((outcome) => isDeepStrictEqual(outcome, first))) {
  console.log(`Same verdicts, message and pixels on ${names}.`);
} else {
  console.error(`The backends disagree: ${names}.`);
  process.exitCode = 1;
}

orExit(`write ${output}`, () => writePicture(output, first.picture));
console.log(`Wrote ${resolve(output)}`);
