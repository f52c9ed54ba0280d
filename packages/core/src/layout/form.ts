import type { Region, Solver } from '@arrayborrow/contract';
import { checkRank, sizeOf } from '../base/arguments.js';
import type { DType } from '../dtype/index.js';
import { footprintOf, movedFootprint } from '../ledger/footprint.js';
import type { Memory } from '../memory/memory.js';
import { type Accessors, accessorsOf, isIndexable } from './accessors.js';
import type { Layout } from './layout.js';
import { contiguousStrides } from './strides.js';

/** The region of a view's elements, once a sub-array dtype has become the last axes. */
function withSubArray(region: Region, { base, shape }: DType): Region {
  return {
    byteOffset: region.byteOffset,
    shape: [...region.shape, ...shape],
    byteStrides: [...region.byteStrides, ...contiguousStrides(shape, base.itemsize)],
    itemsize: base.itemsize,
  };
}

/**
 * All that describes a view except where it starts. A loop over rows, columns or tiles makes many views
 * of one form, and they share the work and the room that it takes.
 */
export class Form {
  readonly solver: Solver;
  readonly memory: Memory;
  /** Never a sub-array. */
  readonly dtype: DType;
  readonly shape: readonly number[];
  readonly byteStrides: readonly number[];
  readonly size: number;
  /** The layout of the first view that had this form. */
  readonly #first: Layout;
  #accessors: Accessors | undefined;
  // Frozen arrays are slow to make and to read, so these copies wait until someone asks.
  #frozenShape: readonly number[] | undefined;
  #frozenStrides: readonly number[] | undefined;

  constructor(solver: Solver, memory: Memory, type: DType, region: Region) {
    const { base } = type;
    const items = base === type ? region : withSubArray(region, type);
    checkRank(items.shape.length);
    this.solver = solver;
    this.memory = memory;
    this.dtype = base;
    this.shape = items.shape;
    this.byteStrides = items.byteStrides;
    this.size = sizeOf(items.shape);
    this.#first = footprintOf(items, memory);
  }

  /** Whether the elements lie end to end in some order of the axes. */
  get dense(): boolean {
    return this.#first.dense;
  }

  /** The shape as users get it. */
  get frozenShape(): readonly number[] {
    this.#frozenShape ??= Object.freeze([...this.shape]);
    return this.#frozenShape;
  }

  /** The strides as users get them. */
  get frozenStrides(): readonly number[] {
    this.#frozenStrides ??= Object.freeze([...this.byteStrides]);
    return this.#frozenStrides;
  }

  /** The layout of the view of this form that starts at `byteOffset`. */
  layoutAt(byteOffset: number): Layout {
    const first = this.#first;
    return byteOffset === first.byteOffset ? first : movedFootprint(first, byteOffset);
  }

  /** The `get` and `set` of the view of this form that has `layout`. */
  accessorsAt(layout: Layout): Accessors {
    if (this.#accessors !== undefined && isIndexable(layout)) return this.#accessors;
    const made = accessorsOf(this.dtype, layout);
    if (made.isShareable) this.#accessors = made;
    return made;
  }

  /** Whether these are its own axes. */
  has({ shape, byteStrides }: Region): boolean {
    if (shape.length !== this.shape.length) return false;
    for (let axis = 0; axis < shape.length; axis++) {
      if (shape[axis] !== this.shape[axis] || byteStrides[axis] !== this.byteStrides[axis])
        return false;
    }
    return true;
  }
}

/** The form of a view of `region`. It is that of the memory's newest view, if that fits. */
export function formOf(solver: Solver, memory: Memory, type: DType, region: Region): Form {
  const last = memory.newestForm as Form | undefined;
  if (last?.dtype === type && last.solver === solver && last.has(region)) return last;
  const form = new Form(solver, memory, type, region);
  memory.newestForm = form;
  return form;
}
