/** What the generated `get` and `set` are made from. */
import type { Arrays, Plain } from '../memory/arrays.js';

/** A view's memory, and its layout counted in elements. */
export type FlatLayout = { readonly arrays: Arrays; readonly offset: number } & {
  readonly [Key in `${'length' | 'stride'}${0 | 1 | 2}`]: number;
};

/** What `get` and `set` need of the guard that they are called on. */
export interface ElementGuard {
  readonly view: { readonly accessors: FlatLayout };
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

/** Makes the methods of one rank, from the functions of one dtype. */
export type MethodsMaker = (
  ...parts: [
    ...Plain,
    fits: (value: number) => boolean,
    find: (guard: ElementGuard, count: number, ...first: unknown[]) => number,
  ]
) => Methods;

/** The arguments of a call, of which only the first few matter, as a list of the right length. */
export function listOf(length: number, ...first: unknown[]): unknown[] {
  return Object.assign(first, { length });
}
