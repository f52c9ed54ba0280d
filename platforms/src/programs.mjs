import { join } from 'node:path';
import { build } from 'esbuild';
import { ROOT } from '../../scripts/lib/paths.mjs';
import { runQuietly, ScriptError } from '../../scripts/lib/process.mjs';

/** Ends a program that hangs. The slowest step, under emulation on a busy machine, stays well below it. */
export const TIMEOUT_MS = 45 * 60_000;

/**
 * Bundles one of `platforms/programs` into a folder, under the same name.
 * @param {string} name
 * @param {string} folder
 * @param {import('esbuild').BuildOptions} [options]
 */
export async function bundleProgram(name, folder, options = {}) {
  await build({
    entryPoints: [join(ROOT, 'platforms/programs', name)],
    outfile: join(folder, name),
    bundle: true,
    format: 'esm',
    target: 'es2022',
    logLevel: 'error',
    ...options,
  });
}

/**
 * Runs a program that ends by printing its results, as `programs/print.mjs` does.
 * @param {string} command
 * @param {readonly string[]} args
 * @param {import('node:child_process').SpawnSyncOptions} options
 * @returns {import('./types.js').Result[]}
 */
export function resultsOf(command, args, options) {
  const log = runQuietly(command, args, { timeout: TIMEOUT_MS, ...options });
  const [, json] = /^RESULTS (.+)$/m.exec(log) ?? [];
  if (!json) throw new ScriptError(`The program ended without its results.\n${log}`);
  return JSON.parse(json);
}
