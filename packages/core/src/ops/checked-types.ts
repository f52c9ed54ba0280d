/** What the type checker knows of the modes of a checked function. */

/** A function with any parameters and any result. */
export type AnyFunction = (...args: never) => unknown;

/** Values that are passed over, so that a mode for them would check nothing. */
type Primitive = string | number | bigint | boolean | symbol | null | undefined;

/** What has no way to be written: a read guard, its typed array, or a read-only plain array. */
type Unwriteable<T> = T extends { readonly mode: 'readonly' }
  ? T
  : T extends { readonly length: number; at: unknown; indexOf: unknown }
    ? T extends { fill: unknown }
      ? never
      : T
    : never;

type Mode = 'read' | 'write' | null;

export type ModeList = readonly Mode[];

/** The modes that suit a parameter. Its type is `never` in a function that leaves it to be inferred. */
type ModeFor<T, Held = Exclude<T, Primitive | AnyFunction>> = unknown extends T
  ? Mode
  : [T] extends [never]
    ? Mode
    : [Held] extends [never]
      ? null
      : [Held] extends [Unwriteable<Held>]
        ? 'read' | null
        : Mode;

/** The parameters of each overload of a function, up to the last twelve. */
// biome-ignore format: a table
type Overloads<F> = F extends {
  (...args: infer A): unknown; (...args: infer B): unknown; (...args: infer C): unknown;
  (...args: infer D): unknown; (...args: infer E): unknown; (...args: infer G): unknown;
  (...args: infer H): unknown; (...args: infer I): unknown; (...args: infer J): unknown;
  (...args: infer K): unknown; (...args: infer L): unknown; (...args: infer M): unknown;
} ? A | B | C | D | E | G | H | I | J | K | L | M : unknown[];

/** A mode for each of the leading parameters in a list. */
type ModesOf<Parameters> = Parameters extends readonly unknown[]
  ? { readonly [At in keyof Parameters]?: ModeFor<Parameters[At]> }
  : never;

/** The modes that suit any overload. The compiler first tries them before it knows a generic function. */
type Modes<F> = ModesOf<[Overloads<F>] extends [never] ? unknown[] : Overloads<F>>;

/** What a list of modes must also be. One whose length is not known until run time is taken on trust. */
export type Suiting<F, List extends ModeList> = number extends List['length'] ? unknown : Modes<F>;
