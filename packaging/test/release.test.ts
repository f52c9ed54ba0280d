import { expect, test } from 'vitest';
import { ROOT, readText } from '../../scripts/lib/paths.mjs';
import { currentVersion, platforms } from '../../scripts/release/packages.mjs';
import { VERSION_FIELDS } from '../../scripts/release/version.mjs';
import { oldestRust } from '../../scripts/tools/rust.mjs';
import { node } from './support/process.js';

test.each(Object.entries(VERSION_FIELDS))('%s has the version of the packages', (file, field) => {
  expect(field.exec(readText(file))?.[0]).toBe(currentVersion());
});

test('the workflow builds every platform that a release needs', () => {
  const built = readText('.github/workflows/native.yml').match(/(?<=\{ platform: )[\w-]+/g);
  expect(built.sort()).toEqual(
    platforms()
      .map(({ name }) => name)
      .sort(),
  );
});

test('a workflow runs the tests on the oldest Rust that the crates allow', () => {
  expect(readText('.github/workflows/test.yml')).toContain(`rust: "${oldestRust()}"`);
});

test('a release can be versioned, published and installed', async () => {
  const { stderr } = await node(['scripts/release/rehearse.mjs'], ROOT);
  expect(stderr).toContain('was published, installed with npm and pnpm, and run on napi');
});
