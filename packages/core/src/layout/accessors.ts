/**
 * A guard's `get` and `set`, specialised by dtype and rank.
 *
 * One shared method would see every dtype a program uses, and engines would then stop inlining it and
 * box each number it returns. So each view carries functions made for it, which a loop's call site sees
 * as constants, and its layout as small integers in one flat object. These functions serve the plain
 * case and hand all else, errors included, to the guard. They must stay short to be inlined.
 */
import type { DType } from '../dtype/index.js';
import { type Arrays, PLAIN, type PlainName } from '../memory/arrays.js';
import { type ElementGuard, listOf, type Methods } from './accessor-parts.js';
import { BY_RANK } from './generated/rank-methods.js';
import type { Layout } from './layout.js';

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

function specialise({ name, kind, itemsize }: DType, rank: number): Methods {
  const [length, load, store] = PLAIN[name as PlainName];
  const least = kind === 'int' ? -(2 ** (8 * itemsize - 1)) : 0;
  const most = least + 2 ** (8 * itemsize) - 1;
  const fits: (value: number) => boolean =
    kind === 'float'
      ? (value) => typeof value === 'number'
      : (value) => Number.isInteger(value) && value >= least && value <= most;
  // Only the position comes from the slow path: an element that did would have to be boxed.
  const find = (guard: ElementGuard, count: number, ...first: unknown[]): number =>
    (guard.locate(listOf(count, ...first)) / itemsize) | 0;
  return BY_RANK[rank - 1](length, load, store, fits, find);
}

const specialised: Record<string, Methods[] | undefined> = {};

function methodsOf(type: DType, { memory, byteOffset, end, shape, byteStrides }: Layout): Methods {
  const rank = shape.length;
  const plain =
    type.isNative &&
    type.name in PLAIN &&
    rank >= 1 &&
    rank <= BY_RANK.length &&
    end < INT32_LIMIT &&
    byteOffset % type.itemsize === 0 &&
    shape.every((length, axis) => length < INT32_LIMIT && byteStrides[axis] % type.itemsize === 0);
  if (!plain || !memory.expose(type.name as PlainName, end)) return GENERAL;
  const byRank = specialised[type.name] ?? [];
  specialised[type.name] = byRank;
  byRank[rank] ??= specialise(type, rank);
  return byRank[rank];
}
