import { execFile } from 'node:child_process';
import { existsSync, mkdirSync, symlinkSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { which } from '../../../scripts/lib/process.mjs';
import { npmCommand } from '../../../scripts/tools/npm.mjs';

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
    const [file, words] = program === 'npm' ? npmCommand(args) : [program, args];
    execFile(file, words, options, (error, stdout, stderr) => {
      if (error) reject(new Error(`${error.message}\n${stdout}`));
      else resolve({ stdout, stderr });
    });
  });
}

export const node = (args, cwd, env = {}) => run(process.execPath, args, cwd, env);

/** A value for PATH with Node, npm, Git and a shell but no compiler. It may fill `folder` for that. */
export function pathWithoutCompilers(folder, nodePath = process.execPath, npmPath = which('npm')) {
  // Windows keeps each tool in a folder of its own, and a link there takes special rights.
  if (process.platform === 'win32') {
    const compiles = (entry) =>
      ['cargo.exe', 'cl.exe', 'gcc.exe'].some((name) => existsSync(join(entry, name)));
    return process.env.PATH.split(delimiter)
      .filter((entry) => !compiles(entry))
      .join(delimiter);
  }
  mkdirSync(folder);
  symlinkSync(nodePath, join(folder, 'node'));
  symlinkSync(npmPath, join(folder, 'npm'));
  for (const name of ['git', 'sh', 'sed', 'dirname', 'basename', 'uname', 'readlink']) {
    symlinkSync(which(name), join(folder, name));
  }
  return folder;
}
