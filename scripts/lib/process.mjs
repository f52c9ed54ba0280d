import { spawnSync } from 'node:child_process';
import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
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
 * Runs a command, and shows nothing of it. If it fails, the error has all that it printed.
 * @param {string} command
 * @param {readonly string[]} args
 * @param {Options} [options]
 * @returns {string} All that it printed.
 */
export function runQuietly(command, args, options = {}) {
  // One file keeps the two streams in the order that they were written in, as two pipes would not.
  const folder = fs.mkdtempSync(join(tmpdir(), 'arrayborrow-log-'));
  const log = join(folder, 'log');
  const file = fs.openSync(log, 'a');
  try {
    run(command, args, { stdio: ['ignore', file, file], ...options });
    return fs.readFileSync(log, 'utf8');
  } catch (error) {
    if (!(error instanceof ScriptError)) throw error;
    throw new ScriptError(`${error.message}\n${fs.readFileSync(log, 'utf8')}`.trimEnd());
  } finally {
    fs.closeSync(file);
    fs.rmSync(folder, { recursive: true, force: true });
  }
}

/**
 * Asks a command something.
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
  return folders.map((folder) => join(folder, file)).find(fs.existsSync);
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
  if (!program || !fs.existsSync(program) || fs.realpathSync(program) !== fileURLToPath(url))
    return;
  try {
    await body();
  } catch (error) {
    if (!(error instanceof ScriptError)) throw error;
    say(error.message);
    process.exitCode = 1;
  }
}
