import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { ROOT, readText } from '../../scripts/lib/paths.mjs';

const pages = readdirSync(join(ROOT, 'docs/guides')).map((name) => `docs/guides/${name}`);

test('the manual is under 16,000 words, its samples included', () => {
  expect(pages.flatMap((page) => readText(page).match(/\S+/g)).length).toBeLessThan(16_000);
});

test('the README leads to every page of the manual', () => {
  const readme = readText('README.md');
  expect(pages.filter((page) => !readme.includes(`(${page})`))).toEqual([]);
});
