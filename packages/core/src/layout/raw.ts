// biome-ignore-all lint/suspicious/noTsIgnore: the compiler cannot prove variance through conditional types, and the directive must also hold in the emitted declarations
import type { Axes } from './rank.js';

/** Element `(i, j, ...)` is `data[offset + i * strides[0] + j * strides[1] + ...]`. */
export interface Raw<
  out T,
  /** @ts-ignore covariant */
  out R extends number = number,
> {
  /** Spans the view from its lowest element to its highest, with whatever lies between. */
  readonly data: T;
  /** The position in `data` of the element at index zero. */
  readonly offset: number;
  /** The distance in elements between neighbours along each axis. */
  readonly strides: Readonly<Axes<R>>;
}
