import * as fs from 'node:fs';
import { homedir } from 'node:os';
import { join, resolve } from 'node:path';
import { say } from './process.mjs';

const POLL_MS = 200;
/** Longer than any install. It frees a lock whose owner's process id has been given out again. */
const LOCK_LIFETIME_MS = 30 * 60_000;

/** The folder, shared by every checkout, that holds the tools these scripts install. */
export function cacheRoot() {
  const { ARRAYBORROW_CACHE, XDG_CACHE_HOME } = process.env;
  return resolve(
    ARRAYBORROW_CACHE || join(XDG_CACHE_HOME || join(homedir(), '.cache'), 'arrayborrow'),
  );
}

/** @param {unknown} error */
function codeOf(error) {
  return /** @type {NodeJS.ErrnoException} */ (error).code;
}

/** @param {string} lock */
function isAbandoned(lock) {
  try {
    if (Date.now() - fs.statSync(lock).mtimeMs > LOCK_LIFETIME_MS) return true;
    const owner = Number(fs.readFileSync(lock, 'utf8'));
    if (owner > 0) process.kill(owner, 0);
    return false;
  } catch (error) {
    return codeOf(error) === 'ESRCH';
  }
}

/**
 * Runs `body` while no other process runs one under the same name.
 * @template T
 * @param {string} name
 * @param {() => T} body
 * @returns {T}
 */
export function withLock(name, body) {
  fs.mkdirSync(cacheRoot(), { recursive: true });
  const lock = join(cacheRoot(), `${name}.lock`);
  for (let attempt = 0; ; attempt++) {
    try {
      fs.writeFileSync(lock, String(process.pid), { flag: 'wx' });
      break;
    } catch (error) {
      if (codeOf(error) !== 'EEXIST') throw error;
    }
    if (isAbandoned(lock)) {
      fs.rmSync(lock, { force: true });
    } else {
      if (attempt === 0) say(`waiting for another process to set up ${name}`);
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, POLL_MS);
    }
  }
  try {
    return body();
  } finally {
    fs.rmSync(lock, { force: true });
  }
}

/**
 * Gives the cache folder called `name`, filling it first if it is not there. `install` works in a
 * staging folder that is then renamed, so an interrupted install is never taken for a finished one.
 * @param {string} name Includes the tool's version: an entry is never updated.
 * @param {(folder: string) => void} install
 * @returns {string}
 */
export function cached(name, install) {
  const folder = join(cacheRoot(), name);
  if (fs.existsSync(folder)) return folder;
  return withLock(name, () => {
    if (fs.existsSync(folder)) return folder;
    say(`installing ${name} in ${cacheRoot()} (needed once)`);
    const staging = fs.mkdtempSync(`${folder}.partial-`);
    try {
      install(staging);
      // Two waiters that find the same abandoned lock can both get this far.
      if (!fs.existsSync(folder)) fs.renameSync(staging, folder);
    } finally {
      fs.rmSync(staging, { recursive: true, force: true });
    }
    return folder;
  });
}
