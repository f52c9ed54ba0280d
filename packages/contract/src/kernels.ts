import type { Region } from './solver.js';

/** Status: the kernel ran to its end. */
export const DONE = 0;

/** Status: an operand reaches past the end of its buffer, which may have been detached or shrunk. */
export const OUT_OF_BOUNDS = -4;

/** Status: the signal was aborted before the kernel finished. */
export const ABORTED = -5;

/** {@link DONE}, {@link INVALID}, {@link OUT_OF_BOUNDS} or {@link ABORTED}. */
export type Status = number;

/** The `axis` that asks for one result from all the elements. */
export const ALL_AXES = -1;

/**
 * How a kernel reads an element. Arithmetic takes the codes up to `float64`; only `copy` takes the
 * rest. `raw` stands for any other dtype: `itemsize` bytes that are moved and never interpreted.
 */
export const ElementType = {
  int8: 0,
  uint8: 1,
  int16: 2,
  uint16: 3,
  int32: 4,
  uint32: 5,
  int64: 6,
  uint64: 7,
  float32: 8,
  float64: 9,
  float16: 10,
  bfloat16: 11,
  bool: 12,
  raw: 13,
} as const;

/** One of the element type codes. */
export type ElementType = (typeof ElementType)[keyof typeof ElementType];

/** The operations of {@link SyncKernels.binary}. */
export const BinaryOp = { add: 0, subtract: 1, multiply: 2, divide: 3 } as const;

/** One of the binary operation codes. */
export type BinaryOp = (typeof BinaryOp)[keyof typeof BinaryOp];

/** The operations of {@link SyncKernels.reduce}. */
export const ReduceOp = { sum: 0, min: 1, max: 2 } as const;

/** One of the reduction codes. */
export type ReduceOp = (typeof ReduceOp)[keyof typeof ReduceOp];

/**
 * A strided array that a kernel reads or writes. Elements need not be aligned. A backend never
 * changes an operand object, so a caller can build one per view and keep it.
 */
export interface Operand extends Region {
  /**
   * The whole buffer, as `new DataView(buffer)` gives it. Unlike a `Uint8Array`, a `DataView` can
   * span more than 4 GiB on every runtime. An asynchronous kernel reads this property again after
   * each pause, so a getter can follow a `WebAssembly.Memory` that grows.
   */
  readonly data: DataView;
  /** How to read an element. `itemsize` must be this type's size, unless the type is `raw`. */
  readonly type: ElementType;
  /** Whether an element's bytes are in the opposite order to the host's. Ignored for `raw`. */
  readonly swapped: boolean;
}

/** The part of an `AbortSignal` that a backend looks at. */
export interface AbortFlag {
  /** Read before each block of work. */
  readonly aborted: boolean;
}

/**
 * Kernels that finish before they return. None throws, and none writes unless it returns
 * {@link DONE}. Every result goes to `out`, which must share no byte with an input or between its
 * own elements, except as {@link SyncKernels.binary} allows. The guide "The kernel contract"
 * defines each result to the bit.
 */
export interface SyncKernels {
  /**
   * Sets `out[i] = x[i] op y[i]`. All three have one arithmetic type. Each input has the shape of
   * `out` (broadcast it with zero strides) or rank 0 (a scalar). To work in place, pass the same
   * operand as `x` and as `out`.
   */
  binary(op: BinaryOp, x: Operand, y: Operand, out: Operand): Status;
  /**
   * Sets `out[i] = source[i]`, casting if the types differ. `source` has the shape of `out`, or
   * rank 0 to fill it. `raw` copies only to `raw` of the same `itemsize`.
   */
  copy(source: Operand, out: Operand): Status;
  /**
   * Reduces `x` along `axis` into `out`, which has the shape of `x` less that axis, or rank 0 for
   * {@link ALL_AXES}. `out` has the type of `x`, except that a sum of signed integers is `int64` and
   * a sum of unsigned ones `uint64`. The minimum or maximum of no elements is {@link INVALID}.
   */
  reduce(op: ReduceOp, x: Operand, axis: number, out: Operand): Status;
  /**
   * Sets `out`, of rank 0, to the sum of `x[i] * y[i]`. The inputs have one shape, of any rank, and
   * all three have one arithmetic type.
   */
  dot(x: Operand, y: Operand, out: Operand): Status;
}

/**
 * The same kernels, with the same results, leaving the event loop free. No promise rejects, and
 * once one settles the backend touches its operands no more. Until then every operand must keep its
 * contents, so two calls in flight cannot share the memory of a scalar or of a result.
 */
export interface AsyncKernels {
  /** As {@link SyncKernels.binary}. */
  binaryAsync(
    op: BinaryOp,
    x: Operand,
    y: Operand,
    out: Operand,
    signal?: AbortFlag,
  ): Promise<Status>;
  /** As {@link SyncKernels.copy}. */
  copyAsync(source: Operand, out: Operand, signal?: AbortFlag): Promise<Status>;
  /** As {@link SyncKernels.reduce}. */
  reduceAsync(
    op: ReduceOp,
    x: Operand,
    axis: number,
    out: Operand,
    signal?: AbortFlag,
  ): Promise<Status>;
  /** As {@link SyncKernels.dot}. */
  dotAsync(x: Operand, y: Operand, out: Operand, signal?: AbortFlag): Promise<Status>;
}

/** The part of a backend that computes. No method uses `this`. */
export interface Kernels extends SyncKernels, AsyncKernels {
  /**
   * Sets the most threads that one kernel may use, or restores the default when `count` is 0.
   * Returns the number now in force, which is always 1 on a backend without threads.
   */
  setThreads(count: number): number;
}
