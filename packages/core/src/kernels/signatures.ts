/** The signatures of the kernels, in their synchronous and asynchronous forms. */
import type { ElementOf, InputOf } from '../dtype/index.js';
import type { NdView } from '../view/nd-view.js';
import type {
  Computable,
  Described,
  Destination,
  IdIn,
  KernelInput,
  Like,
  MaxRank,
  Partner,
  RankIn,
  RankLess,
  ReducedId,
  ScalarFor,
  Total,
} from './operand-types.js';
import type { AbortOptions, ReduceOptions } from './options.js';

/** The last parameter of an asynchronous kernel. */
export type Rest<Async> = Async extends true ? [options?: AbortOptions] : [];

/** `T`, or a promise of it from an asynchronous kernel. */
export type Outcome<Async, T> = Async extends true ? Promise<T> : T;

/** The signatures of `add`, `subtract`, `multiply` and `divide`. */
export interface BinaryFunction<Async extends boolean = false> {
  /** Writes to `out`, and returns it. */
  <Out extends Destination, X extends KernelInput = never, Y extends KernelInput = never>(
    x: Partner<Out, X>,
    y: Partner<Out, Y>,
    out: Out & Computable<Out>,
    ...rest: Rest<Async>
  ): Outcome<Async, Out>;
  /** Combines an array with a scalar, in a new row-major view. */
  <X extends KernelInput>(
    x: X & Computable<X>,
    y: ScalarFor<X>,
    ...rest: Rest<Async>
  ): Outcome<Async, NdView<IdIn<X>, RankIn<X>>>;
  /** Combines a scalar with an array, in a new row-major view. */
  <Y extends KernelInput>(
    x: ScalarFor<Y>,
    y: Y & Computable<Y>,
    ...rest: Rest<Async>
  ): Outcome<Async, NdView<IdIn<Y>, RankIn<Y>>>;
  /** Combines two arrays, in a new row-major view. */
  <X extends KernelInput, Y extends KernelInput>(
    x: X & Computable<X>,
    y: Y & Like<X, Y>,
    ...rest: Rest<Async>
  ): Outcome<Async, NdView<IdIn<X>, MaxRank<RankIn<X>, RankIn<Y>>>>;
}

/** The signature of `addAssign` and its siblings. */
export type AssignFunction<Async extends boolean = false> = <
  Target extends Destination,
  X extends KernelInput = never,
>(
  target: Target & Computable<Target>,
  x: Partner<Target, X>,
  ...rest: Rest<Async>
) => Outcome<Async, Target>;

/** The signature of `copy`. */
export type CopyFunction<Async extends boolean = false> = <Out extends Destination>(
  source: KernelInput,
  out: Out,
  ...rest: Rest<Async>
) => Outcome<Async, Out>;

/** The signature of `fill`. */
export type FillFunction<Async extends boolean = false> = <Out extends Destination>(
  out: Out,
  value: InputOf<IdIn<Out>> | ElementOf<IdIn<Out>>,
  ...rest: Rest<Async>
) => Outcome<Async, Out>;

/** The options of a reduction, which has a signal if it is asynchronous. */
export type Reducing<Async> = ReduceOptions & (Async extends true ? AbortOptions : unknown);

/** The signatures of `sum`, which widens integers, and of `min` and `max`, which do not. */
export interface ReduceFunction<Widens extends boolean, Async extends boolean = false> {
  /** Reduces all the elements to one value. */
  <X extends KernelInput>(
    x: X & Computable<X>,
    options?: Reducing<Async> & { readonly axis?: undefined },
  ): Outcome<Async, Total<IdIn<X>, Widens>>;
  /** Reduces one axis of floats, whose dtype stays as it is and may be a type parameter. */
  <D extends 'float32' | 'float64', R extends number>(
    x: KernelInput & Described<D> & { readonly ndim: R },
    options: Reducing<Async> & { readonly axis: number },
  ): Outcome<Async, NdView<D, RankLess<R>>>;
  /** Reduces one axis, into a new row-major view. */
  <X extends KernelInput>(
    x: X & Computable<X>,
    options: Reducing<Async> & { readonly axis: number },
  ): Outcome<Async, NdView<ReducedId<IdIn<X>, Widens>, RankLess<RankIn<X>>>>;
  /** Takes options that are not known until run time. */
  <X extends KernelInput>(
    x: X & Computable<X>,
    options: Reducing<Async> | undefined,
  ): Outcome<Async, Total<IdIn<X>, Widens> | NdView<ReducedId<IdIn<X>, Widens>>>;
}

/** The signature of `dot`. */
export type DotFunction<Async extends boolean = false> = <
  X extends KernelInput,
  Y extends KernelInput,
>(
  x: X & Computable<X>,
  y: Y & Like<X, Y>,
  ...rest: Rest<Async>
) => Outcome<Async, Total<IdIn<X>>>;
