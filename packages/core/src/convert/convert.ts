import type { Solver } from '@arrayborrow/contract';
import { checkRank, integer, optionsOf } from '../base/arguments.js';
import { DTypeError } from '../base/errors.js';
import { show } from '../base/text.js';
import {
  type BaseId,
  type DType,
  type DTypeId,
  type DTypeSpec,
  dtype,
  type IdOf,
  type ObjectId,
} from '../dtype/index.js';
import type { RankPlus } from '../layout/rank.js';
import type { Reader } from '../view/guard-types.js';
import type { NdView } from '../view/nd-view.js';
import { createView } from '../view/view.js';
import { checkLastAxes, seenAs } from './expected.js';
import { hasAxes, viewIn } from './inputs.js';
import { type Conversion, Walker } from './walker.js';

/** An endless iterable is stopped at this many entries, or sooner if they would fill 256 MiB. */
const DEFAULT_LIMIT = 2 ** 24;
const DEFAULT_LIMIT_BYTES = 2 ** 28;

/** Options of {@link array} and {@link asView}. */
export interface ArrayOptions<T extends DTypeSpec = DTypeSpec, R extends number = number> {
  /** The dtype of the result. For `array` it is `float64` unless given. */
  readonly dtype?: T | undefined;
  /** The number of axes that the input must have. */
  readonly ndim?: R | undefined;
  /** `'safe'`, the default, refuses a value that does not fit. `'unsafe'` wraps or cuts it. */
  readonly cast?: 'safe' | 'unsafe' | undefined;
  /** The most entries to take from iterables: 2^24, or as many as fill 256 MiB if that is fewer. */
  readonly limit?: number | undefined;
}

/** The rank of nested input, as far as its type shows it. */
type RankIn<V, D, Depth extends 0[] = []> = unknown extends V
  ? number
  : Depth['length'] extends 12
    ? number
    : [V] extends [never]
      ? Depth['length']
      : V extends NdView<DTypeId, infer R> | Reader<DTypeId, infer R>
        ? RankPlus<R, Depth>
        : V extends string | (D extends `${'S' | 'V'}${number}` ? Uint8Array : never)
          ? Depth['length']
          : V extends readonly (infer Item)[]
            ? RankIn<Item, D, [...Depth, 0]>
            : DTypeId extends D
              ? V extends object
                ? number
                : Depth['length']
              : V extends Iterable<infer Item>
                ? D extends 'object' | ObjectId
                  ? number
                  : RankIn<Item, D, [...Depth, 0]>
                : [V, D] extends [{ readonly length: number }, Exclude<DTypeId, 'object' | object>]
                  ? number
                  : Depth['length'];

/** `R` if it is one rank, and `number` if it is a choice of several. */
type Single<R, All = R> = R extends number ? ([All] extends [R] ? R : number) : never;

/** The view that input of type `V` converts to. */
export type Converted<V, T, R extends number> = NdView<
  BaseId<IdOf<T>>,
  [R] extends [never] ? Single<RankIn<V, BaseId<IdOf<T>>>> : R
>;

/** The signature of {@link array}. */
export type ArrayFunction = <V, const T extends DTypeSpec = 'float64', R extends number = never>(
  value: V,
  options?: ArrayOptions<T, R>,
) => NoInfer<Converted<V, T, R>>;

/** The signature of {@link asView}. */
export type AsViewFunction = <V, const T extends DTypeSpec, R extends number = never>(
  value: V,
  options: ArrayOptions<T, R> & { readonly dtype: T },
) => NoInfer<Converted<V, T, R>>;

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

function convert(
  solver: Solver,
  label: 'array' | 'asView',
  value: unknown,
  given?: ArrayOptions,
): NdView {
  const options = optionsOf(given);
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
  const view = (label === 'asView' && matching(value, request)) || new Walker(request).copy(value);
  checkLastAxes(view, request.axes, 'the input');
  return view;
}

/**
 * Copies nested arrays, iterables, typed arrays, views and guards, mixed freely, into a new row-major
 * view. Each view or typed array is borrowed for reading while it is copied.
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
 * Takes anything array-like as a view of one dtype. Input that already has that dtype and rank shares
 * its memory with the result. Any other is copied as by {@link array}, and fails in the same ways.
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
