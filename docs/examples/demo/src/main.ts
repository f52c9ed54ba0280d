import { resolve } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import type { Api } from './edits.js';
import { drawPicture, readPicture, writePicture } from './picture.js';
import { edit, type Outcome } from './run.js';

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
console.log(`${input ? `Read ${input}` : 'Drew a picture'}: ${picture.width} x ${picture.height} RGBA.

1. Warmed it, with red, green and blue borrowed for writing at once.

2. Tinted it, with ${first.tiles} tiles borrowed for writing at once.

3. Tried to blur its bottom quarter in place:

${indent(first.conflict)}

   Blurred it from a copy instead.

4. Asked for pairs of write borrows:

${indent(table(outcomes))}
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
