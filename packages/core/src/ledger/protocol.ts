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

/** The claims on one allocation. */
export interface Book {
  /** Enters a claim, unless one already entered stands in its way. */
  acquire<F extends Footprint>(
    footprint: F,
    mode: Mode,
    label: string | undefined,
    solver: Solver,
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
}

/** One block of memory. Its book is replaced when threads begin to share it. */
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
  /** The allocation behind a buffer or a plain array. */
  allocationOf(owner: ArrayBufferLike | unknown[]): Allocation;
  /** The allocation behind a memory, which each of its buffers shares from now on. */
  allocationOfMemory(memory: WasmMemory): Allocation;
}
