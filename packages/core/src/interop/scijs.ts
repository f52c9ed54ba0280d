import { DTypeError, LayoutError } from '../base/errors.js';
import { show } from '../base/text.js';
import { checkExpected, type Expected } from '../convert/expected.js';
import type { DTypeId, ElementOf, ObjectId, TypedArrayOf } from '../dtype/index.js';
import type { Raw } from '../layout/raw.js';
import { isAnyGuard, VIEW } from '../memory/exchange.js';
import { SLOT_BYTES } from '../memory/memory.js';
import type { Reader, ReadGuard, WriteGuard } from '../view/guard-types.js';
import type { NdView } from '../view/nd-view.js';
import type { SourceId } from '../view/view.js';
import { checkKeys, dtypeOfData, viewByElements } from './foreign.js';

/** The part of an array from the scijs package `ndarray` that is read. */
export interface ScijsNdarray<Data = unknown> {
  /** A typed array or a plain array. */
  readonly data: Data;
  /** The length of each axis. */
  readonly shape: readonly number[];
  /** The distance in elements between neighbours along each axis. */
  readonly stride: readonly number[];
  /** The position in `data` of the element at index zero. */
  readonly offset: number;
}

/**
 * Views a scijs `ndarray`. One over a plain array has the `'object'` dtype.
 *
 * @throws {@link DTypeError} if its data is a store with `get` and `set`, which has no memory to view.
 * @throws {@link LayoutError} if it reaches outside its data, or has another rank than `ndim`.
 * @example
 * ```ts
 * const matrix = fromNdarray(ndarray(new Float32Array(6), [2, 3]), { ndim: 2 });
 * ```
 */
export function fromNdarray<Data, R extends number = number>(
  array: ScijsNdarray<Data>,
  expected?: Pick<Expected<never, R>, 'ndim'>,
): NoInfer<NdView<SourceId<Data>, R>> {
  const what = 'a scijs ndarray';
  checkKeys(array, what, ['data', 'shape', 'stride']);
  const { data, shape, stride, offset } = array;
  if (offset === undefined) {
    throw new LayoutError('Cannot view the nil ndarray: it has no offset and no element.');
  }
  return checkExpected(
    viewByElements(data, dtypeOfData(data, what), shape, stride, offset),
    expected,
    'the ndarray',
  );
}

/** The declarations of `ndarray` take these two only over an `ArrayBuffer`. Its code takes any. */
interface WideArrays {
  int64: BigInt64Array<ArrayBuffer>;
  uint64: BigUint64Array<ArrayBuffer>;
}

/** What an `ndarray` of a dtype keeps its elements in. */
type ScijsData<D> = D extends 'object' | ObjectId
  ? ElementOf<D>[]
  : D extends keyof WideArrays
    ? WideArrays[D]
    : TypedArrayOf<D>;

/** What `raw()` would give for a plain array. */
function slotsOf(guard: Reader): Raw<unknown> {
  // A guard that is released, or whose array shrank, throws here.
  guard[Symbol.iterator]();
  const { owner, byteOffset, byteStrides } = guard.view[VIEW]();
  const strides = byteStrides.map((bytes) => bytes / SLOT_BYTES);
  return { data: owner, offset: byteOffset / SLOT_BYTES, strides };
}

/**
 * Hands a guard's memory to the scijs `ndarray` function. Like any typed array, the result cannot be
 * revoked or made read-only: keep the guard while you use it, and write only under a write guard.
 *
 * @param create - The `ndarray` function.
 * @throws {@link DTypeError} if the dtype has no typed array and is not `'object'`, or `guard` is not a guard.
 * @throws {@link LayoutError} unless the offset and strides are whole elements.
 * @example
 * ```ts
 * using guard = matrix.readwrite();
 * toNdarray(guard, ndarray).set(0, 1, 5);
 * ```
 */
export function toNdarray<D extends DTypeId, Result>(
  guard: ReadGuard<D> | WriteGuard<D>,
  create: (data: ScijsData<D>, shape: number[], stride: number[], offset: number) => Result,
): Result {
  if (!isAnyGuard(guard as unknown)) {
    throw new DTypeError(
      `toNdarray takes a guard, not ${show(guard)}. Borrow the view with readonly() or readwrite().`,
    );
  }
  if (typeof create !== 'function') {
    throw new DTypeError(
      `Pass the ndarray function as well: toNdarray(guard, ndarray), not ${show(create)}.`,
    );
  }
  const { data, strides, offset } = guard.dtype.kind === 'object' ? slotsOf(guard) : guard.raw();
  return create(data as ScijsData<D>, [...guard.shape], [...strides], offset);
}
