/** The arithmetic that JavaScript lacks, for the generated loops. */

const WORD = 4294967296;
const TWO_TO_63 = 0x8000000000000000;

/** Adding this to a smaller number rounds it to an integer, ties to even. It is 2^52. */
const ROUNDER = 4503599627370496;

/**
 * Which of the two 32-bit words of a 64-bit value is the high one, on this machine. Each module keeps
 * its own copy, because engines do not treat an exported value as a constant.
 */
export function highWord(): number {
  return new Uint8Array(Uint16Array.of(1).buffer)[0];
}

const HIGH = /* @__PURE__ */ highWord();
const LOW = HIGH === 1 ? 0 : 1;

const double = /* @__PURE__ */ new Float64Array(1);
const doubleWords = /* @__PURE__ */ (() => new Int32Array(double.buffer))();

/** `POWERS[UNIT + e]` is 2^e, for every `e` that a 16-bit float needs. */
const UNIT = 140;
const POWERS = /* @__PURE__ */ (() => {
  const powers = new Float64Array(2 * UNIT + 1).fill(1);
  for (let e = 1; e <= UNIT; e++) {
    powers[UNIT + e] = powers[UNIT + e - 1] * 2;
    powers[UNIT - e] = powers[UNIT - e + 1] / 2;
  }
  return powers;
})();

/** The quotient rounded toward negative infinity, and 0 for a divisor of 0. */
export function floorDivide(x: bigint, y: bigint): bigint {
  if (y === 0n) return 0n;
  const quotient = x / y;
  return x < 0n !== y < 0n && quotient * y !== x ? quotient - 1n : quotient;
}

/** Adds the 64-bit integer with these two words to number `k` of an array. */
export function addWords(words: Int32Array, k: number, high: number, low: number): void {
  const old = words[2 * k + LOW];
  const sum = (old + low) | 0;
  const carry = ((old & low) | ((old | low) & ~sum)) >>> 31;
  words[2 * k + LOW] = sum;
  words[2 * k + HIGH] += high + carry;
}

/** The double nearest to a 64-bit integer. */
export function nearestDouble(high: number, low: number): number {
  return high * WORD + (low >>> 0);
}

/**
 * A double that rounds to any narrower float as the 64-bit integer itself would. Bits that do not fit
 * leave a 1 in the last place that does, so that a near-tie cannot become a tie.
 */
export function oddDouble(high: number, low: number): number {
  const fits = (high < 0x200000 && high >= -0x200000) || (low & 0x7ff) === 0;
  return nearestDouble(high, fits ? low : (low & ~0x7ff) | 0x800);
}

/** Stores a float as the 64-bit integer number `k`: truncated, clamped, and 0 for NaN. */
export function storeClamped(words: Int32Array, k: number, value: number, signed: boolean): void {
  if (value >= (signed ? TWO_TO_63 : 2 * TWO_TO_63)) {
    words[2 * k + LOW] = -1;
    words[2 * k + HIGH] = signed ? 0x7fffffff : -1;
  } else {
    const whole = Math.trunc(Math.max(value, signed ? -TWO_TO_63 : 0));
    words[2 * k + LOW] = whole;
    words[2 * k + HIGH] = Math.floor(whole / WORD);
  }
}

/** The value of a 16-bit float that has `fractionBits` bits of fraction. */
export function decodeHalf(bits: number, fractionBits: number): number {
  const bias = 0x3fff >> fractionBits;
  const exponent = (bits & 0x7fff) >> fractionBits;
  const fraction = bits & ((1 << fractionBits) - 1);
  const sign = 1 - (bits >> 15) * 2;
  if (exponent > 2 * bias) return fraction === 0 ? sign * Number.POSITIVE_INFINITY : Number.NaN;
  const digits = exponent === 0 ? 2 * fraction : fraction + (1 << fractionBits);
  return digits * POWERS[UNIT + exponent - bias - fractionBits] * sign;
}

/** The bits of the nearest 16-bit float, rounded once and with ties to even. */
export function encodeHalf(value: number, fractionBits: number): number {
  if (Number.isNaN(value)) return 0x8000 - (1 << (fractionBits - 1));
  double[0] = value;
  const top = doubleWords[HIGH];
  const sign = (top >>> 16) & 0x8000;
  const bias = 0x3fff >> fractionBits;
  const exponent = Math.max(((top >>> 20) & 0x7ff) - 1023, 1 - bias);
  if (exponent > bias) return sign | (0x8000 - (1 << fractionBits));
  const digits = Math.abs(value) * POWERS[UNIT + fractionBits - exponent] + ROUNDER - ROUNDER;
  // The leading digit, and any carry from rounding, add themselves to the exponent.
  return sign | (((exponent + bias - 1) << fractionBits) + digits);
}
