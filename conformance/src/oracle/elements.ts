/** Single elements as exact values, written from the kernel contract with no regard for speed. */
import { ElementType, type Operand } from '@arrayborrow/contract';

/** An integer or a `bool` is a `bigint`, and a float a `number`. */
export type Value = number | bigint;

export type TypeName = Exclude<keyof typeof ElementType, 'raw'>;

/** Every element type but `raw`, by code. */
export const TYPE_NAMES = Object.keys(ElementType).slice(0, ElementType.raw) as TypeName[];

const SIZES = TYPE_NAMES.map((name) => Number(name.replace(/\D+/, '')) / 8 || 1);
const HOST_IS_LITTLE = new Uint8Array(Uint16Array.of(1).buffer)[0] === 1;

export const sizeOf = (type: number): number => SIZES[type];
export const isInteger = (type: number): boolean => type < ElementType.float32;
export const isFloat = (type: number): boolean => !isInteger(type) && type < ElementType.bool;
export const isSigned = (type: number): boolean => TYPE_NAMES[type].startsWith('int');

/** The least and the greatest value of an integer type. */
export function rangeOf(type: number): [bigint, bigint] {
  const span = 1n << BigInt(8 * sizeOf(type));
  return isSigned(type) ? [-span / 2n, span / 2n - 1n] : [0n, span - 1n];
}

/** The bits of exponent and of fraction in a float narrower than a double. */
export function formatOf(type: number): [exponent: number, fraction: number] {
  return type === ElementType.float32 ? [8, 23] : type === ElementType.float16 ? [5, 10] : [8, 7];
}

/** What these bits would be worth if the highest exponent were an ordinary one. */
export function magnitudeOf(bits: number, type: number): number {
  const [exponentBits, fractionBits] = formatOf(type);
  const exponent = bits >>> fractionBits;
  const digits = (bits % 2 ** fractionBits) + (exponent > 0 ? 2 ** fractionBits : 0);
  const scale = Math.max(exponent, 1) - (2 ** (exponentBits - 1) - 1) - fractionBits;
  return scale < 0 ? digits / Number(1n << BigInt(-scale)) : digits * Number(1n << BigInt(scale));
}

/** The bits of positive infinity. */
export function infinityOf(type: number): number {
  const [exponentBits, fractionBits] = formatOf(type);
  return (2 ** exponentBits - 1) * 2 ** fractionBits;
}

/** The bits of the nearest narrow float, by bisection. Comparing a `bigint` with a double is exact. */
function nearestBits(value: Value, type: number): number {
  const sign = value < 0 || Object.is(value, -0) ? 2 ** (8 * sizeOf(type) - 1) : 0;
  const size = value < 0 ? -value : value;
  let [low, high] = [0, infinityOf(type)];
  if (Number.isNaN(value)) return high + 1;
  while (high - low > 1) {
    const middle = Math.floor((low + high) / 2);
    if (magnitudeOf(middle, type) <= size) low = middle;
    else high = middle;
  }
  const tie = (magnitudeOf(low, type) + magnitudeOf(high, type)) / 2;
  return sign + (size < tie ? low : size > tie ? high : low + (low % 2));
}

/** Reads the element at byte `at`. */
export function readValue({ data, type, swapped, itemsize }: Operand, at: number): Value {
  const little = HOST_IS_LITTLE !== swapped;
  if (type === ElementType.float64) return data.getFloat64(at, little);
  if (type === ElementType.float32) return data.getFloat32(at, little);
  if (type === ElementType.bool) return data.getUint8(at) === 0 ? 0n : 1n;
  if (isFloat(type)) {
    const bits = data.getUint16(at, little);
    const past = (bits & 0x7fff) - infinityOf(type);
    const size = past < 0 ? magnitudeOf(bits & 0x7fff, type) : past === 0 ? 1 / 0 : Number.NaN;
    return bits >> 15 ? -size : size;
  }
  const bits =
    itemsize === 8
      ? data.getBigUint64(at, little)
      : BigInt(data[`getUint${itemsize * 8}` as 'getUint32'](at, little));
  return isSigned(type) ? BigInt.asIntN(itemsize * 8, bits) : bits;
}

/** Stores the low bits of `bits` as the element at byte `at`. */
export function writeBits({ data, swapped, itemsize }: Operand, at: number, bits: bigint): void {
  const little = HOST_IS_LITTLE !== swapped;
  if (itemsize === 8) data.setBigUint64(at, bits, little);
  else data[`setUint${itemsize * 8}` as 'setUint32'](at, Number(bits & 0xffffffffn), little);
}

function clamped(value: number, type: number): bigint {
  const [least, most] = rangeOf(type);
  if (Number.isNaN(value)) return 0n;
  return value < least ? least : value > most ? most : BigInt(Math.trunc(value));
}

/** Converts `value` as the contract's casts do, and stores it at byte `at`. */
export function writeValue(operand: Operand, at: number, value: Value): void {
  const { data, type, swapped } = operand;
  const little = HOST_IS_LITTLE !== swapped;
  if (type === ElementType.float64) data.setFloat64(at, Number(value), little);
  else if (type === ElementType.bool) data.setUint8(at, Number(value) === 0 ? 0 : 1);
  else if (isInteger(type)) {
    writeBits(operand, at, typeof value === 'bigint' ? value : clamped(value, type));
  } else if (type === ElementType.float32 && typeof value === 'number') {
    data.setFloat32(at, value, little);
  } else writeBits(operand, at, BigInt(nearestBits(value, type)));
}
