import { execFileSync } from 'node:child_process';
import { readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { ROOT } from '../lib/paths.mjs';
import { scratchFolder } from '../lib/scratch.mjs';

test('a checkout with autocrlf has LF line endings', { timeout: 60_000 }, () => {
  const folder = scratchFolder();
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const files = ['.ci/run', 'Cargo.toml', 'README.md', 'package.json', 'scripts/test.mjs'];
  const args = ['-c', 'core.autocrlf=true', 'checkout-index', `--prefix=${join(folder, '/')}`];
  execFileSync('git', [...args, ...files], { cwd: ROOT });
  expect(files.filter((file) => readFileSync(join(folder, file)).includes('\r'))).toEqual([]);
});
