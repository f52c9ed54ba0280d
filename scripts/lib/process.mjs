import { spawnSync } from 'node:child_process';
import { existsSync, realpathSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { fileURLToPath } from 'node:url';

/** @typedef {import('node:child_process').SpawnSyncOptions} Options */

/** A failure that its message explains in full, so that no stack is shown. */
export class ScriptError extends Error {}

/**
 * Reports progress. It goes to standard error, which leaves standard output for results.
 * @param {string} message
 */
export function say(message) {
  console.error(`arrayborrow: ${message}`);
}

/**
 * Runs a command in view of the user, and throws if it fails.
 * @param {string} command
 * @param {readonly string[]} args
 * @param {Options} [options]
 */
export function run(command, args, options = {}) {
  const { status, signal, error } = spawnSync(command, args, {
    stdio: ['ignore', process.stderr.fd, process.stderr.fd],
    ...options,
  });
  if (status === 0) return;
  const outcome = error?.message ?? (signal ? `killed by ${signal}` : `exit status ${status}`);
  throw new ScriptError(`\`${[command, ...args].join(' ')}\` failed (${outcome}).`);
}

/**
 * Runs a command quietly.
 * @param {string} command
 * @param {readonly string[]} args
 * @param {Options} [options]
 * @returns {string | undefined} What it printed, or `undefined` if it is missing or fails.
 */
export function probe(command, args, options = {}) {
  const { status, stdout } = spawnSync(command, args, {
    stdio: ['ignore', 'pipe', 'ignore'],
    ...options,
  });
  return status === 0 ? String(stdout).trim() : undefined;
}

/**
 * Finds a program on `PATH`.
 * @param {string} name
 * @returns {string | undefined}
 */
export function which(name) {
  const file = process.platform === 'win32' ? `${name}.exe` : name;
  const folders = (process.env.PATH ?? '').split(delimiter).filter(Boolean);
  return folders.map((folder) => join(folder, file)).find(existsSync);
}

/**
 * A value for `PATH` in which the given folders come first.
 * @param {...string} folders
 */
export function pathWith(...folders) {
  return [...folders, process.env.PATH].join(delimiter);
}

/**
 * Runs `body` if the module at `url` is the program that Node was started with.
 * @param {string} url The caller's `import.meta.url`.
 * @param {() => unknown} body
 */
export async function main(url, body) {
  const program = process.argv[1];
  if (!program || !existsSync(program) || realpathSync(program) !== fileURLToPath(url)) return;
  try {
    await body();
  } catch (error) {
    if (!(error instanceof ScriptError)) throw error;
    say(error.message);
    process.exitCode = 1;
  }
}
