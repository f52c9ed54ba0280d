// @ts-check
// Turns each cases/NAME.jsonl into a module, so that the suite needs no file system.
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';

const cases = new URL('cases/', import.meta.url);
const generated = new URL('src/generated/', import.meta.url);

mkdirSync(generated, { recursive: true });
for (const file of readdirSync(cases).filter((name) => name.endsWith('.jsonl'))) {
  const lines = readFileSync(new URL(file, cases), 'utf8').trim().split(/\r?\n/);
  writeFileSync(
    new URL(file.replace(/\.jsonl$/, '.ts'), generated),
    `// Made by embed-cases.mjs from cases/${file}.\n` +
      `export const json: string = ${JSON.stringify(`[${lines.join(',')}]`)};\n`,
  );
}
