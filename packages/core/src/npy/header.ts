// A .npy file:
//
//   \x93NUMPY | major, minor | length of the text | text, spaces, \n | elements
//   6 bytes     2 bytes        uint16 in 1.0,       Latin-1, but
//                              else uint32 (LE)     UTF-8 in 3.0
import { MAX_RANK } from '@arrayborrow/contract';
import { ArrayBorrowError, FormatError } from '../base/errors.js';
import { show } from '../base/text.js';
import { decodeUtf8, encodeUtf8 } from '../base/utf8.js';
import { type Descr, type DescrField, parseDescr, toDescr } from '../dtype/descr.js';
import type { DType } from '../dtype/index.js';
import { type Literal, parseLiteral, stringLiteral, toLatin1, tupleLiteral } from './literal.js';

/** The major number of a version of the format. */
export type NpyVersion = 1 | 2 | 3;

/** What a header says about the array. */
export interface Header {
  /** How each element is laid out. */
  readonly dtype: DType;
  /** The length of each axis. */
  readonly shape: readonly number[];
  /** `'C'` if rows lie end to end, and `'F'` if columns do. */
  readonly order: 'C' | 'F';
}

/** Where the text of a header lies. The elements begin at `end`. */
export interface Preamble {
  readonly version: number;
  readonly start: number;
  readonly end: number;
}

const MAGIC = '\x93NUMPY';
/** Parsing takes many times the header's size in memory. NumPy by default stops at 10,000 bytes. */
const MAX_HEADER_BYTES = 2 ** 24;
const DATA_ALIGNMENT = 64;
/** NumPy leaves room for this many digits, so that a file can be appended to in place. */
const GROWTH_DIGITS = 21;

/** The shortest possible header is longer than this, so these bytes never hold an element. */
export const PREAMBLE_BYTES = 12;

function latin1(bytes: Uint8Array): string {
  let text = '';
  for (let at = 0; at < bytes.length; at += 4096) {
    text += String.fromCharCode(...bytes.subarray(at, at + 4096));
  }
  return text;
}

/** The error for a file that ends before `what` does. */
export function truncated(what: string, needed: number | bigint, found: number): FormatError {
  return new FormatError(
    `The .npy file is truncated: ${what} needs ${needed} bytes, but there are ${found}. Pass more of the file, or fetch it again.`,
  );
}

function checkHeaderSize(bytes: number): void {
  if (bytes <= MAX_HEADER_BYTES) return;
  throw new FormatError(
    `The .npy header takes ${bytes} bytes, but the limit is ${MAX_HEADER_BYTES}. Use fewer fields or shorter names.`,
  );
}

