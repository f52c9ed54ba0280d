/**
 * Where things are in a shared ledger. Different releases work on one ledger at once, so neither this
 * layout nor the rules for using it change without a new {@link FORMAT_VERSION}. Both are set out in
 * docs/reference/shared-ledger.md.
 *
 * ```text
 * ledger: | header | table of claims | table of waiters |
 * table:  | head | owners | states | bounds | records |       one of each per slot, after the head
 * ```
 */
import { FormatError, LimitError } from '../base/errors.js';
import { randomWords } from '../base/host.js';

export const FORMAT_VERSION = 1;
export const DEFAULT_CAPACITY = 1024;
export const MAX_CAPACITY = 262_144;

/** "ABLG" on a little-endian machine. */
const MAGIC_NUMBER = 0x474c4241;

// The 32-bit words of the header.
const MAGIC = 0;
const VERSION = 1;
const CAPACITY = 2;
const ID = 4;
const ID_END = 8;
/** Counts the events that may end a wait. Waiting threads sleep on it. */
export const WAKE_COUNTER = 8;
/** Counts the frozen claims. */
export const FREEZES = 9;
/** 1 once any lease has been asked for. */
export const LEASED = 10;
const HEADER_BYTES = 64;

// The 32-bit words of a table's head.
/** No slot from this one on has an entry. */
export const TOP = 0;
/** Incremented between publishing an entry and looking at the others. */
export const TICK = 1;
const HEAD_BYTES = 64;

// A slot's state word: | generation (25 bits) | watched | pending | mode (3 bits, 0 for none) |
export const MODE = 7;
export const PENDING = 8;
export const WATCHED = 16;
export const ONE_GENERATION = 32;
export const GENERATION = 0x3fffffe0;

/** The doubles of a slot's bounds. An enum, since the bundler then inlines it into the scan. */
export enum Bound {
  Start,
  End,
  Period,
  Phase,
  PhaseEnd,
  Turn,
  Count,
}

const CLAIM_RECORD_BYTES = 2048;
/** Enough for 64 axes, and no text. */
const WAITER_RECORD_BYTES = 1064;
/** An owner, a state and the bounds. */
const SLOT_BYTES = 56;

/** A table with no more slots in use than this is always scanned. A ledger no bigger has no journals. */
export const SMALL = 192;

/** The journals, in the order in which they lie. */
enum Journals {
  Wakes,
  Claims,
  Waiters,
}

/** The parts of one table. */
export interface TableArrays {
  readonly head: Int32Array;
  readonly owners: Int32Array;
  readonly states: Int32Array;
  readonly bounds: Float64Array;
  readonly records: Uint8Array;
  /** Whether its bounds hold turns. */
  readonly hasTurns: boolean;
  /** The journal of its ticks. */
  readonly journal: BigInt64Array;
}

function tableBytes(capacity: number, recordBytes: number): number {
  return HEAD_BYTES + capacity * (SLOT_BYTES + recordBytes);
}

function ledgerBytes(capacity: number): number {
  return (
    HEADER_BYTES +
    tableBytes(capacity, CLAIM_RECORD_BYTES) +
    tableBytes(capacity, WAITER_RECORD_BYTES)
  );
}

/** A claim has no turn, so those words of the table of claims hold the journals. This spans one journal. */
function journalOf(buffer: SharedArrayBuffer, which: Journals): BigInt64Array {
  const capacity = capacityOf(buffer);
  const words = capacity > SMALL ? Bound.Count * Math.max(SMALL / 3, capacity >> 4) : 0;
  const bounds = HEADER_BYTES + HEAD_BYTES + 8 * capacity;
  return new BigInt64Array(buffer, bounds + 8 * which * words, words).subarray(Bound.Turn);
}

function tableAt(buffer: SharedArrayBuffer, offset: number, ofWaiters: boolean): TableArrays {
  const capacity = capacityOf(buffer);
  const recordBytes = ofWaiters ? WAITER_RECORD_BYTES : CLAIM_RECORD_BYTES;
  const slots = offset + HEAD_BYTES;
  return {
    head: new Int32Array(buffer, offset, 2),
    owners: new Int32Array(buffer, slots, capacity),
    states: new Int32Array(buffer, slots + 4 * capacity, capacity),
    bounds: new Float64Array(buffer, slots + 8 * capacity, Bound.Count * capacity),
    records: new Uint8Array(buffer, slots + SLOT_BYTES * capacity, recordBytes * capacity),
    hasTurns: ofWaiters,
    journal: journalOf(buffer, ofWaiters ? Journals.Waiters : Journals.Claims),
  };
}

export function headerOf(buffer: SharedArrayBuffer): Int32Array {
  return new Int32Array(buffer, 0, HEADER_BYTES / 4);
}

export function claimTableOf(buffer: SharedArrayBuffer): TableArrays {
  return tableAt(buffer, HEADER_BYTES, false);
}

export function waiterTableOf(buffer: SharedArrayBuffer): TableArrays {
  const offset = HEADER_BYTES + tableBytes(capacityOf(buffer), CLAIM_RECORD_BYTES);
  return tableAt(buffer, offset, true);
}

export function wakeJournalOf(buffer: SharedArrayBuffer): BigInt64Array {
  return journalOf(buffer, Journals.Wakes);
}

export function capacityOf(buffer: SharedArrayBuffer): number {
  return headerOf(buffer)[CAPACITY];
}

/** What tells two buffer objects for one ledger from two ledgers. */
export function idOf(buffer: SharedArrayBuffer): string {
  return headerOf(buffer).subarray(ID, ID_END).join();
}

export function createLedgerBuffer(capacity: number): SharedArrayBuffer {
  const bytes = ledgerBytes(capacity);
  let buffer: SharedArrayBuffer;
  try {
    // A growable buffer is mapped and not cleared, so the pages that stay unused cost no memory.
    buffer = new SharedArrayBuffer(bytes, { maxByteLength: bytes });
  } catch (cause) {
    throw new LimitError(
      `Cannot allocate a shared ledger of capacity ${capacity}: the runtime refused. A page needs cross-origin isolation.`,
      { cause },
    );
  }
  const header = headerOf(buffer);
  header.set([MAGIC_NUMBER, FORMAT_VERSION, capacity], MAGIC);
  header.set(randomWords(ID_END - ID), ID);
  return buffer;
}

export function checkVersion(version: number): void {
  if (version === FORMAT_VERSION) return;
  throw new FormatError(
    `Cannot attach a handle of format ${version}: this release reads format ${FORMAT_VERSION}. Use releases of arrayborrow with the same format in all threads.`,
  );
}

export function checkLedgerBuffer(buffer: SharedArrayBuffer): void {
  const header = buffer.byteLength >= HEADER_BYTES ? headerOf(buffer) : undefined;
  if (header?.[MAGIC] === MAGIC_NUMBER) {
    checkVersion(header[VERSION]);
    if (header[CAPACITY] > 0 && buffer.byteLength === ledgerBytes(header[CAPACITY])) return;
  }
  throw new FormatError(
    "Cannot attach: the handle's ledger is damaged. Post the result of share() unchanged.",
  );
}
