/**
 * The forms of the generated inner loops. Each handles `n` elements, and sees an operand as three
 * arguments: a typed array, the index of the first element, and the step to the next. Where a 64-bit
 * integer is seen as two words of an `Int32Array`, indices and steps still count whole elements.
 */

export type Elements =
  | Int8Array
  | Uint8Array
  | Int16Array
  | Uint16Array
  | Int32Array
  | Uint32Array
  | BigInt64Array
  | BigUint64Array
  | Float32Array
  | Float64Array;

export interface ElementsType {
  new (buffer: ArrayBufferLike, byteOffset: number, length: number): Elements;
  readonly BYTES_PER_ELEMENT: number;
}

type Run = [array: Elements, index: number, step: number];

// Written as methods, whose parameters may be narrower: each loop takes just one type of array.
interface Forms {
  unary(n: number, ...runs: [...x: Run, ...z: Run]): void;
  binary(n: number, ...runs: [...x: Run, ...y: Run, ...z: Run]): void;
  fold(n: number, ...runs: [...x: Run, ...y: Run, z: Elements, k: number]): void;
}

/** Updates each element of `z` from one of `x`. */
export type UnaryLoop = Forms['unary'];

/** Sets each element of `z` from one of `x` and one of `y`. */
export type BinaryLoop = Forms['binary'];

/**
 * Takes all of `x`, and of `y` in a dot product, into `z[k]`. A float sum replaces `z[k]` with the
 * sum of one block. An integer sum is exact for up to 2^20 elements a call.
 */
export type FoldLoop = Forms['fold'];
