/** A view's memory as a typed array, for code that cannot afford a check on each element. */

import { DTypeError, LayoutError, LimitError } from '../base/errors.js';
import { showList } from '../base/text.js';
import { type TypedArrayConstructor, typedArrayOf } from '../dtype/index.js';
import type { BaseView } from './base-view.js';
import type { Raw } from './raw.js';
import { isContiguous } from './strides.js';

type TypedArray = InstanceType<TypedArrayConstructor>;

/** A typed array from the view's lowest element to its highest. */
function spanning(view: BaseView): TypedArray {
  const TypedArray = typedArrayOf(view.dtype);
  if (!TypedArray) {
    throw new DTypeError(
      `No typed array holds ${view.dtype}. Use get and set, or reinterpret the view first.`,
    );
  }
  const { start, end, itemsize, shape, byteStrides, memory } = view.layout;
  const off = (bytes: number, axis: number): boolean => shape[axis] > 1 && bytes % itemsize !== 0;
  if (start % itemsize !== 0 || (start !== end && byteStrides.some(off))) {
    throw new LayoutError(
      `A typed array of ${view.dtype} must be aligned to ${itemsize} bytes, but the view has offset ${view.byteOffset} and strides ${showList(byteStrides)}. Use get and set, or copy it with array(view, { dtype: view.dtype }).`,
    );
  }
  const length = (end - start) / itemsize;
  try {
    return new TypedArray(memory.data.buffer, start, length);
  } catch (cause) {
    throw new LimitError(`This runtime has no typed array of ${length} elements.`, { cause });
  }
}

export function typedArrayFor(view: BaseView): TypedArray {
  const { layout } = view;
  const data = spanning(view);
  if (isContiguous(layout, 'C') || isContiguous(layout, 'F')) return data;
  throw new LayoutError(
    `typedArray() needs a contiguous view, but ${view} has strides ${showList(layout.byteStrides)}. Use raw(), or copy it with array(view, { dtype: view.dtype }).`,
  );
}

export function rawOf(view: BaseView): Raw<TypedArray> {
  const { byteOffset, start, end, byteStrides, itemsize } = view.layout;
  return {
    data: spanning(view),
    offset: start === end ? 0 : (byteOffset - start) / itemsize,
    // Only an axis that is never stepped along can have a fraction here.
    strides: byteStrides.map((bytes) => Math.trunc(bytes / itemsize) + 0),
  };
}
