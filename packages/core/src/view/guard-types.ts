// biome-ignore-all lint/suspicious/noTsIgnore: the compiler cannot prove variance through conditional types, and the directive must also hold in the emitted declarations

import type { BorrowMode } from '../base/borrow-info.js';
import type { Values } from '../borrow/iterator.js';
import type { DType, DTypeId, ElementOf, InputOf, TypedArrayOf } from '../dtype/index.js';
import type { Axes, Nested } from '../layout/rank.js';
import type { Raw } from '../layout/raw.js';
import type { NdView } from './nd-view.js';

/** A typed array without the members that write. It is the same object at run time. */
export type ReadonlyTypedArray<T> = T extends { [index: number]: infer Element }
  ? Omit<T, number | 'copyWithin' | 'fill' | 'reverse' | 'set' | 'sort' | 'subarray'> & {
      readonly [index: number]: Element;
      /** A part of the array, just as read-only. */
      subarray(begin?: number, end?: number): ReadonlyTypedArray<T>;
    }
  : never;

/** What guards and leases have in common: checked reads of a view's elements. */
export interface Reader<
  /** @ts-ignore covariant */
  out D extends DTypeId = DTypeId,
  /** @ts-ignore covariant */
  out R extends number = number,
> extends Disposable {
  /** The view that is being read. */
  readonly view: NdView<D, R>;
  /** The view's dtype. */
  readonly dtype: DType<D>;
  /** The view's shape. */
  readonly shape: Readonly<Axes<R>>;
  /** The view's number of elements. */
  readonly size: number;
  /** The view's number of axes. */
  readonly ndim: R;
  /** The label it was given. */
  readonly label: string | undefined;
  /** Whether it has been released or consumed. Reading then throws {@link ReleasedGuardError}. */
  readonly released: boolean;
  /**
   * Reads one element. An index of -1 is the last along its axis.
   *
   * @throws {@link LayoutError} for an index out of range, or the wrong number of them.
   * @throws {@link DetachedBufferError} if the memory is gone.
   */
  get(...index: Axes<R>): ElementOf<D>;
  /**
   * Copies the elements into nested arrays. A view of rank 0 gives its one element.
   *
   * @throws {@link LimitError} if the copy would take more room than 2^26 numbers.
   */
  toArray(): Nested<ElementOf<D>, R>;
  /** Iterates over the elements in row-major order. */
  [Symbol.iterator](): Values<ElementOf<D>>;
  /** Lets go. Later calls do nothing. A verified guard lets go, and then throws as its `verify` would. */
  release(): void;
}

/** A read borrow. While it lives, nobody can borrow its bytes for writing. */
export interface ReadGuard<
  /** @ts-ignore covariant */
  out D extends DTypeId = DTypeId,
  /** @ts-ignore covariant */
  out R extends number = number,
> extends Reader<D, R> {
  /** Tells the two kinds of guard apart. */
  readonly mode: Extract<BorrowMode, 'readonly'>;
  /**
   * The elements as a typed array, in memory order and without a copy. Releasing cannot revoke it.
   * Memory order is row-major only if `view.isContiguous('C')`. Later calls may give the same object.
   *
   * @throws {@link LayoutError} unless the view is contiguous, in either order, and aligned.
   * @throws {@link DTypeError} if no typed array has this dtype and byte order.
   */
  typedArray(): ReadonlyTypedArray<TypedArrayOf<D>>;
  /**
   * A typed array and strides for a hot loop, without a copy. Releasing cannot revoke it.
   *
   * @throws {@link LayoutError} unless the offset and strides are whole elements.
   * @throws {@link DTypeError} if no typed array has this dtype and byte order.
   */
  raw(): Raw<ReadonlyTypedArray<TypedArrayOf<D>>, R>;
  /**
   * Checks now what the release of a verified borrow will check. The borrow goes on.
   *
   * @throws {@link BypassError} if the bytes of a read borrow have changed.
   * @throws {@link DetachedBufferError} if the buffer was transferred or shrank, or if growth detached
   * an array from `typedArray()` or `raw()`.
   * @throws {@link LayoutError} unless it was borrowed with `{ verify: true }`.
   */
  verify(): void;
  /** Another read borrow of the same view, released on its own. */
  clone(): ReadGuard<D, R>;
  /**
   * Consumes the guard and keeps only part of its borrow, with no gap between.
   *
   * @param select - Returns a view made from the one it is given.
   * @throws {@link LayoutError} for any other view. The guard is then left as it was.
   */
  narrow<E extends DTypeId, Q extends number>(
    select: (view: NdView<D, R>) => NdView<E, Q>,
  ): ReadGuard<E, Q>;
  /**
   * Consumes the guard and gives one for the indices before `at` and one for the rest, with no gap.
   *
   * @throws {@link LayoutError} if `axis` or `at` is out of range. The guard is then left as it was.
   */
  split(axis: number, at: number): [ReadGuard<D, R>, ReadGuard<D, R>];
}

/** A write borrow. While it lives, nobody else can borrow its bytes at all. */
export interface WriteGuard<
  /** @ts-ignore covariant */
  out D extends DTypeId = DTypeId,
  /** @ts-ignore covariant */
  out R extends number = number,
> extends Reader<D, R> {
  /** Tells the two kinds of guard apart. */
  readonly mode: Extract<BorrowMode, 'readwrite'>;
  /**
   * Writes one element: the index, then the value.
   *
   * @throws {@link DTypeError} if the value does not fit the dtype. Nothing wraps or clamps.
   * @throws {@link LayoutError} for an index out of range, or the wrong number of them.
   */
  set(...indexAndValue: [...index: Axes<R>, value: InputOf<D> | ElementOf<D>]): void;
  /** As {@link ReadGuard.typedArray}, and writeable. */
  typedArray(): TypedArrayOf<D>;
  /** As {@link ReadGuard.raw}, and writeable. */
  raw(): Raw<TypedArrayOf<D>, R>;
  /** As {@link ReadGuard.verify}. The bytes of a write borrow may change. */
  verify(): void;
  /** Consumes the guard and gives a read guard of the same view, with no gap between. */
  downgrade(): ReadGuard<D, R>;
  /**
   * As {@link ReadGuard.narrow}.
   *
   * @throws {@link NotWriteableError} if the selected view is not writeable.
   */
  narrow<E extends DTypeId, Q extends number>(
    select: (view: NdView<D, R>) => NdView<E, Q>,
  ): WriteGuard<E, Q>;
  /** As {@link ReadGuard.split}. */
  split(axis: number, at: number): [WriteGuard<D, R>, WriteGuard<D, R>];
  /**
   * Consumes the guard and makes its bytes read-only for good: from now on a write borrow of any of
   * them, through any view, throws {@link NotWriteableError}.
   *
   * @returns The view, no longer writeable.
   */
  freeze(): NdView<D, R>;
}

/**
 * A weak read. It blocks nobody, and once any of its bytes is borrowed for writing, every read through
 * it or its iterators throws {@link StaleBorrowError}.
 */
export interface Lease<
  /** @ts-ignore covariant */
  out D extends DTypeId = DTypeId,
  /** @ts-ignore covariant */
  out R extends number = number,
> extends Reader<D, R> {
  /** Whether a write borrow has ended it or, if it is verified, whether its bytes have changed. */
  readonly stale: boolean;
  /** Iterates over the elements in row-major order. */
  values(): Values<ElementOf<D>>;
}
