/** A typed array over a whole buffer for each class of typed array, which `get` and `set` index. */
import type { TypedArrayConstructor } from '../dtype/index.js';

const EMPTY = [
  new Int8Array(),
  new Uint8Array(),
  new Int16Array(),
  new Uint16Array(),
  new Int32Array(),
  new Uint32Array(),
  new Float32Array(),
  new Float64Array(),
  new BigInt64Array(),
  new BigUint64Array(),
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
  int64 = EMPTY[8];
  uint64 = EMPTY[9];
}

export type PlainName = keyof Arrays;

const CLASSES = /* @__PURE__ */ new Arrays();

/** An array of the named class, over as many whole elements as the first `bytes` of `buffer` hold. */
export function arrayOver<Name extends PlainName>(
  buffer: ArrayBufferLike,
  name: Name,
  bytes: number,
): Arrays[Name] {
  const Type = CLASSES[name].constructor as TypedArrayConstructor;
  return new Type(buffer, 0, Math.floor(bytes / Type.BYTES_PER_ELEMENT)) as Arrays[Name];
}

/** Lays one of the arrays over the first 2 GiB of `buffer`. */
export function layArray<Name extends PlainName>(
  arrays: Arrays,
  name: Name,
  buffer: ArrayBufferLike,
): void {
  arrays[name] = arrayOver(buffer, name, Math.min(buffer.byteLength, 2 ** 31 - 1));
}
