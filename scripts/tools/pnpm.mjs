// `npm run pnpm -- ARGUMENTS` runs the version of pnpm that package.json pins.
import { join } from 'node:path';
import { ROOT, readText } from '../lib/paths.mjs';
import { main, pathWith, run } from '../lib/process.mjs';
import { cachedFile } from './npm.mjs';

/** The script of the pinned pnpm, which is installed first if need be. */
export function pnpmProgram() {
  const [name, version] = JSON.parse(readText('package.json')).packageManager.split('@');
  return cachedFile(name, version, 'bin/pnpm.cjs');
}

/** An environment in which `pnpm` is the pinned one. nx runs package scripts through it. */
export function envWithPnpm() {
  // npm hands its settings down as variables. These ones describe its own run, not pnpm's.
  const own = /^npm_(config_(user_agent|local_prefix|prefix|global)|execpath|command)$/i;
  const inherited = Object.entries(process.env).filter(([name]) => !own.test(name));
  return { ...Object.fromEntries(inherited), PATH: pathWith(join(pnpmProgram(), '../../../.bin')) };
}

/**
 * Runs pnpm at the top of the checkout, installing it first if need be.
 * @param {readonly string[]} args
 * @param {import('node:child_process').SpawnSyncOptions} [options]
 */
export function pnpm(args, options = {}) {
  run(process.execPath, [pnpmProgram(), ...args], { cwd: ROOT, env: envWithPnpm(), ...options });
}

main(import.meta.url, () => pnpm(process.argv.slice(2), { stdio: 'inherit' }));
