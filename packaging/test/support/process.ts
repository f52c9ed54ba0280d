import { execFile } from 'node:child_process';
import { mkdirSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { which } from '../../../scripts/lib/process.mjs';

/** A user's environment: nothing of this test run, of its package manager, or of a pinned backend. */
export const USER_ENV = {
  ...Object.fromEntries(
    Object.entries(process.env).filter(
      ([name]) =>
        !/^(ARRAYBORROW_BACKEND|NODE_(PATH|ENV|OPTIONS)|FORCE_COLOR|INIT_CWD|NX_.*|VITEST.*)$/.test(
          name,
        ) && !/^npm_(?!config_(registry|cafile|(https_|no)?proxy)$)/.test(name),
    ),
  ),
  NO_COLOR: '1',
  DENO_NO_UPDATE_CHECK: '1',
  DO_NOT_TRACK: '1',
};

/** Runs a program, and rejects with all that it printed if it fails. */
export function run(program, args, cwd, env = {}) {
  return new Promise<{ stdout: string; stderr: string }>((resolve, reject) => {
    const options = { cwd, env: { ...USER_ENV, ...env }, maxBuffer: 2 ** 26, timeout: 850_000 };
    execFile(program, args, options, (error, stdout, stderr) => {
      if (error) reject(new Error(`${error.message}\n${stdout}`));
      else resolve({ stdout, stderr });
    });
  });
}

export const node = (args, cwd, env = {}) => run(process.execPath, args, cwd, env);

/** Makes a folder to stand for PATH, with Node, npm, Git and a shell but no compiler. */
export function pathWithoutCompilers(folder) {
  mkdirSync(folder);
  symlinkSync(process.execPath, join(folder, 'node'));
  for (const name of ['npm', 'git', 'sh', 'sed', 'dirname', 'basename', 'uname', 'readlink']) {
    symlinkSync(which(name), join(folder, name));
  }
  return folder;
}
