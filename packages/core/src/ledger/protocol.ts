/**
 * The ledger's interface. Every copy of the package in a realm, and every native addon, uses the one
 * implementation that the first copy installed. So this file is append-only: a later release may add
 * members and raise {@link LEDGER_VERSION}, but never changes or removes one.
 */
import type { Region, Solver, Verdict } from '@arrayborrow/contract';

export const LEDGER_VERSION = 1;

/** Blocks writers. */
export const READ = 1;
/** Blocks everyone. */
export const WRITE = 2;
/** Blocks nobody, and ends when a write to its bytes begins. */
export const LEASE = 3;
/** Blocks writers, and is never released. */
export const FROZEN = 4;

export type Mode = typeof READ | typeof WRITE | typeof LEASE | typeof FROZEN;

/** Bounds on a set of bytes: by address, and by address modulo some period. */
export interface Bounds {
  /** The lowest byte. Both this and `end` are 0 for an empty set, so that it meets nothing. */
  readonly start: number;
  /** One past the highest byte. */
  readonly end: number;
  /** Modulo the period, every byte lies in `phase <= byte < phaseEnd`. The range may wrap once. */
  readonly phase: number;
  readonly phaseEnd: number;
}

/** A region, with the facts that let a book rule most others out without a solver. */
export interface Footprint extends Region, Bounds {
  /** Whether it covers each byte from `start` to `end` exactly once. */
  readonly dense: boolean;
  /** The period that `phase` refers to, or 0 if there is no useful one. */
  readonly period: number;
}

/** One entry in a book. */
export interface Claim<F extends Footprint = Footprint> {
  readonly footprint: F;
  readonly mode: Mode;
  readonly label: string | undefined;
  /** Where the book keeps this claim. Only that book may read or write it. */
  place: unknown;
  /** The holder's thread, in a book that threads share. */
  readonly thread?: string;
  /** Where the claim was made, in debug mode. */
  stack?: string;
}

/** Why a claim was refused. */
export interface Refusal {
  readonly held: Claim;
  /** A shared byte, or a negative number if the solver could not decide. */
  readonly verdict: Verdict;
}

/** A borrow that waits its turn. It holds nothing, and holds up only later waiters. */
export interface Waiter extends Claim {
  /** Lower turns go first. One that waits on several books has the same turn in all of them. */
  readonly turn: number;
  /**
   * Says that it is worth another try. It must not call the book before it returns, unless told to try
   * `now`, which only a microtask of its own may ask. The first release ignores `now`.
   */
  wake(now?: boolean): void;
}

/** The waiters on one allocation. */
export interface Line {
  /** A turn that no waiter's is above, such as the highest, or 0. */
  lastTurn(): number;
  /** An earlier waiter that conflicts with this one, which need not have joined. */
  ahead(waiter: Waiter, solver: Solver): Claim | undefined;
  join(waiter: Waiter): void;
  /**
   * Wakes a waiter that has joined once `blocker`, a claim or another waiter, is gone. The first release
   * gives no solver.
   */
  park(waiter: Waiter, blocker: Claim, solver?: Solver): void;
  /** Removes a waiter, if it has joined. */
  leave(waiter: Waiter): void;
  /** The waiters of this thread. */
  waiters(): Waiter[];
  /** Wakes the waiters of this thread that may want any of these bytes. The first release lacks it. */
  wakeOn?(bytes: Footprint, writersOnly: boolean): void;
}

