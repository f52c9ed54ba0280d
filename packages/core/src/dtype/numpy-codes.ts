/**
 * The text that `numpy.dtype` takes beyond the codes that NumPy itself writes. Other programs put it in
 * `.npy` headers, and `numpy.load` reads it.
 */
import { DTypeError } from '../base/errors.js';
import { show } from '../base/text.js';
import type { DType } from './descriptor.js';
import { dtype } from './dtype.js';

/** Each code, with the other names that NumPy 1 or 2 gives it on every platform. */
const ALIASES = {
  b1: 'bool_ bool8',
  i1: 'byte',
  u1: 'ubyte',
  i2: 'short',
  u2: 'ushort',
  i4: 'intc',
  u4: 'uintc',
  i8: 'longlong',
  u8: 'ulonglong',
  f2: 'half',
  f4: 'single',
  f8: 'double float float_',
  c8: 'csingle singlecomplex',
  c16: 'cdouble cfloat complex complex_',
  S0: 'S a bytes bytes_ string_',
  S1: 'c',
  U0: 'U str str_ unicode unicode_',
  V0: 'V void',
  M8: 'M',
  m8: 'm',
  O: 'O4 O8 object_',
};

/** C's `long`, and the integers that are as wide as a pointer. */
const PLATFORM_WIDTH = /^([lpn]|[LPN]|u?long|u?int[p0]?|int_)$/;

/** One item of a list such as `'i4, (2, 3)<f8'`, and the comma after it. */
const ITEM =
  /([<>=|]?)( *\([ ,\d]*\) *|[ ,\d]*)([<>=|]?)([A-Za-z?]\w*(?:\[\w+\])?)(?:\s*(,)\s*|\s*$)/y;

/** By default NumPy loads no longer header. */
const MAX_LIST = 10_000;

/** Our spelling of a code that has no byte-order mark. */
function respell(text: string): string {
  const code = text
    // NumPy reads sizes with C's `strtol`.
    .replace(/^([A-Za-z])\s*\+?0*(?=\d)/, '$1')
    .replace(/^a(?=\d)/, 'S')
    .replace(/\[\s*\+?0*(?=[1-9])/, '[')
    .replace('[generic]', '')
    .replace('μs]', 'us]');
  return Object.entries(ALIASES).find(([, names]) => names.split(' ').includes(code))?.[0] ?? code;
}

function single(text: string): DType {
  const mark = /^[<>=|]?/.exec(text)?.[0] ?? '';
  const name = text.slice(mark.length);
  if (!PLATFORM_WIDTH.test(name)) return dtype(mark + respell(name));
  const code = mark + (/^[uLPN]/.test(name) ? 'u' : 'i');
  throw new DTypeError(
    `The width of ${show(text)} depends on the platform that wrote it: 4 bytes on some, and 8 on others. Write '${code}4' or '${code}8', or load it in NumPy on such a platform and save it again.`,
  );
}

/** NumPy's `(base, shape)`, in which a number is the length of a string type that has none. */
export function repeated(base: DType, shape: number | readonly number[]): DType {
  if (typeof shape !== 'number' || !/^[SUV]0$/.test(base.name)) return dtype([base, shape]);
  return dtype(`${base}`.replace(/0$/, `${shape}`));
}

/** The number or tuple before a code, if it is one. */
function repeatsOf(text: string): number | number[] | undefined {
  const inner = /^\((.*)\)$/.exec(text)?.[1].trim() ?? text;
  if (/^\d+$/.test(inner)) return Number(inner);
  const lengths = inner === '' ? [] : inner.replace(/,$/, '').split(',');
  return lengths.every((length) => /^ *\d+ *$/.test(length)) ? lengths.map(Number) : undefined;
}

function list(text: string): DType {
  const formats: DType[] = [];
  let isRecord = false;
  for (let at = 0; at < text.length; ) {
    ITEM.lastIndex = at;
    const [item, before, count = '', after, code, comma] = ITEM.exec(text) ?? [];
    const shape = repeatsOf(count.trim());
    const marks = new Set([before, after].filter(Boolean).map((mark) => dtype(`${mark}u2`)));
    if (!item || shape === undefined || marks.size > 1) {
      throw new DTypeError(
        `Unknown dtype ${show(text)}: item ${formats.length + 1} is not a code with an optional shape before it, as in 'i4, (2, 3)f8'.`,
      );
    }
    formats.push(repeated(single((before || after) + code), shape));
    isRecord ||= comma !== undefined;
    at += item.length;
  }
  return isRecord ? dtype({ names: formats.map((_, at) => `f${at}`), formats }) : formats[0];
}

/** Reads one code or name, a code with a shape before it, or a list of those, which makes a record. */
export function parseNumpyCode(text: string): DType {
  const isList = text.length <= MAX_LIST && /^[<>=|]?[\d(]|,/.test(text);
  return isList ? list(text) : single(text);
}
