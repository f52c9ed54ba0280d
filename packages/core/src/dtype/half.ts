// float16 and bfloat16 differ only in how they split 15 bits between exponent and fraction.

/** The value of a 16-bit float that has `fractionBits` bits of fraction. */
export function decodeHalf(bits: number, fractionBits: number): number {
  const one = 1 << fractionBits;
  const bias = 0x3fff >> fractionBits;
  const exponent = (bits & 0x7fff) >> fractionBits;
  const fraction = bits & (one - 1);
  const sign = bits >> 15 ? -1 : 1;
  if (exponent > 2 * bias) return fraction ? Number.NaN : sign * Number.POSITIVE_INFINITY;
  return sign * (exponent ? one + fraction : 2 * fraction) * 2 ** (exponent - bias - fractionBits);
}

/**
 * The bits of the nearest 16-bit float, ties to even. It rounds once, straight from the double:
 * going through float32 would round twice and get some near-ties wrong.
 */
export function encodeHalf(value: number, fractionBits: number): number {
  if (Number.isNaN(value)) return 0x8000 - (1 << (fractionBits - 1));
  const bias = 0x3fff >> fractionBits;
  const size = Math.min(Math.abs(value), 2 ** (bias + 1));
  // `log2` can be off by one only next to a power of two, where either exponent gives these bits.
  const exponent = Math.max(Math.floor(Math.log2(size)), 1 - bias);
  const exact = size * 2 ** (fractionBits - exponent);
  const rounded = exact % 2 === 0.5 ? exact - 0.5 : Math.round(exact);
  const sign = value < 0 || 1 / value < 0 ? 0x8000 : 0;
  return sign + ((exponent + bias - 1) << fractionBits) + rounded;
}
