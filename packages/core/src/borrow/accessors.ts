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

/** The arguments of a call, of which only the first few matter, as a list of the right length. */
function listOf(length: number, ...first: unknown[]): unknown[] {
  return Object.assign(first, { length });
}

/**
 * Each rank is spelled out. An engine inlines only so much code into one function, and needs two copies
 * of it for a nested loop that is already running. Helpers for the index, or `Math.imul`, would pass
 * that limit, and make such a loop several times slower.
 */
function specialise({ name, kind, itemsize }: DType, rank: number): Methods {
  const [length, load, store] = PLAIN[name as PlainName];
  const least = kind === 'int' ? -(2 ** (8 * itemsize - 1)) : 0;
  const most = least + 2 ** (8 * itemsize) - 1;
  const fits: (value: number) => boolean =
    kind === 'float'
      ? (value) => typeof value === 'number'
      : (value) => Number.isInteger(value) && value >= least && value <= most;
  // Only the position comes from the slow path: an element that did would have to be boxed.
  const find = (guard: Guard, count: number, ...first: unknown[]): number =>
    (guard.locate(listOf(count, ...first)) / itemsize) | 0;
  if (rank === 1)
    return {
      get(i) {
        const of = this.view.accessors;
        const count = arguments.length;
        const { arrays } = of;
        if (
          count === 1 &&
          this.access !== 0 &&
          typeof i === 'number' &&
          i >>> 0 === i &&
          i < of.length0
        ) {
          const at = (of.offset + i * of.stride0) | 0;
          if (at < length(arrays)) return load(arrays, at);
        }
        return load(arrays, find(this, count, i));
      },
      set(i, value) {
        const of = this.view.accessors;
        const count = arguments.length;
        if (
          count === 2 &&
          this.access === WRITE &&
          fits(value) &&
          typeof i === 'number' &&
          i >>> 0 === i &&
          i < of.length0
        ) {
          const at = (of.offset + i * of.stride0) | 0;
          const { arrays } = of;
          if (at < length(arrays)) return store(arrays, at, value);
        }
        this.write(listOf(count, i, value));
      },
    };
  if (rank === 2)
    return {
      get(i, j) {
        const of = this.view.accessors;
        const count = arguments.length;
        const { arrays } = of;
        if (
          count === 2 &&
          this.access !== 0 &&
          typeof i === 'number' &&
          i >>> 0 === i &&
          i < of.length0 &&
          typeof j === 'number' &&
          j >>> 0 === j &&
          j < of.length1
        ) {
          const at = (of.offset + i * of.stride0 + j * of.stride1) | 0;
          if (at < length(arrays)) return load(arrays, at);
        }
        return load(arrays, find(this, count, i, j));
      },
      set(i, j, value) {
        const of = this.view.accessors;
        const count = arguments.length;
        if (
          count === 3 &&
          this.access === WRITE &&
          fits(value) &&
          typeof i === 'number' &&
          i >>> 0 === i &&
          i < of.length0 &&
          typeof j === 'number' &&
          j >>> 0 === j &&
          j < of.length1
        ) {
          const at = (of.offset + i * of.stride0 + j * of.stride1) | 0;
          const { arrays } = of;
          if (at < length(arrays)) return store(arrays, at, value);
        }
        this.write(listOf(count, i, j, value));
      },
    };
  return {
    get(i, j, k) {
      const of = this.view.accessors;
      const count = arguments.length;
      const { arrays } = of;
      if (
        count === 3 &&
        this.access !== 0 &&
        typeof i === 'number' &&
        i >>> 0 === i &&
        i < of.length0 &&
        typeof j === 'number' &&
        j >>> 0 === j &&
        j < of.length1 &&
        typeof k === 'number' &&
        k >>> 0 === k &&
        k < of.length2
      ) {
        const at = (of.offset + i * of.stride0 + j * of.stride1 + k * of.stride2) | 0;
        if (at < length(arrays)) return load(arrays, at);
      }
      return load(arrays, find(this, count, i, j, k));
    },
    set(i, j, k, value) {
      const of = this.view.accessors;
      const count = arguments.length;
      if (
        count === 4 &&
        this.access === WRITE &&
        fits(value) &&
        typeof i === 'number' &&
        i >>> 0 === i &&
        i < of.length0 &&
        typeof j === 'number' &&
        j >>> 0 === j &&
        j < of.length1 &&
        typeof k === 'number' &&
        k >>> 0 === k &&
        k < of.length2
      ) {
        const at = (of.offset + i * of.stride0 + j * of.stride1 + k * of.stride2) | 0;
        const { arrays } = of;
        if (at < length(arrays)) return store(arrays, at, value);
      }
      this.write(listOf(count, i, j, k, value));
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
