/**
 * Brings a value into the form that a dtype's codec takes. A value that has no such form is passed on
 * as it is, for the codec to refuse.
 */

import { DTypeError } from '../base/errors.js';
import { show } from '../base/text.js';
import { codecOf, type DType, type DTypeKind, dtype } from '../dtype/index.js';
import { NAT } from '../dtype/scalar-codecs.js';
import { typedArrayTag } from '../memory/source.js';
import { tickConverter } from './time-units.js';

/** Converts one value. */
export type Caster = (value: unknown) => unknown;

function lost(value: unknown, to: DType): DTypeError {
  return new DTypeError(
    `Cannot store ${show(value)} as ${to} without changing it. Use a wider dtype, or cast: 'unsafe'.`,
  );
}

/** A boolean or a complex number as a real one. */
function real(value: unknown, to: DType, lossy: boolean): unknown {
  if (typeof value === 'boolean') return +value;
  if (typeof value !== 'object' || !value) return value;
  const { re, im } = value as Record<string, unknown>;
  if (typeof re !== 'number' || typeof im !== 'number') return value;
  if (im === 0 || lossy) return re;
  throw new DTypeError(
    `Cannot store a complex number as ${to}. Pass cast: 'unsafe' to drop \`im\`.`,
  );
}

function toInteger(to: DType, lossy: boolean): Caster {
  const bits = to.itemsize * 8;
  const wrap = to.kind === 'uint' ? BigInt.asUintN : BigInt.asIntN;
  const spare = 32 - bits;
  return (given) => {
    const value = real(given, to, lossy);
    if (typeof value === 'bigint') {
      const wrapped = wrap(bits, value);
      if (wrapped !== value && !lossy) throw lost(value, to);
      return bits < 64 ? Number(wrapped) : wrapped;
    }
    if (typeof value !== 'number' || !lossy) return value;
    if (bits < 64)
      return to.kind === 'uint' ? (value << spare) >>> spare : (value << spare) >> spare;
    return wrap(bits, BigInt(Number.isFinite(value) ? Math.trunc(value) : 0));
  };
}

/** Cuts to 53 bits and sets the last if any were lost, so that rounding on to fewer rounds once. */
function roundToOdd(value: bigint): number {
  const size = value < 0n ? -value : value;
  const extra = BigInt(Math.max(size.toString(2).length - 53, 0));
  const kept = (size >> extra) << extra;
  return Number(kept === size ? kept : kept | (1n << extra)) * (value < 0n ? -1 : 1);
}

function toFloat(to: DType, lossy: boolean): Caster {
  const codec = codecOf(to);
  const cell = new DataView(new ArrayBuffer(to.itemsize));
  return (given) => {
    const value = real(given, to, lossy);
    if (typeof value !== 'number' && typeof value !== 'bigint') return value;
    let number = Number(value);
    if (typeof value === 'bigint' && to.itemsize < 8 && !Number.isSafeInteger(number)) {
      number = roundToOdd(value);
    }
    // Every float dtype holds 65504, and a number may round. A bigint must stay exact.
    if (lossy || (typeof value === 'number' && !(Math.abs(value) > 65504))) return number;
    codec.store(cell, 0, number);
    const stored = codec.read(cell, 0) as number;
    const isKept = Number.isFinite(stored)
      ? typeof value === 'number' || BigInt(stored) === value
      : stored === value;
    if (isKept) return number;
    throw lost(value, to);
  };
}

function toComplex(to: DType, lossy: boolean): Caster {
  const part = toFloat(dtype(`f${to.itemsize / 2}`), lossy);
  return (value) => {
    if (typeof value !== 'object' || !value) return part(value);
    const { re, im } = value as Record<string, unknown>;
    return { re: part(re), im: part(im) };
  };
}

function toBool(to: DType, lossy: boolean): Caster {
  return (given) => {
    const value = real(given, to, lossy);
    if (typeof value !== 'number' && typeof value !== 'bigint') return value;
    const number = Number(value);
    if (number !== 0 && number !== 1 && !lossy) throw lost(value, to);
    // A complex number with no real part is still not zero.
    return number !== 0 || Boolean((given as { im?: number }).im);
  };
}

/** The milliseconds of a `Date` of any realm. */
function timeOf(value: unknown): number | undefined {
  try {
    return typeof value === 'object' && value ? Date.prototype.getTime.call(value) : undefined;
  } catch {
    return undefined;
  }
}

function isTime(type: DType | undefined): boolean {
  return type?.kind === 'datetime' || type?.kind === 'timedelta';
}

function toTime(to: DType, from: DType | undefined, lossy: boolean): Caster {
  if (from && isTime(from)) {
    const convert = tickConverter(from, to, lossy);
    const fit = toInteger(to, lossy);
    return (ticks) => (ticks === null ? null : fit(convert(ticks as bigint)));
  }
  const fromInteger = toInteger(to, lossy);
  let fromDate: Caster | undefined;
  return (value) => {
    const time = timeOf(value);
    if (time === undefined) return lossy && Number.isNaN(value) ? null : fromInteger(value);
    fromDate ??= toTime(to, dtype('M8[ms]'), lossy);
    return fromDate(Number.isNaN(time) ? null : BigInt(time));
  };
}

/** Cuts text and bytes that are too long. */
function toRun(to: DType): Caster {
  const length = to.itemsize / to.alignment;
  return (value) => {
    if (typeof value === 'string') return [...value.slice(0, 2 * length)].slice(0, length).join('');
    return typedArrayTag(value) === 'Uint8Array'
      ? (value as Uint8Array).subarray(0, length)
      : value;
  };
}

const NUMERIC: Partial<Record<DTypeKind, (to: DType, lossy: boolean) => Caster>> = {
  int: toInteger,
  uint: toInteger,
  float: toFloat,
  complex: toComplex,
  bool: toBool,
};

/** Converts values to `to`, which has no members. `from` is their dtype if they come from a view. */
export function scalarCaster(to: DType, from: DType | undefined, lossy: boolean): Caster {
  if (isTime(to)) return toTime(to, from, lossy);
  const make = NUMERIC[to.kind];
  if (!make) return lossy && to.kind !== 'object' ? toRun(to) : (value) => value;
  const cast = make(to, lossy);
  return lossy && isTime(from) ? (ticks) => cast(ticks ?? NAT) : cast;
}
