import type { Region } from '../solver.js';

/** Nested loops that walk several operands in step. Offsets and strides are in bytes. */
export interface Loop {
  /** The length of each loop, innermost last. There is at least one; `[0]` if there is no work. */
  readonly shape: number[];
  /** Where each operand starts. */
  readonly offsets: number[];
  /** For each operand, its stride in each loop. */
  readonly strides: number[][];
}

/**
 * Finds the fewest loops that visit every index of `shape`. Each operand has that shape, or rank 0
 * to stand still. Without `reorder` the visit is in logical order; with it, axes are flipped and
 * sorted so that the first operand is walked in order of address.
 *
 * @example
 * ```ts
 * const matrix = { byteOffset: 0, shape: [2, 3], byteStrides: [8, 16], itemsize: 8 };
 * mergeAxes(matrix.shape, [matrix], true); // { shape: [6], offsets: [0], strides: [[8]] }
 * ```
 */
export function mergeAxes(
  shape: readonly number[],
  operands: readonly Region[],
  reorder: boolean,
): Loop {
  const offsets = operands.map((operand) => operand.byteOffset);
  const single = (length: number): Loop => ({
    shape: [length],
    offsets,
    strides: operands.map((operand) => [operand.itemsize]),
  });
  const order: number[] = [];
  for (let axis = 0; axis < shape.length; axis++) {
    if (shape[axis] === 0) return single(0);
    if (shape[axis] > 1) order.push(axis);
  }
  if (order.length === 0) return single(1);
  if (reorder && order.length > 1) {
    order.sort((a, b) => Math.abs(strideOf(operands[0], b)) - Math.abs(strideOf(operands[0], a)));
  }

  const lengths: number[] = [];
  const strides = operands.map((): number[] => []);
  for (const axis of order) {
    const length = shape[axis];
    const flip = reorder && strideOf(operands[0], axis) < 0;
    let at = lengths.length;
    let merges = at > 0;
    for (let k = 0; k < operands.length && merges; k++) {
      merges = strides[k][at - 1] === strideOf(operands[k], axis) * (flip ? -length : length);
    }
    if (merges) lengths[--at] *= length;
    else lengths.push(length);
    for (let k = 0; k < operands.length; k++) {
      const stride = strideOf(operands[k], axis);
      if (flip) offsets[k] += (length - 1) * stride;
      // Subtracting from 0 keeps a zero stride from becoming -0, which is not a small integer.
      strides[k][at] = flip ? 0 - stride : stride;
    }
  }
  return { shape: lengths, offsets, strides };
}

function strideOf(operand: Region, axis: number): number {
  return operand.byteStrides.length === 0 ? 0 : operand.byteStrides[axis];
}

/**
 * Strides for a copy of `region` that has no gaps and keeps the order of its axes in memory.
 *
 * @example
 * ```ts
 * denseStrides({ byteOffset: 0, shape: [2, 3], byteStrides: [16, 800], itemsize: 8 }); // [8, 16]
 * ```
 */
export function denseStrides({ shape, byteStrides, itemsize }: Region): number[] {
  const axes = shape.map((_, axis) => axis);
  axes.sort((a, b) => Math.abs(byteStrides[a]) - Math.abs(byteStrides[b]));
  const strides = shape.slice();
  let stride = itemsize;
  for (const axis of axes) {
    strides[axis] = stride;
    stride *= shape[axis];
  }
  return strides;
}
