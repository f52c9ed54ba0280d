import { execFileSync } from 'node:child_process';
import { cpSync, existsSync, mkdtempSync, realpathSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { ROOT } from './paths.mjs';

/** Makes an empty folder outside the checkout. The caller removes it. */
export function scratchFolder() {
  return realpathSync(mkdtempSync(join(tmpdir(), 'arrayborrow-')));
}

/**
 * Makes a Git repository of the checkout as it is now, uncommitted changes included.
 * @param {string} into
 */
export function copyCheckout(into) {
  const list = ['ls-files', '-z', '--cached', '--others', '--exclude-standard'];
  for (const file of execFileSync('git', list, { cwd: ROOT, encoding: 'utf8' }).split('\0')) {
    if (file && existsSync(join(ROOT, file))) cpSync(join(ROOT, file), join(into, file));
  }
  const settings = ['user.name=arrayborrow', 'user.email=', 'commit.gpgsign=false'];
  for (const args of [
    ['init', '--quiet', '--initial-branch=main'],
    ['add', '--all'],
    [...settings.flatMap((setting) => ['-c', setting]), 'commit', '--quiet', '--message=Copy'],
  ]) {
    execFileSync('git', args, { cwd: into });
  }
}
