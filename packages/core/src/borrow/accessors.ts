// biome-ignore-all lint/complexity/noArguments: a rest parameter would allocate on each call
/**
 * A guard's `get` and `set`, specialised by dtype and rank.
 *
 * One shared method would see every dtype a program uses, and engines would then stop inlining it and
 * box each number it returns. So each view carries functions made for it, which a loop's call site sees
 * as constants, and its layout as small integers in one flat object. These functions serve the plain
 * case and hand all else, errors included, to the guard. They must stay short to be inlined.
 */
import type { DType } from '../dtype/index.js';
import { WRITE } from '../ledger/protocol.js';
import { type Arrays, PLAIN, type PlainName } from '../memory/arrays.js';
import type { Layout } from '../view/layout.js';
import type { Guard } from './guard.js';

interface Methods {
  readonly get: (this: Guard, i: number, j: number, k: number) => unknown;
  readonly set: (this: Guard, i: number, j: number, k: number, l: number) => void;
}

/** The `get` and `set` of one view. Only the specialised ones read the numbers, which count elements. */
export class Accessors {
  readonly get: Methods['get'];
  readonly set: Methods['set'];
  readonly arrays: Arrays;
  readonly offset: number;
  readonly length0: number;
  readonly length1: number;
  readonly length2: number;
  readonly stride0: number;
  readonly stride1: number;
  readonly stride2: number;

  constructor(type: DType, layout: Layout) {
    const { get, set } = methodsOf(type, layout);
    const { memory, byteOffset, shape, byteStrides, itemsize } = layout;
    this.get = get;
    this.set = set;
    this.arrays = memory.arrays;
    this.offset = (byteOffset / itemsize) | 0;
    this.length0 = shape[0] | 0;
    this.length1 = shape[1] | 0;
    this.length2 = shape[2] | 0;
    this.stride0 = (byteStrides[0] / itemsize) | 0;
    this.stride1 = (byteStrides[1] / itemsize) | 0;
    this.stride2 = (byteStrides[2] / itemsize) | 0;
  }
}

const INT32_LIMIT = 2 ** 31;

/** For any dtype, rank and memory. */
const GENERAL: Methods = {
  get(...index: unknown[]) {
    return this.read(this.locate(index));
  },
  set(...indexAndValue: unknown[]) {
    this.write(indexAndValue);
  },
};

type Within = (index: number, length: number) => boolean;
type Indexed<T> = (of: Accessors, i: number, j: number, k: number) => T;

/**
 * Makes the function that says whether an index is plain and in range. `within` is passed in because
 * a bundled module's own variables are not constants.
 */
function coversFor(rank: number, within: Within): Indexed<boolean> {
  if (rank === 1) return (of, i) => within(i, of.length0);
  if (rank === 2) return (of, i, j) => within(i, of.length0) && within(j, of.length1);
  return (of, i, j, k) => within(i, of.length0) && within(j, of.length1) && within(k, of.length2);
}

/** Makes the function that gives the position in its typed array of an element that is covered. */
function positionFor(rank: number): Indexed<number> {
  if (rank === 1) return (of, i) => (of.offset + Math.imul(i, of.stride0)) | 0;
  if (rank === 2) {
    return (of, i, j) => (of.offset + Math.imul(i, of.stride0) + Math.imul(j, of.stride1)) | 0;
  }
  return (of, i, j, k) =>
    (of.offset + Math.imul(i, of.stride0) + Math.imul(j, of.stride1) + Math.imul(k, of.stride2)) |
    0;
}

/** The arguments of a call, of which only the first few matter, as a list of the right length. */
function listOf(length: number, ...first: unknown[]): unknown[] {
  return Object.assign(first, { length });
}

function specialise({ name, kind, itemsize }: DType, rank: number): Methods {
  const [length, load, store] = PLAIN[name as PlainName];
  const positionOf = positionFor(rank);
  const covers = coversFor(
    rank,
    (index, count) =>
      typeof index === 'number' && (index | 0) === index && index >>> 0 < count >>> 0,
  );
  const least = kind === 'int' ? -(2 ** (8 * itemsize - 1)) : 0;
  const most = least + 2 ** (8 * itemsize) - 1;
  const fits: (value: number) => boolean =
    kind === 'float'
      ? (value) => typeof value === 'number'
      : (value) => Number.isInteger(value) && value >= least && value <= most;
  return {
    get(i, j, k) {
      const of = this.view.accessors;
      if (arguments.length === rank && this.access !== 0 && covers(of, i, j, k)) {
        const at = positionOf(of, i, j, k);
        if (at < length(of.arrays)) return load(of.arrays, at);
      }
      // Only the position comes from the slow path: an element that did would have to be boxed.
      return load(of.arrays, (this.locate(listOf(arguments.length, i, j, k)) / itemsize) | 0);
    },
    set(i, j, k, l) {
      const of = this.view.accessors;
      const value = rank === 1 ? j : rank === 2 ? k : l;
      const allowed = arguments.length - 1 === rank && this.access === WRITE;
      if (allowed && fits(value) && covers(of, i, j, k)) {
        const at = positionOf(of, i, j, k);
        if (at < length(of.arrays)) return store(of.arrays, at, value);
      }
      this.write(listOf(arguments.length, i, j, k, l));
    },
  };
}

const specialised: Record<string, Methods[] | undefined> = {};

function methodsOf(type: DType, { memory, byteOffset, end, shape, byteStrides }: Layout): Methods {
  const rank = shape.length;
  const plain =
    type.isNative &&
    type.name in PLAIN &&
    rank >= 1 &&
    rank <= 3 &&
    end < INT32_LIMIT &&
    byteOffset % type.itemsize === 0 &&
    shape.every((length, axis) => length < INT32_LIMIT && byteStrides[axis] % type.itemsize === 0);
  if (!plain || !memory.expose(type.name as PlainName, end)) return GENERAL;
  const byRank = specialised[type.name] ?? [];
  specialised[type.name] = byRank;
  byRank[rank] ??= specialise(type, rank);
  return byRank[rank];
}
