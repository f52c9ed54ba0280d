import { DTypeError } from '../base/errors.js';
import { show } from '../base/text.js';
import type { DType } from './descriptor.js';
import { dtype } from './dtype.js';
import { decodeHalf, encodeHalf, fractionBitsOf } from './half.js';
import type { Complex } from './ids.js';
import { LITTLE_ENDIAN } from './scalars.js';
import { elementName } from './typed-arrays.js';

/** A write in two steps, so that a whole record is checked before any of it is stored. */
export interface Parts {
  /** Reads one element. The result shares no memory with `data`. */
  read(data: DataView, byteOffset: number): unknown;
  /** Returns `value` in the form `store` takes, or throws {@link DTypeError}. */
  check(value: unknown): unknown;
  /** Stores what `check` returned. It runs none of the caller's code. */
  store(data: DataView, byteOffset: number, checked: unknown): void;
}

/** "Not a time", as NumPy stores it. */
export const NAT = -0x8000000000000000n;

/** Throws the error for a value that does not fit. */
export function refuse(value: unknown, type: DType, expected: string): never {
  throw new DTypeError(`Cannot store ${show(value)} as ${type}: it takes ${expected}.`);
}

/** The `DataView` accessors of one element type. */
function access(element: string, little: boolean): Omit<Parts, 'check'> {
  const get = DataView.prototype[`get${element}` as 'getInt32'];
  const set = DataView.prototype[`set${element}` as 'setInt32'];
  return {
    read: (data, at) => get.call(data, at, little),
    store: (data, at, value: number) => set.call(data, at, value, little),
  };
}

function integerParts(type: DType, little: boolean): Parts {
  const signed = type.kind !== 'uint';
  const span = 1n << BigInt(type.itemsize * 8);
  const wide = type.itemsize === 8;
  const lowest = signed ? -span / 2n : 0n;
  const [min, max] = [lowest, lowest + span - 1n].map((bound) => (wide ? bound : Number(bound)));
  const expected = `${wide ? 'a bigint or safe integer' : 'an integer'} from ${min} to ${max}`;
  const isTime = !type.kind.endsWith('int');
  const { read, store } = access(isTime ? 'BigInt64' : elementName(type), little);
  const check = (value: unknown): unknown => {
    const whole = value as number;
    const isWhole = Number.isSafeInteger(value) || (wide && typeof value === 'bigint');
    if (isWhole && whole >= min && whole <= max) return wide ? BigInt(whole) : whole;
    return isTime && value === null ? NAT : refuse(value, type, expected);
  };
  if (!isTime) return { read, check, store };
  return {
    read(data, at) {
      const ticks = read(data, at);
      return ticks === NAT ? null : ticks;
    },
    check,
    store,
  };
}

function floatParts(type: DType, little: boolean): Parts {
  const check = (value: unknown): unknown =>
    typeof value === 'number' ? value : refuse(value, type, 'a number');
  if (type.itemsize > 2) return { ...access(elementName(type), little), check };
  const fractionBits = fractionBitsOf(type);
  return {
    read: (data, at) => decodeHalf(data.getUint16(at, little), fractionBits),
    check,
    store: (data, at, value: number) => data.setUint16(at, encodeHalf(value, fractionBits), little),
  };
}

function complexParts(type: DType, little: boolean): Parts {
  const half = type.itemsize / 2;
  const { read, store } = floatParts(dtype(`f${half}`), little);
  return {
    read: (data, at) => ({ re: read(data, at), im: read(data, at + half) }),
    check(value) {
      const { re, im } = typeof value === 'number' ? { re: value, im: 0 } : Object(value);
      return typeof re === 'number' && typeof im === 'number'
        ? { re, im }
        : refuse(value, type, '{ re, im } or a number');
    },
    store(data, at, { re, im }: Complex) {
      store(data, at, re);
      store(data, at + half, im);
    },
  };
}

/** A copy of `value`, if it is a `Uint8Array` of at most `most` bytes whose buffer is still there. */
function copyOfBytes(value: unknown, most: number): Uint8Array | undefined {
  const bytes = value as Uint8Array;
  const fits =
    ArrayBuffer.isView(value) && bytes[Symbol.toStringTag] === 'Uint8Array' && bytes.length <= most;
  try {
    return fits ? new Uint8Array(bytes) : undefined;
  } catch {
    return undefined;
  }
}

/** `S<n>`, `U<n>` and `V<n>`: runs of bytes or of code points, padded with zeros. */
function runParts(type: DType, little: boolean): Parts {
  const { kind, alignment: unit } = type;
  const length = type.itemsize / unit;
  const { read, store } = access(`Uint${unit * 8}`, little);
  const expected =
    kind === 'void'
      ? `a Uint8Array of length ${length}`
      : `at most ${length} ${unit > 1 ? 'code points' : 'bytes, as Latin-1 text or a Uint8Array'}`;
  return {
    read(data, at) {
      if (kind === 'void') return new Uint8Array(data.buffer, data.byteOffset + at, length).slice();
      let end = at + type.itemsize;
      while (end > at && !read(data, end - unit)) end -= unit;
      let text = '';
      // In runs, because an engine keeps a node for each piece that a string is joined from.
      for (let next = at; next < end; ) {
        const codes: number[] = [];
        for (; next < end && codes.length < 4096; next += unit) {
          const code = read(data, next) as number;
          if (code > 0x10ffff)
            throw new DTypeError(`Cannot read ${type}: ${code} is no code point.`);
          codes.push(code);
        }
        text += String.fromCodePoint(...codes);
      }
      return text;
    },
    check(value) {
      if (typeof value === 'string' && kind !== 'void') {
        let room = length;
        for (const character of value) {
          if (--room < 0 || (unit === 1 && character > '\xff')) refuse(value, type, expected);
        }
        return value;
      }
      const bytes = unit === 1 ? copyOfBytes(value, length) : undefined;
      return bytes && (kind !== 'void' || bytes.length === length)
        ? bytes
        : refuse(value, type, expected);
    },
    store(data, at, checked: string | Uint8Array) {
      const bytes = new Uint8Array(data.buffer, data.byteOffset + at, type.itemsize).fill(0);
      if (typeof checked !== 'string') return bytes.set(checked);
      let next = at;
      for (const character of checked) {
        store(data, next, character.codePointAt(0));
        next += unit;
      }
    },
  };
}

/** How to read and write a dtype that is neither a record nor a sub-array. */
export function scalarParts(type: DType): Parts {
  const little = type.isNative === LITTLE_ENDIAN;
  switch (type.kind) {
    case 'bool':
      return {
        read: (data, at) => data.getUint8(at) !== 0,
        check: (value) => (typeof value === 'boolean' ? +value : refuse(value, type, 'a boolean')),
        store: (data, at, value: number) => data.setUint8(at, value),
      };
    case 'float':
      return floatParts(type, little);
    case 'complex':
      return complexParts(type, little);
    case 'bytes':
    case 'string':
    case 'void':
      return runParts(type, little);
    case 'object':
      throw new DTypeError("'object' has no bytes. Use it with a plain array.");
    default:
      return integerParts(type, little);
  }
}
