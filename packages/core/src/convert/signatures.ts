/** The types of `array` and `asView`. */
import type {
  BaseId,
  DTypeId,
  DTypeSpec,
  FixedId,
  FixedSpec,
  IdOf,
  ObjectId,
} from '../dtype/index.js';
import type { RankPlus } from '../layout/rank.js';
import type { Order } from '../layout/strides.js';
import type { Reader } from '../view/guard-types.js';
import type { NdView } from '../view/nd-view.js';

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
  /** The order in which the result is contiguous. By default a copy is `'C'`, and `asView` takes any strides. */
  readonly order?: Order | undefined;
  /** Whether `asView` copies input that is not aligned for its dtype. A copy is always aligned. */
  readonly aligned?: boolean | undefined;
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

/** The signatures for a dtype of fixed size, which may be a type parameter. */
export interface FixedConversion {
  /** Converts a view or a guard, whose rank may be a type parameter too. */
  <D extends FixedId = 'float64', R extends number = number>(
    value: NdView<DTypeId, R> | Reader<DTypeId, R>,
    options: ArrayOptions<DTypeSpec, never> & { readonly dtype: FixedSpec<D> },
  ): NoInfer<NdView<D, R>>;
  /** Converts any input. All dtypes of fixed size find the same axes in it. */
  <V, D extends FixedId = 'float64', R extends number = never>(
    value: V,
    options: ArrayOptions<DTypeSpec, R> & { readonly dtype: FixedSpec<D> },
  ): NoInfer<NdView<D, Converted<V, 'float64', R>['ndim']>>;
}

/** The signatures of {@link array}. */
export type ArrayFunction = FixedConversion &
  (<V, const T extends DTypeSpec = 'float64', R extends number = never>(
    value: V,
    options?: ArrayOptions<T, R>,
  ) => NoInfer<Converted<V, T, R>>);

/** The signatures of {@link asView}. */
export type AsViewFunction = FixedConversion &
  (<V, const T extends DTypeSpec, R extends number = never>(
    value: V,
    options: ArrayOptions<T, R> & { readonly dtype: T },
  ) => NoInfer<Converted<V, T, R>>);
