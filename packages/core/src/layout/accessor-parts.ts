/** What the generated `get` and `set` are made from. */
import type { PlainName } from '../memory/arrays.js';

/** A typed array of any class. */
export interface Elements {
  readonly length: number;
  [at: number]: unknown;
}

/** A view's memory, and its axes counted in elements. */
export type FlatLayout = {
  readonly arrays: Readonly<Record<PlainName, Elements>>;
  readonly ownArray: Elements;
} & { readonly [Key in `${'length' | 'stride'}${0 | 1 | 2 | 3}`]: number };

/** The functions that index one kind of array. */
export type Indexers = readonly [
  length: (of: FlatLayout) => number,
  load: (of: FlatLayout, at: number) => unknown,
  store: (of: FlatLayout, at: number, value: unknown) => void,
];

/** Whether a typed array still has the length and prototype that it was made with. */
export type IsAsMade = (array: Elements, length: number, prototype: object) => boolean;

/** What `get` and `set` need of the guard that they are called on. */
export interface ElementGuard {
  readonly view: { readonly accessors: FlatLayout; readonly position: number };
  /** What the guard may do now: `READ`, `WRITE`, or 0 for nothing. */
  readonly access: number;
  locate(index: readonly unknown[]): number;
  read(at: number): unknown;
  write(indexAndValue: readonly unknown[]): void;
}

export interface Methods {
  readonly get: (this: ElementGuard, ...index: number[]) => unknown;
  readonly set: (this: ElementGuard, ...indexAndValue: number[]) => void;
}

/** Makes the methods of one rank, from the functions of one dtype, whose item size is `2 ** shift`. */
export type MethodsMaker = (
  ...parts: [
    ...Indexers,
    fits: (value: unknown) => boolean,
    find: (guard: ElementGuard, count: number, ...first: unknown[]) => number,
    shift: number,
  ]
) => Methods;

/** The arguments of a call, of which only the first few matter, as a list of the right length. */
export function listOf(length: number, ...first: unknown[]): unknown[] {
  return Object.assign(first, { length });
}
