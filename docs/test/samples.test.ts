import { readdirSync, readFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { expect, test } from 'vitest';
import { ROOT, readText } from '../../scripts/lib/paths.mjs';
import { compileSamples } from '../samples/compile.mjs';
import { checkExcerpt } from '../samples/excerpt.mjs';
import { extractSamples, placeOf } from '../samples/extract.mjs';
import { checkProgram } from '../samples/run.mjs';
import { guideFiles } from '../site/guides.mjs';
import { scratchFolder } from './folders.js';

const NOT_SOURCE = ['node_modules', 'target', 'generated', 'out'];

function rustSources(folder: string): string[] {
  return readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
    const path = join(folder, entry.name);
    if (entry.isDirectory()) return NOT_SOURCE.includes(entry.name) ? [] : rustSources(path);
    return path.endsWith('.rs') ? readFileSync(path, 'utf8') : [];
  });
}

const pages = ['README.md', ...guideFiles(ROOT).map((file) => relative(ROOT, file))];
const samples = pages.flatMap((page) => extractSamples(page, readText(page)));
const excerpts = samples.filter(({ language }) => language === 'rust');
const programs = compileSamples(
  samples.filter((sample) => !excerpts.includes(sample)),
  scratchFolder(),
);

test('the README has a sample whose output it shows', () => {
  expect(programs.some(({ sample }) => sample.page === 'README.md' && sample.output)).toBe(true);
});

for (const program of programs) {
  const claim = program.started ? 'compiles' : 'compiles and runs as shown';
  test.concurrent(`${placeOf(program.sample)} ${claim}`, () => checkProgram(program));
}

for (const sample of excerpts) {
  test(`${placeOf(sample)} is an excerpt of Rust that is compiled`, () => {
    const folders = ['docs/examples', 'packages/addon'].map((folder) => join(ROOT, folder));
    checkExcerpt(sample, folders.flatMap(rustSources));
  });
}