function notNpy(lead: string): FormatError {
  const cause = lead.startsWith('PK')
    ? 'they are a zip archive, such as an .npz file. Read it with fromNpz'
    : lead.startsWith('\x1f\x8b')
      ? 'they are compressed with gzip. Decompress them first'
      : lead[0] === '\x80' || /^(cnumpy|\([dl]p\d)/.test(lead)
        ? 'they are a Python pickle, which is never loaded. Save the array with numpy.save'
        : 'they do not start with the magic string "\\x93NUMPY"';
  return new FormatError(`The bytes are not a .npy file: ${cause}.`);
}

/** Whether bytes start as a .npy file does. */
export function hasMagic(bytes: Uint8Array): boolean {
  return latin1(bytes.subarray(0, MAGIC.length)) === MAGIC;
}

/** Reads the first {@link PREAMBLE_BYTES} of a file that is `fileSize` bytes long. */
export function readPreamble(bytes: Uint8Array, fileSize: number): Preamble {
  const lead = latin1(bytes);
  if (!MAGIC.startsWith(lead.slice(0, MAGIC.length))) throw notNpy(lead);
  if (bytes.length < PREAMBLE_BYTES) throw truncated('the header', PREAMBLE_BYTES, fileSize);
  const [version, minor] = [bytes[6], bytes[7]];
  if (version < 1 || version > 3 || minor !== 0) {
    throw new FormatError(
      `The .npy file has format version ${version}.${minor}, but only 1.0, 2.0 and 3.0 can be read.`,
    );
  }
  const data = new DataView(bytes.buffer, bytes.byteOffset);
  const start = version === 1 ? 10 : 12;
  const end = start + (version === 1 ? data.getUint16(8, true) : data.getUint32(8, true));
  if (end > fileSize) throw truncated('the header', end, fileSize);
  checkHeaderSize(end);
  return { version, start, end };
}

function decode(bytes: Uint8Array, version: number): string {
  const text = version < 3 ? latin1(bytes) : decodeUtf8(bytes);
  if (text === undefined) throw new FormatError('The .npy header is malformed: it is not UTF-8.');
  return text;
}

function holdsObjects(descr: Literal | undefined): boolean {
  if (typeof descr === 'string') return /(^|[^A-Za-z])(O|object)/.test(descr);
  return (
    Array.isArray(descr) && descr.some((field) => Array.isArray(field) && holdsObjects(field[1]))
  );
}

function readDType(descr: Literal | undefined): DType {
  if (holdsObjects(descr)) {
    throw new FormatError(
      'The .npy file holds pickled Python objects, which are never loaded. Save it with a numeric, string or record dtype.',
    );
  }
  try {
    return parseDescr(descr);
  } catch (cause) {
    if (!(cause instanceof ArrayBorrowError)) throw cause;
    throw new FormatError(`The dtype of the .npy file cannot be read. ${cause.message}`, { cause });
  }
}

function isLength(axis: Literal): axis is number {
  return Number.isSafeInteger(axis) && (axis as number) >= 0;
}

/** Reads the text of a header. */
export function readHeader(bytes: Uint8Array, version: number): Header {
  const entries = parseLiteral(decode(bytes, version));
  const keys = ['descr', 'fortran_order', 'shape'];
  if (!(entries instanceof Map) || entries.size !== 3 || !keys.every((key) => entries.has(key))) {
    throw new FormatError(
      "The .npy header is malformed: it must be a dict of 'descr', 'fortran_order' and 'shape'.",
    );
  }
  const [descr, isFortran, shape] = keys.map((key) => entries.get(key));
  if (typeof isFortran !== 'boolean') {
    throw new FormatError(
      `The .npy header is malformed: 'fortran_order' is ${show(isFortran)}, not True or False.`,
    );
  }
  if (!Array.isArray(shape) || shape.length > MAX_RANK || !shape.every(isLength)) {
    throw new FormatError(
      `The .npy header is malformed: 'shape' must be a tuple of at most ${MAX_RANK} integers from 0 to 2^53 - 1.`,
    );
  }
  return { dtype: readDType(descr), shape, order: isFortran ? 'F' : 'C' };
}

function descrLiteral(descr: Descr): string {
  if (typeof descr === 'string') return stringLiteral(descr);
  const fields = (descr as DescrField[]).map(([name, type, shape]) => {
    const parts = [stringLiteral(name as string), descrLiteral(type)];
    return tupleLiteral(shape ? [...parts, tupleLiteral(shape as number[])] : parts);
  });
  return `[${fields.join(', ')}]`;
}

/** All of a file that comes before its elements: by default, in the oldest version that serves. */
export function writeHeader({ dtype, shape, order }: Header, wanted?: NpyVersion): Uint8Array {
  const growing = shape.at(order === 'F' ? -1 : 0);
  const text =
    `{'descr': ${descrLiteral(toDescr(dtype))}, ` +
    `'fortran_order': ${order === 'F' ? 'True' : 'False'}, 'shape': ${tupleLiteral(shape)}, }` +
    ' '.repeat(growing === undefined ? 0 : GROWTH_DIGITS - `${growing}`.length);
  const narrow = toLatin1(text);
  const isUtf8 = wanted ? wanted === 3 : narrow !== text;
  const bytesOf = (latin: string): Uint8Array => Uint8Array.from(latin, (one) => one.charCodeAt(0));
  const body = isUtf8 ? encodeUtf8(text) : bytesOf(narrow);
  const endFrom = (start: number): number =>
    (Math.floor((start + body.length + 1) / DATA_ALIGNMENT) + 1) * DATA_ALIGNMENT;
  const fitsVersion1 = endFrom(10) - 10 <= 0xffff;
  const version = wanted ?? (isUtf8 ? 3 : fitsVersion1 ? 1 : 2);
  if (version === 1 && !fitsVersion1) {
    throw new FormatError(
      `The header takes ${body.length} bytes, too many for version 1 of .npy. Leave the version out.`,
    );
  }
  const start = version === 1 ? 10 : 12;
  checkHeaderSize(endFrom(start));
  const bytes = new Uint8Array(endFrom(start)).fill(0x20);
  bytes.set([...bytesOf(MAGIC), version, 0]);
  // In version 1 the text then overwrites the two upper bytes of the length, which are zero.
  new DataView(bytes.buffer).setUint32(8, bytes.length - start, true);
  bytes.set(body, start);
  bytes[bytes.length - 1] = 0x0a;
  return bytes;
}
