/**
 * V8 does not count shared memory when it decides to collect garbage, so dead ledgers would pile up by the
 * gigabyte in a program that shares a new buffer for each job. It does count an `ArrayBuffer`.
 */

const BALLAST_BYTES = 2 ** 22;
/** The share of a ledger's bytes that is counted. Most of its pages are never touched. */
const SHARE = 1 / 8;

let uncounted = 0;

/** A buffer for a book to hold and never use. Every few ledgers get one, which stands for them all. */
export function ballastFor(ledger: SharedArrayBuffer): ArrayBuffer | undefined {
  uncounted += ledger.byteLength * SHARE;
  if (uncounted < BALLAST_BYTES) return undefined;
  uncounted = 0;
  try {
    // A resizable buffer is mapped and not cleared, so it takes up no memory.
    return new ArrayBuffer(BALLAST_BYTES, { maxByteLength: BALLAST_BYTES });
  } catch {
    return undefined;
  }
}