/** The claims on one allocation. */
export interface Book {
  readonly line: Line;
  /** What would stand in the way of a claim now. Frozen bytes are named before anything else. */
  obstacle(footprint: Footprint, mode: Mode, solver: Solver): Refusal | undefined;
  /** Enters a claim, unless one already entered stands in its way. */
  acquire<F extends Footprint>(
    footprint: F,
    mode: Mode,
    label: string | undefined,
    solver: Solver,
  ): Claim<F> | undefined;
  /**
   * Enters a read or write claim if the book has no claim at all, which leaves nothing to search and no
   * lease to end. A book that cannot tell at once returns nothing.
   */
  acquireAlone<F extends Footprint>(
    footprint: F,
    mode: Mode,
    label: string | undefined,
  ): Claim<F> | undefined;
  /** Explains the latest `acquire` that returned nothing. Call it before anything else. */
  refusal(): Refusal;
  /** Enters a claim unchecked. The caller holds one that covers the same bytes as strongly. */
  derive<F extends Footprint>(footprint: F, mode: Mode, label: string | undefined): Claim<F>;
  /**
   * Ends the leases on the bytes of a write claim. This is a step of its own so that a group of
   * claims that is refused half-way leaves leases as they were.
   */
  beginWrite(claim: Claim, solver: Solver): void;
  /** Removes a claim, if it is still entered. */
  release(claim: Claim): void;
  /** Whether a claim is still entered. */
  holds(claim: Claim): boolean;
  /** Every claim, in no particular order. */
  list(): Claim[];
  /** A read or write claim, if there is any. The first release lacks it. */
  anyBorrow?(): Claim | undefined;
  /** Every read and write claim. The first release lacks it. */
  borrows?(): Claim[];
}

/** A book in shared memory. */
export interface SharedBook extends Book {
  /** The memory that it is kept in. */
  readonly buffer: SharedArrayBuffer;
  /** Takes over all that is in a local book, or throws and takes nothing. */
  adopt(local: Book): void;
  /** Removes the claims and waiters of threads that have stopped, and returns the claims. */
  reclaim(stopped: (thread: number) => boolean): Claim[];
  /** All that would stand in the way of a claim now, in the order of `list`. The first release lacks it. */
  obstacles?(footprint: Footprint, mode: Mode, solver: Solver): Claim[];
}

/** What a realm knows about threads. A thread's number is positive and fits 31 bits. */
export interface Threads {
  /** The number of this thread. */
  readonly self: number;
  /** The one book that this realm has for each shared ledger, by the ledger's id. */
  readonly books: Map<string, WeakRef<SharedBook>>;
  /** Whether a thread is known to have stopped. */
  hasStopped(thread: number): boolean;
  /** Records that this thread started another, which cannot outlive it. */
  started(thread: number): void;
  /** Reclaims what a thread held, and what the threads that it started held. */
  stopped(thread: number): void;
}

/** A claim that is still to be entered. */
export interface Asked {
  readonly book: Book;
  readonly footprint: Footprint;
  readonly mode: Mode;
  readonly label: string | undefined;
  readonly solver: Solver;
}

/** A checked function that is running synchronously. It lends its write claims to all that it calls. */
export interface RunningCall {
  /** The checked function that was running when this one was called. */
  readonly outer: RunningCall | undefined;
  /** Any copy may end one of these for a moment, and put an equal claim in its place. */
  readonly claims: Claim[];
  /** The book that one of `claims` is in. */
  bookOf(claim: Claim): Book;
  /** Any copy sets it on leasing lent bytes. The call then makes those leases stale when it stops lending. */
  leasedBy?: Solver | undefined;
  /** Whether this call, or one around it, lends a claim. */
  lends(claim: Claim): boolean;
  /** Enters a claim as if those lent ones were not there, or says what else is in its way. */
  claimPastLent(asked: Asked): Claim | Refusal;
}

/** The calls of checked functions in this thread. */
export interface Calls {
  /** The innermost one. */
  running: RunningCall | undefined;
  /** The write claims of calls that have returned and not yet finished, and so lend nothing. */
  readonly pending: WeakSet<Claim>;
}

/** One block of memory. Its book is replaced when threads begin to share it, so never cache that. */
export interface Allocation {
  book: Book;
}

/** A `WebAssembly.Memory`, described without the DOM's types. */
export interface WasmMemory {
  /** The memory's current buffer. */
  readonly buffer: ArrayBufferLike;
  /** Adds pages. */
  grow(delta: number): number;
}

/** The object under `Symbol.for('arrayborrow.ledger')` on `globalThis`. */
export interface Ledger {
  readonly version: number;
  /** Whether debug mode is on, for every copy of the package. */
  debug: boolean;
  /** Supplied by the first copy that has to do with threads. */
  threads?: Threads;
  /** Supplied by the first copy that makes a checked function. */
  calls?: Calls;
  /** The allocation behind a buffer or a plain array. */
  allocationOf(owner: ArrayBufferLike | unknown[]): Allocation;
  /** The allocation behind a memory, which each of its buffers shares from now on. */
  allocationOfMemory(memory: WasmMemory): Allocation;
}
