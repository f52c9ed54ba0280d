import type { BinaryOp, Operand, ReduceOp, Status, SyncKernels } from '../kernels.js';
import { INVALID } from '../solver.js';

/** Which method of `SyncKernels` a {@link Call} stands for. */
export const Kernel = { binary: 0, copy: 1, reduce: 2, dot: 3 } as const;

/** One of the kernel codes. */
export type Kernel = (typeof Kernel)[keyof typeof Kernel];

/** A kernel and its arguments as plain data, so that it can be split, staged or queued. */
export interface Call {
  /** The method to call. */
  readonly kernel: Kernel;
  /** The `BinaryOp` or `ReduceOp`; 0 for the other kernels. */
  readonly op: number;
  /** The axis of a reduction; `ALL_AXES` for the other kernels. */
  readonly axis: number;
  /** The first input. */
  readonly x: Operand;
  /** The second input, or `x` again if there is only one. */
  readonly y: Operand;
  /** Where the result goes. */
  readonly out: Operand;
}

/**
 * Makes the call that `call` describes.
 *
 * @example
 * ```ts
 * runCall(kernels, { kernel: Kernel.dot, op: 0, axis: ALL_AXES, x, y, out });
 * ```
 */
export function runCall(kernels: SyncKernels, { kernel, op, axis, x, y, out }: Call): Status {
  switch (kernel) {
    case Kernel.binary:
      return kernels.binary(op as BinaryOp, x, y, out);
    case Kernel.copy:
      return kernels.copy(x, out);
    case Kernel.reduce:
      return kernels.reduce(op as ReduceOp, x, axis, out);
    case Kernel.dot:
      return kernels.dot(x, y, out);
    default:
      // A new kernel fails to compile here, and a code from untyped callers is refused.
      kernel satisfies never;
      return INVALID;
  }
}

/**
 * The number of elements in a shape.
 *
 * @example
 * ```ts
 * elementCount([2, 3]); // 6
 * ```
 */
export function elementCount(shape: readonly number[]): number {
  let count = 1;
  for (let axis = 0; axis < shape.length; axis++) {
    // The other lengths may multiply to Infinity, and Infinity * 0 is NaN.
    if (shape[axis] === 0) return 0;
    count *= shape[axis];
  }
  return count;
}
