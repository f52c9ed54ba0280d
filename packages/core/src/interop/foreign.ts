/** What the adapters have in common. */
import { solver } from '../backend/auto.js';
import { integer, integers, shapeOf } from '../base/arguments.js';
import { DTypeError } from '../base/errors.js';
import { show } from '../base/text.js';
import { type DType, dtype, dtypeOfTypedArray } from '../dtype/index.js';
import { typedArrayTag } from '../memory/source.js';
import type { NdView } from '../view/nd-view.js';
import { createView } from '../view/view.js';

/** Throws unless `value` is an object with all of `keys`. It runs no getter. */
export function checkKeys(value: unknown, what: string, keys: readonly string[]): void {
  if (typeof value === 'object' && value && keys.every((key) => key in value)) return;
  throw new DTypeError(`Expected ${what}, with { ${keys.join(', ')} }, but got ${show(value)}.`);
}

/** What another library calls one of its types. */
export function nameOf(type: unknown): string {
  try {
    return String(type);
  } catch {
    return show(type);
  }
}

/** The dtype of a typed array, or `'object'` for a plain one. */
export function dtypeOfData(data: unknown, what: string): DType {
  const tag = typedArrayTag(data);
  if (tag) return dtypeOfTypedArray(tag);
  if (Array.isArray(data)) return dtype('object');
  throw new DTypeError(
    `Cannot view ${what} whose data is ${show(data)}: it must be a typed array or a plain array. Copy it with array().`,
  );
}

/** A view from strides and an offset that count elements, not bytes. */
export function viewByElements(
  data: unknown,
  type: DType,
  lengths: unknown,
  strides: unknown,
  offset: unknown,
): NdView {
  const shape = shapeOf(lengths);
  // Slicing can leave an empty array with an offset outside its data.
  if (shape.includes(0)) return createView(solver, data, { dtype: type, shape });
  // A stride that is never stepped along may be anything: stdlib gives a 0-d array one.
  const steps = shape.length ? integers(strides, 'A stride') : [];
  return createView(solver, data, {
    dtype: type,
    shape,
    byteStrides: steps.map((step) => step * type.itemsize),
    byteOffset: integer(offset, 'The offset', 0) * type.itemsize,
  });
}
