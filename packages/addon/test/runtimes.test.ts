import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';
import { run } from '../../../packaging/test/support/process.js';
import { toolPath } from '../../../scripts/tools/npm.mjs';
import { PACKAGE } from './support.js';

const VITEST = fileURLToPath(new URL('../../../node_modules/vitest/vitest.mjs', import.meta.url));

/** The napi-rs tests, less those that run a compiler or choose their own runtime. */
const ARGUMENTS = [
  ...['run', '--project=napi-rs', '--no-cache', '--maxWorkers=1'],
  ...['--exclude=test/crate.test.ts', '--exclude=test/*runtimes.test.ts'],
];

test.each([
  ['bun', ['--bun', '--no-install']],
  ['deno', ['run', '--allow-all', '--no-lock', '--cached-only']],
])("the crate's tests pass on %s", async (name, flags) => {
  const { stdout } = await run(toolPath(name), [...flags, VITEST, ...ARGUMENTS], PACKAGE);
  expect(stdout).toMatch(/Tests +\d{3,} passed/);
});
