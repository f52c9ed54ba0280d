/** Arithmetic on ranks in the type system. The rank `number` means "not known until run time". */

/** One number for each of `R` axes: a shape, strides or an index. */
export type Axes<R extends number, Found extends number[] = []> = number extends R
  ? number[]
  : R extends Found['length']
    ? Found
    : Axes<R, [...Found, number]>;

/** A shape. A bare number is the length of a single axis. */
export type ShapeSpec = number | readonly number[];

/** The rank of a shape. */
export type RankOf<S> = S extends readonly number[] ? S['length'] : 1;

/** `R` and one more for each item of `Extra`. */
export type RankPlus<R extends number, Extra> = Extra extends readonly []
  ? R
  : Extra extends readonly unknown[]
    ? Extract<[...Axes<R>, ...Extra]['length'], number>
    : number;

/** `T` inside `R` levels of arrays. */
export type Nested<T, R extends number, Depth extends unknown[] = []> = number extends R
  ? unknown
  : R extends Depth['length']
    ? T
    : Nested<T, R, [...Depth, unknown]>[];
