/** The most axes a region may have. */
export const MAX_RANK = 64;

/** The steps that each of a solver's methods may spend on one question unless the caller says otherwise. */
export const DEFAULT_MAX_WORK = 30_000;

/** Verdict: no byte is shared. */
export const DISJOINT = -1;

/** Verdict: the work limit ran out before the answer was known. */
export const UNDECIDED = -2;

/** Verdict: an argument breaks the rules given on {@link Region} or {@link Solver}. */
export const INVALID = -3;

/**
 * A strided set of bytes. Element `(i, j, ...)` covers `itemsize` bytes from
 * `byteOffset + i * byteStrides[0] + j * byteStrides[1] + ...`.
 *
 * Every number is a safe integer, and only strides may be negative. `shape` and `byteStrides` have
 * one length, at most {@link MAX_RANK}. Every byte covered lies in `0 <= byte < 2 ** 53 - 1`.
 * A region with a zero in `shape`, or with `itemsize` 0, covers nothing.
 */
export interface Region {
  /** Where the element at index zero starts, from the start of the buffer. */
  readonly byteOffset: number;
  /** The length of each axis. */
  readonly shape: readonly number[];
  /** The distance in bytes between neighbours along each axis. */
  readonly byteStrides: readonly number[];
  /** The bytes in one element. */
  readonly itemsize: number;
}

/**
 * The offset of one shared byte (zero or more), or else {@link DISJOINT}, {@link UNDECIDED} or
 * {@link INVALID}.
 */
export type Verdict = number;

/**
 * The part of a backend that decides overlap. Neither method throws. `maxWork` is a count of steps:
 * a whole number from zero up, or `Infinity`.
 */
export interface Solver {
  /** Finds a byte that `a` and `b` both cover. */
  overlap(a: Region, b: Region, maxWork: number): Verdict;
  /** Finds a byte that two different elements of `region` both cover. */
  selfOverlap(region: Region, maxWork: number): Verdict;
}
