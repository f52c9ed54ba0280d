/** What the type checker knows of a kernel's operands. */

import type { DType, DTypeId } from '../dtype/index.js';
import type { Axes } from '../layout/rank.js';
import type { ReadGuard, WriteGuard } from '../view/guard-types.js';
import type { NdView } from '../view/nd-view.js';
import type { SourceId } from '../view/view.js';

/** The dtypes that arithmetic and reductions take. */
export type ArithmeticId = `${'int' | 'uint'}${8 | 16 | 32 | 64}` | 'float32' | 'float64';

/** A typed array of any class, which may be the read-only one that a read guard gives. */
export type BareArray = ArrayBufferView & { readonly length: number };

/** A view or a guard of this dtype. */
export type Described<D extends DTypeId> = { readonly dtype: DType<D> };

/** An array that a kernel can read: a view, a guard that the caller holds, or a typed array. */
export type KernelInput = NdView | ReadGuard | WriteGuard | BareArray;

/** An array that a kernel can write: a view, a write guard that the caller holds, or a typed array. */
export type Destination = NdView | WriteGuard | (BareArray & { readonly fill: unknown });

/** The dtype of an array. */
export type IdIn<T> =
  T extends NdView<infer D>
    ? D
    : T extends { readonly view: NdView<infer D> }
      ? D
      : Extract<SourceId<T>, DTypeId>;

/** The rank of an array or a scalar. */
export type RankIn<T> = T extends { readonly ndim: infer R extends number }
  ? R
  : T extends number | bigint
    ? 0
    : 1;

// Each check below is a union. Its first member accepts a dtype that is a type parameter, and names
// what was expected in an error. The second lets through what the first cannot describe.

/** Intersected with an array's type, requires an arithmetic dtype or one not known until run time. */
export type Computable<T> =
  | Described<ArithmeticId>
  | (DTypeId extends IdIn<T> ? unknown : IdIn<T> extends ArithmeticId ? unknown : never);

/** Intersected with an array's type `T`, requires the dtype of `Model`, as far as both are known. */
export type Like<Model, T> =
  | Described<IdIn<Model>>
  | (DTypeId extends IdIn<Model> | IdIn<T>
      ? unknown
      : IdIn<T> extends IdIn<Model>
        ? unknown
        : never);

/** A scalar to go with an array. */
export type ScalarFor<T> =
  number | ([Extract<IdIn<T>, 'int64' | 'uint64'>] extends [never] ? never : bigint);

/** An array `T` with the dtype of `Model`, or a scalar. */
export type Partner<Model, T> = (T & Like<Model, T>) | ScalarFor<Model>;

/** The rank that two ranks broadcast to. */
export type MaxRank<A extends number, B extends number> = number extends A | B
  ? number
  : Axes<A> extends [...Axes<B>, ...number[]]
    ? A
    : B;

/** The rank after reducing one axis. */
export type RankLess<R extends number> = number extends R
  ? number
  : Axes<R> extends [number, ...infer Rest]
    ? Rest['length']
    : never;

// These two distribute from the outset, so that a generic `D` gives the results of its constraint.

/** The dtype of a reduction. Sums of integers widen. */
export type ReducedId<D extends DTypeId, Widens, Whole = D> = Widens extends false
  ? D
  : D extends `int${number}`
    ? 'int64'
    : D extends `uint${number}`
      ? 'uint64'
      : DTypeId extends Whole
        ? DTypeId
        : D;

/** The value of a whole reduction. */
export type Total<D, Widens = false> = D extends 'int64' | 'uint64'
  ? bigint
  : D extends `${'int' | 'uint'}${number}`
    ? Widens extends true
      ? bigint
      : number
    : number;
