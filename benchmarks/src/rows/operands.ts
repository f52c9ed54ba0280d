import { createHash } from 'node:crypto';

export type Floats = Float32Array | Float64Array;
export type FloatName = 'float32' | 'float64';

/**
 * Whole numbers from -8 to 8, the same as `pattern` in numpy_peer.py. Their sums are exact in any
 * order, so peers that add in another order still agree to the bit.
 */
export function pattern(length: number, dtype: FloatName, seed: number): Floats {
  const values = dtype === 'float32' ? new Float32Array(length) : new Float64Array(length);
  for (let at = 0, i = seed; at < length; at++, i++) {
    values[at] = ((i * 7 + Math.floor(i / 13)) % 17) - 8;
  }
  return values;
}

export function digest({ buffer, byteOffset, byteLength }: ArrayBufferView): string {
  const bytes = new Uint8Array(buffer, byteOffset, byteLength);
  return createHash('sha256').update(bytes).digest('hex').slice(0, 16);
}
