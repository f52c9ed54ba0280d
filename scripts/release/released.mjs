// Builds released versions of core from Git history, for tests and benchmarks to run beside today's.
import { cpSync, mkdirSync, readFileSync, rmSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { cached } from '../lib/cache.mjs';
import { ROOT } from '../lib/paths.mjs';
import { probe, runQuietly, ScriptError } from '../lib/process.mjs';
import { scratchFolder } from '../lib/scratch.mjs';

/** Every released commit, oldest first. Today's code must work with each of them. */
export const RELEASED = ['26c415eb4fb3236dfc39be54d57b8e2afa095b27'];

/** Core and what it imports, each after those it depends on. */
const FOLDERS = [
  'packages/contract',
  'backends/ts',
  'backends/wasm',
  'backends/napi',
  'packages/core',
];

/**
 * @param {string} commit
 * @param {string} into
 */
function checkOut(commit, into) {
  if (probe('git', ['cat-file', '-e', `${commit}^{commit}`], { cwd: ROOT }) === undefined) {
    throw new ScriptError(
      `The released commit ${commit} is not in this clone's history. Run \`git fetch --unshallow\`.`,
    );
  }
  // An index of its own leaves the checkout's alone.
  const options = { cwd: ROOT, env: { ...process.env, GIT_INDEX_FILE: join(into, '.index') } };
  runQuietly('git', ['read-tree', commit], options);
  runQuietly('git', ['checkout-index', '--all', `--prefix=${join(into, '/')}`], options);
}

/**
 * Runs the commit's own build scripts with this checkout's tools, and leaves out the Rust.
 * @param {string} commit
 * @param {string} into
 */
function build(commit, into) {
  const tree = scratchFolder();
  try {
    checkOut(commit, tree);
    symlinkSync(join(ROOT, 'node_modules'), join(tree, 'node_modules'), 'junction');
    const env = { ...process.env, ARRAYBORROW_BUILD_WITHOUT: 'wasm,napi' };
    for (const folder of FOLDERS) {
      const cwd = join(tree, folder);
      const { name, scripts } = JSON.parse(readFileSync(join(cwd, 'package.json'), 'utf8'));
      symlinkSync(join(into, 'node_modules'), join(cwd, 'node_modules'), 'junction');
      for (const step of scripts.build.split(' && ')) {
        runQuietly(process.execPath, step.split(' ').slice(1), { cwd, env });
      }
      for (const part of ['package.json', 'dist']) {
        cpSync(join(cwd, part), join(into, 'node_modules', name, part), { recursive: true });
      }
    }
  } finally {
    rmSync(tree, { recursive: true, force: true });
  }
}

/**
 * The folder of `@arrayborrow/core` as it was at a released commit, with the ts backend alone.
 * @param {string} commit
 */
export function releasedCore(commit) {
  const folder = cached(`released-${commit.slice(0, 7)}`, (staging) => {
    mkdirSync(join(staging, 'node_modules'));
    build(commit, staging);
  });
  return join(folder, 'node_modules/@arrayborrow/core');
}
