/**
 * A guard's `get` and `set`, specialised by dtype and rank.
 *
 * One shared method would see every dtype a program uses, and engines would then stop inlining it and
 * box each number it returns. So each view carries functions made for it, which a loop's call site sees
 * as constants, and its axes as small integers in one flat object. These functions serve the plain
 * case and hand all else, errors included, to the guard. They must stay short to be inlined.
 */
import type { Region } from '@arrayborrow/contract';
import type { DType } from '../dtype/index.js';
import { Arrays, arrayOver, type PlainName } from '../memory/arrays.js';
import type { Memory } from '../memory/memory.js';
import {
  type ElementGuard,
  type Elements,
  type Indexers,
  listOf,
  type Methods,
} from './accessor-parts.js';
import { converting, fitsOf, storageOf } from './element-kinds.js';
import { FIXED_LENGTH, RESIZABLE } from './generated/element-tables.js';
import { BY_RANK } from './generated/rank-methods.js';
import type { Layout } from './layout.js';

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

const NO_ELEMENTS: Elements = /* @__PURE__ */ new Uint8Array();

/** The `get` and `set` of a view. Only the specialised ones read the numbers, which count elements. */
export class Accessors {
  readonly get: Methods['get'];
  readonly set: Methods['set'];
  readonly arrays: Arrays;
  /** On a resizable buffer, an array that ends where the view does. It is empty while the buffer is shorter. */
  readonly ownArray: Elements;
  readonly length0: number;
  readonly length1: number;
  readonly length2: number;
  readonly length3: number;
  readonly stride0: number;
  readonly stride1: number;
  readonly stride2: number;
  readonly stride3: number;

  constructor(
    { get, set }: Methods,
    { shape, byteStrides, itemsize }: Omit<Region, 'byteOffset'>,
    arrays: Arrays,
    ownArray: Elements = NO_ELEMENTS,
  ) {
    const rank = shape.length;
    const shift = shiftOf(itemsize);
    this.get = get;
    this.set = set;
    this.arrays = arrays;
    this.ownArray = ownArray;
    this.length0 = rank > 0 ? shape[0] | 0 : 0;
    this.length1 = rank > 1 ? shape[1] | 0 : 0;
    this.length2 = rank > 2 ? shape[2] | 0 : 0;
    this.length3 = rank > 3 ? shape[3] | 0 : 0;
    this.stride0 = rank > 0 ? byteStrides[0] >> shift : 0;
    this.stride1 = rank > 1 ? byteStrides[1] >> shift : 0;
    this.stride2 = rank > 2 ? byteStrides[2] >> shift : 0;
    this.stride3 = rank > 3 ? byteStrides[3] >> shift : 0;
  }

  /** Whether they serve any view with the same axes, dtype and memory that {@link isIndexable}. */
  get isShareable(): boolean {
    return this !== GENERAL_ACCESSORS && this.ownArray === NO_ELEMENTS;
  }
}

/** Accessors that suit any view. A field that starts with them, not `undefined`, needs no check of its type. */
export const GENERAL_ACCESSORS: Accessors = /* @__PURE__ */ new Accessors(
  GENERAL,
  { shape: [], byteStrides: [], itemsize: 1 },
  /* @__PURE__ */ new Arrays(),
);

function shiftOf(itemsize: number): number {
  return 31 - Math.clz32(itemsize);
}

/** Whether a 32-bit index into a typed array reaches the view's start. The item size is a power of two. */
export function isIndexable({ byteOffset, end, itemsize }: Layout): boolean {
  return end > 0 && end < INT32_LIMIT && (byteOffset & (itemsize - 1)) === 0;
}

/** Whether the rank has methods, and each step is a whole number of elements. */
function hasPlainAxes({ shape, byteStrides, itemsize }: Layout): boolean {
  for (let axis = 0; axis < shape.length; axis++) {
    if (shape[axis] >= INT32_LIMIT || (byteStrides[axis] & (itemsize - 1)) !== 0) return false;
  }
  return shape.length > 0 && shape.length <= BY_RANK.length;
}

export function accessorsOf(type: DType, layout: Layout): Accessors {
  const { memory, end, shape } = layout;
  const family = isIndexable(layout) && hasPlainAxes(layout) ? familyOf(type) : undefined;
  if (!family) return GENERAL_ACCESSORS;
  const isFixed = memory.expose(family.storage, end);
  const own = isFixed ? NO_ELEMENTS : arrayOfResizable(memory, family.storage, end);
  if (!own) return GENERAL_ACCESSORS;
  return new Accessors(family.methods(shape.length, isFixed), layout, memory.arrays, own);
}

/** A typed array over the first `end` bytes, if the memory is a resizable buffer that has them now. */
function arrayOfResizable(memory: Memory, storage: PlainName, end: number): Elements | undefined {
  const buffer = memory.owner as ArrayBuffer & { readonly growable?: boolean };
  const fits = (buffer.resizable || buffer.growable) && buffer.byteLength >= end;
  return fits ? arrayOver(buffer, storage, end) : undefined;
}

/** The specialised methods of one dtype. */
interface Family {
  readonly storage: PlainName;
  methods(rank: number, isFixed: boolean): Methods;
}

const families = /* @__PURE__ */ new Map<string, Family>();

function familyOf(type: DType): Family | undefined {
  return type.isNative ? (families.get(type.name) ?? newFamily(type)) : undefined;
}

function newFamily(type: DType): Family | undefined {
  const storage = storageOf(type);
  if (!storage) return undefined;
  const made: Methods[] = new Array(2 * BY_RANK.length);
  const methods = (rank: number, isFixed: boolean): Methods => {
    const at = 2 * rank - (isFixed ? 2 : 1);
    made[at] ??= specialise(type, (isFixed ? FIXED_LENGTH : RESIZABLE)[storage], rank);
    return made[at];
  };
  const family = { storage, methods };
  families.set(type.name, family);
  return family;
}

function specialise(type: DType, indexers: Indexers, rank: number): Methods {
  const { itemsize } = type;
  // Only the position comes from the slow path: an element that did would have to be boxed.
  const find = (guard: ElementGuard, count: number, ...first: unknown[]): number =>
    (guard.locate(listOf(count, ...first)) / itemsize) | 0;
  return BY_RANK[rank - 1](...converting(type, indexers), fitsOf(type), find, shiftOf(itemsize));
}
