import type { DTypeKind } from './descriptor.js';

/** Whether this machine stores the least significant byte first. */
export const LITTLE_ENDIAN = /* @__PURE__ */ (() =>
  new Uint8Array(Uint16Array.of(1).buffer)[0] === 1)();

/** The byte-order mark of a dtype that is not native. */
export const SWAPPED = LITTLE_ENDIAN ? '>' : '<';

/** The dtypes of fixed size: name, NumPy's code, and NumPy's one-letter code. */
export const FIXED: readonly (readonly [name: string, code?: string, letter?: string])[] = [
  ['bool', 'b1', '?'],
  ['int8', 'i1', 'b'],
  ['uint8', 'u1', 'B'],
  ['int16', 'i2', 'h'],
  ['uint16', 'u2', 'H'],
  ['int32', 'i4', 'i'],
  ['uint32', 'u4', 'I'],
  ['int64', 'i8', 'q'],
  ['uint64', 'u8', 'Q'],
  ['float16', 'f2', 'e'],
  ['float32', 'f4', 'f'],
  ['float64', 'f8', 'd'],
  ['complex64', 'c8', 'F'],
  ['complex128', 'c16', 'D'],
  ['bfloat16'],
  ['object', 'O'],
];

/** What a name or code says about a dtype. */
export type Scalar = [name: string, kind: DTypeKind, itemsize: number, alignment: number];

/** Reads a name or code that has no byte-order mark. */
export function parseScalar(text: string): Scalar | undefined {
  const name = FIXED.find((row) => row.includes(text))?.[0];
  if (name) {
    const kind = name.replace(/^b(?=f)|\d+/g, '') as DTypeKind;
    const itemsize = Number(name.replace(/\D+/, '')) / 8 || (kind === 'bool' ? 1 : 8);
    return [name, kind, itemsize, kind === 'complex' ? itemsize / 2 : itemsize];
  }
  if (/^[SUV](0|[1-9]\d*)$/.test(text)) {
    const unit = text[0] === 'U' ? 4 : 1;
    const kind = unit > 1 ? 'string' : text[0] === 'S' ? 'bytes' : 'void';
    return [text, kind, Number(text.slice(1)) * unit, unit];
  }
  const time = /^(M8|m8|datetime64|timedelta64)(\[([1-9]\d{0,8})?([YMWDhm]|[munpfa]?s)\])?$/.exec(
    text,
  );
  if (!time) return undefined;
  const kind = /^[Md]/.test(text) ? 'datetime' : 'timedelta';
  return [`${kind}64${(time[2] ?? '').replace(/\[1(?!\d)/, '[')}`, kind, 8, 8];
}

/** The dtype's name for the name of a built-in typed array class, and `undefined` for other text. */
export function nameOfTag(tag: string): string | undefined {
  return /^(?:Big)?((?:Uint|Int|Float)\d+)(?:Clamped)?Array$/.exec(tag)?.[1].toLowerCase();
}

/** The dtype's name for a typed array class of any realm, or for a subclass such as `Buffer`. */
export function nameOfClass(value: unknown): string | undefined {
  if (typeof value !== 'function' || !('BYTES_PER_ELEMENT' in value)) return undefined;
  // A subclass can have any name, so the built-in class above it decides.
  return nameOfClass(Object.getPrototypeOf(value)) ?? nameOfTag(value.name);
}
