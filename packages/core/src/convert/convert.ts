import type { Solver } from '@arrayborrow/contract';
import { checkRank, flag, integer, type OptionKeys, readOptions } from '../base/arguments.js';
import { DTypeError } from '../base/errors.js';
import { show } from '../base/text.js';
import { type DType, dtype } from '../dtype/index.js';
import { isAligned, isContiguous, type Order, orderOf } from '../layout/strides.js';
import { isAnyView } from '../memory/exchange.js';
import type { NdView } from '../view/nd-view.js';
import { createView } from '../view/view.js';
import { checkLastAxes, seenAs } from './expected.js';
import { hasAxes, viewIn } from './inputs.js';
import type { ArrayFunction, ArrayOptions, AsViewFunction } from './signatures.js';
import { type Conversion, Walker } from './walker.js';

export type { ArrayFunction, ArrayOptions, AsViewFunction, Converted } from './signatures.js';

/** An endless iterable is stopped at this many entries, or sooner if they would fill 256 MiB. */
const DEFAULT_LIMIT = 2 ** 24;
const DEFAULT_LIMIT_BYTES = 2 ** 28;

export const ARRAY_KEYS: OptionKeys<ArrayOptions> = [
  'dtype',
  'ndim',
  'cast',
  'limit',
  'order',
  'aligned',
];

function conversionOf(solver: Solver, label: string, options: ArrayOptions): Conversion {
  const { base: type, shape: axes }: DType = dtype(
    options.dtype === undefined ? 'float64' : options.dtype,
  );
  const { ndim, cast = 'safe', limit } = options;
  if (ndim !== undefined) checkRank(integer(ndim, 'ndim', 0));
  if (cast !== 'safe' && cast !== 'unsafe') {
    throw new DTypeError(`cast must be 'safe' or 'unsafe', not ${show(cast)}.`);
  }
  const most = Math.min(DEFAULT_LIMIT, Math.ceil(DEFAULT_LIMIT_BYTES / type.itemsize));
  const lossy = cast === 'unsafe';
  return {
    solver,
    label,
    type,
    axes,
    ndim,
    lossy,
    limit: limit === Number.POSITIVE_INFINITY ? limit : integer(limit ?? most, 'limit', 0),
  };
}

/** `value` as a view of its own memory, if it is already what was asked for. */
function matching(value: unknown, { solver, type, ndim }: Conversion): NdView | undefined {
  if (type.kind === 'object' && Array.isArray(value)) {
    const isFlat = ndim === undefined ? !hasAxes(value[0], type, false) : ndim === 1;
    return isFlat ? createView(solver, value, { dtype: type }) : undefined;
  }
  const view = viewIn(solver, value);
  return view && view.ndim === (ndim ?? view.ndim) ? seenAs(view, type) : undefined;
}

/** A copy that is contiguous in the given order. */
function copyOf(value: unknown, request: Conversion, order: Order | undefined): NdView {
  const copy = (input: unknown): NdView => new Walker(request).copy(input);
  if (order !== 'F') return copy(value);
  // Column-major is the row-major order of the transpose. Only a view can be read in that order.
  const ready = isAnyView(value) ? matching(value, request) : undefined;
  const source = ready ?? copy(value);
  return !ready && isContiguous(source.layout, 'F') ? source : copy(source.transpose()).transpose();
}

function convert(
  solver: Solver,
  label: 'array' | 'asView',
  value: unknown,
  given?: ArrayOptions,
): NdView {
  const options = readOptions(label, given, ARRAY_KEYS);
  if (label === 'asView' && options.dtype === undefined) {
    throw new DTypeError(
      "asView needs the dtype to give, as in asView(value, { dtype: 'float64' }).",
    );
  }
  const request = conversionOf(solver, label, options);
  const tag = (value as ArrayBuffer | undefined)?.[Symbol.toStringTag];
  if (
    request.type.kind !== 'object' &&
    typeof tag === 'string' &&
    /^(DataView|(Shared)?ArrayBuffer|WebAssembly.Memory)$/.test(tag)
  ) {
    throw new DTypeError(
      `${label} takes values, but this ${tag} is only bytes. Use view(source, { dtype }).`,
    );
  }
  const order = options.order === undefined ? undefined : orderOf(options.order);
  const alignment = flag(options.aligned, 'aligned') ? request.type.alignment : 1;
  const own = label === 'asView' ? matching(value, request) : undefined;
  const suits =
    own && isAligned(own.layout, alignment) && (!order || isContiguous(own.layout, order));
  const view = suits ? own : copyOf(value, request, order);
  checkLastAxes(view, request.axes, 'the input');
  return view;
}

/**
 * Copies nested arrays, iterables, typed arrays, views and guards, mixed freely, into a new view, which
 * is row-major unless `order` is `'F'`. Each view or typed array is borrowed for reading while it is copied.
 *
 * @throws {@link LayoutError} for ragged rows, a cycle, or another rank than `ndim`.
 * @throws {@link DTypeError} for a value that does not fit the dtype.
 * @throws {@link LimitError} if iterables yield more than `limit` entries.
 * @throws {@link BorrowConflictError} if a source is borrowed for writing. Pass that guard instead.
 * @example
 * ```ts
 * const matrix = array([[1, 2], [3, 4]], { dtype: 'int32' });
 * ```
 */
export function bindArray(solver: Solver): ArrayFunction {
  return ((value: unknown, options?: ArrayOptions) =>
    convert(solver, 'array', value, options)) as ArrayFunction;
}

/**
 * Takes anything array-like as a view of one dtype. Input that already has that dtype and rank, and
 * the `order` and alignment if those are asked for, shares its memory with the result. Any other is
 * copied as by {@link array}, and fails in the same ways.
 *
 * @example
 * ```ts
 * asView(new Float32Array(3), { dtype: 'float32', ndim: 1 }); // no copy
 * asView([1, 2, 3], { dtype: 'float32', ndim: 1 }); // a checked copy
 * ```
 */
export function bindAsView(solver: Solver): AsViewFunction {
  return ((value: unknown, options: ArrayOptions) =>
    convert(solver, 'asView', value, options)) as AsViewFunction;
}
