import { type DTypeSpec, dtype } from '../dtype/index.js';
import { DTypeError, LayoutError } from '../errors.js';
import { integer, optionsOf } from '../view/arguments.js';
import type { NdView } from '../view/nd-view.js';

/** What outside data must turn out to be. Stating it also gives the view its type. */
export interface Expected<T extends DTypeSpec = DTypeSpec, R extends number = number> {
  /** The dtype it must have, byte order and field offsets included. Nothing is converted. */
  readonly dtype?: T | undefined;
  /** The number of axes it must have. */
  readonly ndim?: R | undefined;
}

/** Returns `view` as the type that `expected` describes, or throws. */
export function checkExpected<V>(view: NdView, expected: Expected | undefined, what: string): V {
  const { dtype: spec = view.dtype, ndim = view.ndim } = optionsOf(expected);
  if (!view.dtype.equals(spec)) {
    throw new DTypeError(
      `Expected ${dtype(spec)}, but ${what} holds ${view.dtype}, in items of ${view.dtype.itemsize} bytes. Leave the dtype out, and convert with asView().`,
    );
  }
  if (integer(ndim, 'ndim', 0) !== view.ndim) {
    throw new LayoutError(
      `Expected rank ${ndim}, but ${what} is ${view}. Reshape it once it is read.`,
    );
  }
  return view as V;
}
