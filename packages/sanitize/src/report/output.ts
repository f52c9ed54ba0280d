/**
 * Writes at once, so that a report survives a crash or a terminated worker. It uses no stream, and no
 * `Buffer`, whose pool may be what was lost.
 */
import fs from 'node:fs';

// Taken now, since tests replace these with mocks.
const { closeSync, openSync, writeSync } = fs;

const STDERR = 2;
/** How many milliseconds to wait for room in a full pipe. */
const PATIENCE = 2000;

function writeAll(fd: number, text: string): void {
  const bytes = new TextEncoder().encode(text);
  for (let at = 0, waited = 0; at < bytes.length; ) {
    try {
      at += writeSync(fd, bytes, at);
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== 'EAGAIN' || ++waited > PATIENCE) throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 1);
    }
  }
}

/** Appends to a file. With `'ax'` it throws if the file exists. */
export function append(file: string, text: string, flags: 'a' | 'ax' = 'a'): void {
  const fd = openSync(file, flags);
  try {
    writeAll(fd, text);
  } finally {
    closeSync(fd);
  }
}

/** Prints to the log file, or to standard error if there is none or it cannot be written. */
export function print(text: string, log: string | undefined): void {
  try {
    if (log === undefined) writeAll(STDERR, text);
    else append(log, text);
  } catch {
    // With standard error closed as well, the exit code is all that is left.
    if (log !== undefined) print(text, undefined);
  }
}
