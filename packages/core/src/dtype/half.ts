// float16 and bfloat16 differ only in how they split 15 bits between exponent and fraction.
import type { DType } from './descriptor.js';

/** Where a number is taken apart into its bits, or put together from them. */
const SCRATCH = /* @__PURE__ */ new DataView(/* @__PURE__ */ new ArrayBuffer(8));

/** How many bits of fraction a 16-bit float dtype has. */
export function fractionBitsOf({ name }: DType): number {
  return name === 'float16' ? 10 : 7;
}

/** The value of a 16-bit float that has `fractionBits` bits of fraction. */
export function decodeHalf(bits: number, fractionBits: number): number {
  const size = bits & 0x7fff;
  if (size > 0x8000 - (1 << fractionBits)) return Number.NaN;
  // As a float32 with the same fraction and exponent field, it is off by the difference of the biases.
  const single = size === 0x8000 - (1 << fractionBits) ? 0x7f800000 : size << (23 - fractionBits);
  SCRATCH.setInt32(0, ((bits & 0x8000) << 16) | single, true);
  return SCRATCH.getFloat32(0, true) * (fractionBits === 10 ? 2 ** 112 : 1);
}

/**
 * The bits of the nearest 16-bit float, ties to even. It rounds once, straight from the double:
 * going through float32 would round twice and get some near-ties wrong.
 */
export function encodeHalf(value: number, fractionBits: number): number {
  if (Number.isNaN(value)) return 0x8000 - (1 << (fractionBits - 1));
  SCRATCH.setFloat64(0, value, true);
  const high = SCRATCH.getInt32(4, true);
  const sign = (high >>> 16) & 0x8000;
  // The exponent with its new bias, and the first 20 bits of the fraction.
  const size = (high & 0x7fffffff) - ((1023 - (0x3fff >> fractionBits)) << 20);
  if (size < 1 << 20) {
    // A subnormal is a count of the smallest step. Adding 2^52 rounds it to an integer, ties to even.
    const steps = Math.abs(value) * (fractionBits === 10 ? 2 ** 24 : 2 ** 133);
    return sign | (steps + 2 ** 52 - 2 ** 52);
  }
  const cut = 20 - fractionBits;
  // An exact half goes up only from an odd number. Any bit in the low word makes it more than a half.
  const nudge = SCRATCH.getInt32(0, true) === 0 ? (size >> cut) & 1 : 1;
  const rounded = (size + (1 << (cut - 1)) - 1 + nudge) >> cut;
  return sign | Math.min(rounded, 0x8000 - (1 << fractionBits));
}
