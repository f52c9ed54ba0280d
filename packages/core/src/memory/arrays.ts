/**
 * A typed array over a whole buffer for each dtype of plain numbers, and the functions that index them.
 *
 * Engines specialise each place in the source to the kind of array it has seen, so every dtype has a
 * line of its own here. One shared `array[i]` would see them all and be several times slower.
 */

const EMPTY = [
  new Int8Array(),
  new Uint8Array(),
  new Int16Array(),
  new Uint16Array(),
  new Int32Array(),
  new Uint32Array(),
  new Float32Array(),
  new Float64Array(),
] as const;

/** An array is empty until a view needs it, but always of its kind, so that engines need not check. */
export class Arrays {
  int8 = EMPTY[0];
  uint8 = EMPTY[1];
  int16 = EMPTY[2];
  uint16 = EMPTY[3];
  int32 = EMPTY[4];
  uint32 = EMPTY[5];
  float32 = EMPTY[6];
  float64 = EMPTY[7];
}

export type PlainName = keyof Arrays;

export type Plain = readonly [
  length: (arrays: Arrays) => number,
  load: (arrays: Arrays, at: number) => number,
  store: (arrays: Arrays, at: number, value: number) => void,
];

// biome-ignore format: a table
export const PLAIN: Readonly<Record<PlainName, Plain>> = {
  int8:    [(a) => a.int8.length,    (a, at) => a.int8[at],    (a, at, v) => { a.int8[at] = v; }],
  uint8:   [(a) => a.uint8.length,   (a, at) => a.uint8[at],   (a, at, v) => { a.uint8[at] = v; }],
  int16:   [(a) => a.int16.length,   (a, at) => a.int16[at],   (a, at, v) => { a.int16[at] = v; }],
  uint16:  [(a) => a.uint16.length,  (a, at) => a.uint16[at],  (a, at, v) => { a.uint16[at] = v; }],
  int32:   [(a) => a.int32.length,   (a, at) => a.int32[at],   (a, at, v) => { a.int32[at] = v; }],
  uint32:  [(a) => a.uint32.length,  (a, at) => a.uint32[at],  (a, at, v) => { a.uint32[at] = v; }],
  float32: [(a) => a.float32.length, (a, at) => a.float32[at], (a, at, v) => { a.float32[at] = v; }],
  float64: [(a) => a.float64.length, (a, at) => a.float64[at], (a, at, v) => { a.float64[at] = v; }],
};

/** Lays one of the arrays over the first 2 GiB of `buffer`. */
export function layArray(arrays: Arrays, name: PlainName, buffer: ArrayBufferLike): void {
  const { constructor: Type, BYTES_PER_ELEMENT } = arrays[name];
  const length = Math.floor(Math.min(buffer.byteLength, 2 ** 31 - 1) / BYTES_PER_ELEMENT);
  arrays[name] = Reflect.construct(Type, [buffer, 0, length]);
}
