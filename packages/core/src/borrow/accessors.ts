/**
 * A guard's `get` and `set`, specialised by dtype and rank.
 *
 * One shared method would see every dtype a program uses, and engines would then stop inlining it and
 * box each number it returns. So each view carries functions made for it, which a loop's call site sees
 * as constants. They serve only the plain case; all else, errors included, goes to the guard.
 */
import { type Codec, codecOf, type DType } from '../dtype/index.js';
import { LITTLE_ENDIAN } from '../dtype/scalars.js';
import { WRITE } from '../ledger/protocol.js';
import type { Layout } from '../view/layout.js';
import type { Guard } from './guard.js';

type Read = Codec['read'];
/** Stores a value that needs no conversion, or returns false. */
type Write = (data: DataView, at: number, value: number) => unknown;

export interface Accessors {
  readonly read: Read;
  readonly get: (this: Guard, ...index: number[]) => unknown;
  readonly set: (this: Guard, ...indexAndValue: number[]) => void;
}

const isNumber = (value: unknown): boolean => typeof value === 'number';

/** Little-endian elements. Engines inline a `DataView` method only where it is called by name. */
const PLAIN: Readonly<Record<string, readonly [Read, Write] | undefined>> = {
  int8: [
    (d, at) => d.getInt8(at),
    (d, at, v) => isNumber(v) && (v << 24) >> 24 === v && d.setInt8(at, v),
  ],
  uint8: [
    (d, at) => d.getUint8(at),
    (d, at, v) => isNumber(v) && (v & 0xff) === v && d.setUint8(at, v),
  ],
  int16: [
    (d, at) => d.getInt16(at, true),
    (d, at, v) => isNumber(v) && (v << 16) >> 16 === v && d.setInt16(at, v, true),
  ],
  uint16: [
    (d, at) => d.getUint16(at, true),
    (d, at, v) => isNumber(v) && (v & 0xffff) === v && d.setUint16(at, v, true),
  ],
  int32: [
    (d, at) => d.getInt32(at, true),
    (d, at, v) => isNumber(v) && (v | 0) === v && d.setInt32(at, v, true),
  ],
  uint32: [
    (d, at) => d.getUint32(at, true),
    (d, at, v) => isNumber(v) && v >>> 0 === v && d.setUint32(at, v, true),
  ],
  float32: [
    (d, at) => d.getFloat32(at, true),
    (d, at, v) => isNumber(v) && d.setFloat32(at, v, true),
  ],
  float64: [
    (d, at) => d.getFloat64(at, true),
    (d, at, v) => isNumber(v) && d.setFloat64(at, v, true),
  ],
};

const within = (index: number, length: number): boolean =>
  typeof index === 'number' && index >>> 0 === index && index < length;

const present = ({ memory, end }: Layout): boolean => memory.probe.length >= end;

/** The byte offset of a plain index, or -1. There is one for each of the ranks 1 to 3. */
const OFFSETS: readonly ((layout: Layout, i: number, j: number, k: number) => number)[] = [
  ({ shape, byteStrides, byteOffset }, i) =>
    within(i, shape[0]) ? byteOffset + i * byteStrides[0] : -1,
  ({ shape, byteStrides, byteOffset }, i, j) =>
    within(i, shape[0]) && within(j, shape[1])
      ? byteOffset + i * byteStrides[0] + j * byteStrides[1]
      : -1,
  ({ shape, byteStrides, byteOffset }, i, j, k) =>
    within(i, shape[0]) && within(j, shape[1]) && within(k, shape[2])
      ? byteOffset + i * byteStrides[0] + j * byteStrides[1] + k * byteStrides[2]
      : -1,
];

function anyGet(this: Guard, ...index: unknown[]): unknown {
  return this.read(this.locate(index));
}

function anySet(this: Guard, ...indexAndValue: unknown[]): void {
  this.write(indexAndValue);
}

function specialise(read: Read, write: Write | undefined, rank: number): Accessors {
  const offsetOf = OFFSETS[rank - 1];
  if (!offsetOf) return { read, get: anyGet, set: anySet };
  function get(this: Guard, ...index: number[]): unknown {
    const { layout } = this.view;
    const plain = index.length === rank && this.access !== 0 && present(layout);
    let at = plain ? offsetOf(layout, index[0], index[1], index[2]) : -1;
    // Only the offset comes from the slow path: an element that did would have to be boxed.
    if (at < 0) at = this.locate(index);
    return read(layout.memory.data, at);
  }
  function set(this: Guard, ...args: number[]): void {
    const { layout } = this.view;
    const plain = args.length === rank + 1 && this.access === WRITE && present(layout);
    const at = plain ? offsetOf(layout, args[0], args[1], args[2]) : -1;
    if (at < 0 || (write as Write)(layout.memory.data, at, args[rank]) === false) this.write(args);
  }
  return { read, get, set: write ? set : anySet };
}

const cache = /* @__PURE__ */ new WeakMap<DType, Accessors[]>();

const NO_BYTES: Accessors = { read: () => undefined, get: anyGet, set: anySet };

export function accessorsOf(type: DType, rank: number): Accessors {
  if (type.kind === 'object') return NO_BYTES;
  let byRank = cache.get(type);
  if (byRank === undefined) {
    byRank = [];
    cache.set(type, byRank);
  }
  if (byRank[rank] === undefined) {
    const plain = type.isNative && LITTLE_ENDIAN ? PLAIN[type.name] : undefined;
    byRank[rank] = specialise(plain?.[0] ?? codecOf(type).read, plain?.[1], rank);
  }
  return byRank[rank];
}
