/** Reading and writing elements of any dtype and rank. The caller holds the borrow. */

import { indexOf } from '../base/arguments.js';
import { LayoutError, LimitError, NotWriteableError } from '../base/errors.js';
import { checkObject, codecOf, heapCost, MAX_HEAP_COST } from '../dtype/index.js';
import { SLOT_BYTES } from '../memory/memory.js';
import type { BaseView } from './base-view.js';

/** The byte offset of the element at `index`. */
export function locate({ layout }: BaseView, index: readonly unknown[]): number {
  const { shape, byteStrides } = layout;
  if (index.length !== shape.length) {
    throw new LayoutError(
      `A view of rank ${shape.length} takes ${shape.length} indices, not ${index.length}.`,
    );
  }
  let at = layout.byteOffset;
  for (let axis = 0; axis < shape.length; axis++) {
    at += indexOf(index[axis], axis, shape[axis]) * byteStrides[axis];
  }
  return at;
}

export function readElement(view: BaseView, at: number): unknown {
  const { memory, end } = view.layout;
  memory.require(end);
  return memory.items
    ? checkObject(view.dtype, memory.items[at / SLOT_BYTES])
    : codecOf(view.dtype).read(memory.data, at);
}

/** `stillAllowed` runs after any of the caller's code, such as a getter on a record's field. */
export function writeElement(
  view: BaseView,
  at: number,
  value: unknown,
  stillAllowed?: () => void,
): void {
  const { memory, end } = view.layout;
  const codec = memory.items ? undefined : codecOf(view.dtype);
  const checked = codec ? codec.check(value) : checkObject(view.dtype, value);
  stillAllowed?.();
  memory.require(end);
  if (codec) {
    codec.store(memory.data, at, checked);
  } else if (!Reflect.set(memory.items as unknown[], at / SLOT_BYTES, checked)) {
    throw new NotWriteableError('Cannot write to the array: it is frozen or sealed.');
  }
}

/** Copies the elements into nested arrays, reading each with `read`. */
export function nestedCopy(view: BaseView, read: (at: number) => unknown): unknown {
  const { shape, byteStrides, byteOffset, memory, end } = view.layout;
  memory.require(end);
  let values = 1;
  let arrays = 0;
  for (const length of shape) {
    arrays += values;
    values *= length;
  }
  // An array costs several times what a value does.
  if (values * heapCost(view.dtype) + 4 * arrays > MAX_HEAP_COST) {
    throw new LimitError(
      `Cannot copy ${view} into nested arrays: they would take more room than 2^26 numbers. Iterate, or use typedArray().`,
    );
  }
  const copy = (axis: number, at: number): unknown => {
    if (axis === shape.length) return read(at);
    const row: unknown[] = [];
    for (let i = 0; i < shape[axis]; i++) row.push(copy(axis + 1, at + i * byteStrides[axis]));
    return row;
  };
  return copy(0, byteOffset);
}
