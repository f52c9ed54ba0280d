/** A view's memory as a typed array, for code that cannot afford a check on each element. */

import { DTypeError, LayoutError, LimitError } from '../base/errors.js';
import { showList } from '../base/text.js';
import { type TypedArrayConstructor, typedArrayOf } from '../dtype/index.js';
import type { PlainName } from '../memory/arrays.js';
import type { BaseView, HandedOut } from './base-view.js';
import { storageOf } from './element-kinds.js';
import { IS_AS_MADE } from './generated/element-tables.js';
import type { Raw } from './raw.js';
import { isAligned, isContiguous } from './strides.js';

type TypedArray = InstanceType<TypedArrayConstructor>;

function spanning(view: BaseView): TypedArray {
  const TypedArray = typedArrayOf(view.dtype);
  if (!TypedArray) {
    throw new DTypeError(
      `No typed array holds ${view.dtype}. Use get and set, or reinterpret the view first.`,
    );
  }
  const { start, end, itemsize, byteStrides, memory } = view.layout;
  if (!isAligned(view.layout, itemsize)) {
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

function handOutAfresh(view: BaseView): HandedOut {
  const { layout } = view;
  const { byteOffset, start, end, byteStrides, itemsize, memory } = layout;
  const array = spanning(view);
  const made = {
    array,
    length: array.length,
    prototype: Object.getPrototypeOf(array),
    isAsMade: IS_AS_MADE[storageOf(view.dtype) as PlainName],
    data: memory.data,
    isContiguous: isContiguous(layout, 'C') || isContiguous(layout, 'F'),
    offset: start === end ? 0 : (byteOffset - start) / itemsize,
    // Only an axis that is never stepped along can have a fraction here.
    strides: byteStrides.map((bytes) => Math.trunc(bytes / itemsize) + 0),
  };
  view.handedOut = made;
  return made;
}

/** The array that was handed out before, unless its memory moved or a holder made it into something else. */
function handOut(view: BaseView): HandedOut {
  const { data } = view.layout.memory;
  const last = view.handedOut;
  const isIntact = last?.data === data && last.isAsMade(last.array, last.length, last.prototype);
  return isIntact ? last : handOutAfresh(view);
}

/** The elements of a contiguous view. The caller has checked that the memory is there. */
export function typedArrayFor(view: BaseView): TypedArray {
  const { array, isContiguous } = handOut(view);
  if (isContiguous) return array;
  throw new LayoutError(
    `typedArray() needs a contiguous view, but ${view} has strides ${showList(view.layout.byteStrides)}. Use raw(), or copy it with array(view, { dtype: view.dtype }).`,
  );
}

/** The caller has checked that the memory is there. Only `data` is shared with other results. */
export function rawOf(view: BaseView): Raw<TypedArray> {
  const { array, offset, strides } = handOut(view);
  return { data: array, offset, strides: copyOf(strides) };
}

/** Engines make a literal in one step, and do not inline `slice`. */
function copyOf(strides: readonly number[]): number[] {
  const rank = strides.length;
  if (rank === 1) return [strides[0]];
  if (rank === 2) return [strides[0], strides[1]];
  const copy: number[] = new Array(rank);
  for (let axis = 0; axis < rank; axis++) copy[axis] = strides[axis];
  return copy;
}
