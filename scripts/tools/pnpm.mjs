// `npm run pnpm -- ARGUMENTS` runs the version of pnpm that package.json pins.
import { join } from 'node:path';
import { cached } from '../lib/cache.mjs';
import { ROOT, readText } from '../lib/paths.mjs';
import { main, pathWith, run } from '../lib/process.mjs';

/** @param {string} folder */
function install(folder) {
  // On Windows npm is a batch file, which takes a shell. No argument here needs quoting.
  const flags = ['--prefix=.', '--no-audit', '--no-fund', '--no-package-lock', '--loglevel=error'];
  run('npm', ['install', ...flags, pinned()], { cwd: folder, shell: process.platform === 'win32' });
}

/** @returns {string} */
function pinned() {
  return JSON.parse(readText('package.json')).packageManager;
}

function modules() {
  return join(cached(pinned().replace('@', '-'), install), 'node_modules');
}

/** An environment in which `pnpm` is the pinned one. nx runs package scripts through it. */
export function envWithPnpm() {
  // npm hands its settings down as variables. These ones describe its own run, not pnpm's.
  const own = /^npm_(config_(user_agent|local_prefix|prefix|global)|execpath|command)$/i;
  const inherited = Object.entries(process.env).filter(([name]) => !own.test(name));
  return { ...Object.fromEntries(inherited), PATH: pathWith(join(modules(), '.bin')) };
}

/**
 * Runs pnpm at the top of the checkout, installing it first if need be.
 * @param {readonly string[]} args
 * @param {import('node:child_process').SpawnSyncOptions} [options]
 */
export function pnpm(args, options = {}) {
  const program = join(modules(), 'pnpm/bin/pnpm.cjs');
  run(process.execPath, [program, ...args], { cwd: ROOT, env: envWithPnpm(), ...options });
}

main(import.meta.url, () => pnpm(process.argv.slice(2), { stdio: 'inherit' }));
