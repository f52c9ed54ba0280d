import { integer, type OptionKeys, readOptions } from '../base/arguments.js';
import { DTypeError, LayoutError } from '../base/errors.js';
import { showList } from '../base/text.js';
import { type DType, type DTypeSpec, dtype } from '../dtype/index.js';
import type { NdView } from '../view/nd-view.js';

/** What outside data must turn out to be. Stating it also gives the view its type. */
export interface Expected<T extends DTypeSpec = DTypeSpec, R extends number = number> {
  /** The dtype it must have, byte order and field offsets included. Nothing is converted. */
  readonly dtype?: T | undefined;
  /** The number of axes it must have. */
  readonly ndim?: R | undefined;
}

export const EXPECTED_KEYS: OptionKeys<Expected> = ['dtype', 'ndim'];

export function endsIn(shape: readonly number[], axes: readonly number[]): boolean {
  return axes.every((length, axis) => shape.at(axis - axes.length) === length);
}

/** Throws unless the view's last axes are those of a sub-array dtype. */
export function checkLastAxes({ shape }: NdView, axes: readonly number[], what: string): void {
  if (endsIn(shape, axes)) return;
  throw new LayoutError(
    `A sub-array dtype needs a shape that ends in ${showList(axes)}, but ${what} has shape ${showList(shape)}.`,
  );
}

/** The view, if its elements are of `type` already. A type predicate only adds a check to reads. */
export function seenAs(view: NdView, type: DType): NdView | undefined {
  if (view.dtype.equals(type)) return view;
  return type.kind === 'object' && view.dtype.kind === 'object'
    ? view.reinterpret(type)
    : undefined;
}

/** Records that print alike can differ in their layout. */
function describe(type: DType): string {
  const offsets = type.fields?.slice(0, 16).map((field) => field.offset);
  return offsets ? `${type} at offsets ${showList(offsets)} of ${type.itemsize} bytes` : `${type}`;
}

/** Returns `found` as the type that `expected` describes, or throws. */
export function checkExpected<V>(found: NdView, expected: Expected | undefined, what: string): V {
  const options = readOptions(`The reader of ${what}`, expected, EXPECTED_KEYS);
  const { dtype: spec = found.dtype, ndim = found.ndim } = options;
  const { base, shape }: DType = dtype(spec);
  const view = seenAs(found, base);
  if (!view) {
    throw new DTypeError(
      `Expected ${describe(base)}, but ${what} holds ${describe(found.dtype)}. Leave the dtype out, and convert with asView().`,
    );
  }
  if (integer(ndim, 'ndim', 0) !== view.ndim) {
    throw new LayoutError(
      `Expected rank ${ndim}, but ${what} is ${view}. Reshape it once it is read.`,
    );
  }
  checkLastAxes(view, shape, what);
  return view as V;
}
