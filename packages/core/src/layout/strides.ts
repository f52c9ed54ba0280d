import type { Region } from '@arrayborrow/contract';
import { LayoutError, LimitError } from '../base/errors.js';
import { show, showList } from '../base/text.js';

/** Row-major (`'C'`) or column-major (`'F'`). */
export type Order = 'C' | 'F';

/** Returns `value` if it is an order. */
export function orderOf(value: unknown): Order {
  if (value === 'C' || value === 'F') return value;
  throw new LayoutError(
    `The order must be 'C' (row-major) or 'F' (column-major), not ${show(value)}.`,
  );
}

/** The strides that lay elements end to end. */
export function contiguousStrides(
  shape: readonly number[],
  itemsize: number,
  order: Order = 'C',
): number[] {
  orderOf(order);
  const strides = shape.slice();
  let stride = itemsize;
  for (let i = 0; i < shape.length; i++) {
    const axis = order === 'C' ? shape.length - 1 - i : i;
    strides[axis] = stride;
    stride *= shape[axis] || 1;
  }
  if (stride > Number.MAX_SAFE_INTEGER) {
    throw new LimitError(`Shape ${showList(shape)} is too large: the limit is 2^53 - 1 bytes.`);
  }
  return strides;
}

/** Whether elements lie end to end in the given order. As in NumPy, an empty region does. */
export function isContiguous({ shape, byteStrides, itemsize }: Region, order: Order): boolean {
  let stride = itemsize;
  for (let i = 0; i < shape.length; i++) {
    const axis = order === 'C' ? shape.length - 1 - i : i;
    if (shape[axis] !== 1 && byteStrides[axis] !== stride) return shape.includes(0);
    stride *= shape[axis];
  }
  return true;
}

/** Whether every element starts at a multiple of `alignment` bytes. */
export function isAligned({ byteOffset, shape, byteStrides }: Region, alignment: number): boolean {
  const isOff = (bytes: number, axis: number): boolean =>
    shape[axis] > 1 && bytes % alignment !== 0;
  return shape.includes(0) || (byteOffset % alignment === 0 && !byteStrides.some(isOff));
}
