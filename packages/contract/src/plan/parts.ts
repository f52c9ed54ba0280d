import type { ElementType, Operand } from '../kernels.js';
import type { Loop } from './axes.js';

/** Some of an operand's elements. It keeps following the whole operand's `data`. */
export class Part implements Operand {
  readonly #whole: Operand;
  readonly type: ElementType;
  readonly swapped: boolean;
  readonly itemsize: number;
  readonly byteOffset: number;
  readonly shape: readonly number[];
  readonly byteStrides: readonly number[];

  constructor(
    whole: Operand,
    byteOffset: number,
    shape: readonly number[],
    byteStrides: readonly number[],
  ) {
    this.#whole = whole;
    this.type = whole.type;
    this.swapped = whole.swapped;
    this.itemsize = whole.itemsize;
    this.byteOffset = byteOffset;
    this.shape = shape;
    this.byteStrides = byteStrides;
  }

  get data(): DataView {
    return this.#whole.data;
  }
}

/** A new one-dimensional operand with room for `count` elements of the type of `like`. */
export function scratchFor({ type, itemsize }: Operand, count: number): Operand {
  const data = new DataView(new ArrayBuffer(count * itemsize));
  const layout = { byteOffset: 0, shape: [count], byteStrides: [itemsize] };
  return { data, type, swapped: false, itemsize, ...layout };
}

/** The elements of `scratch` from index `start` on, laid out in C order with the given shape. */
export function packed(scratch: Operand, start: number, shape: readonly number[]): Operand {
  const strides = shape.slice();
  for (let axis = shape.length - 1, stride = scratch.itemsize; axis >= 0; axis--) {
    strides[axis] = stride;
    stride *= shape[axis];
  }
  return new Part(scratch, start * scratch.itemsize, shape, strides);
}

/** A box cut out of a {@link Loop}: a run along one axis, with all of every axis inside it. */
export interface Box extends Loop {
  /** The number of elements. */
  readonly count: number;
}

/** The largest box of at most `most` elements that starts at element number `start` of `loop`. */
export function boxAt(loop: Loop, start: number, most: number): Box {
  const { shape } = loop;
  let cut = shape.length - 1;
  let inner = 1;
  while (cut > 0 && inner * shape[cut] <= most && start % (inner * shape[cut]) === 0) {
    inner *= shape[cut--];
  }
  let rest = start / inner;
  const lengths = shape.slice(cut);
  lengths[0] = Math.min(Math.floor(most / inner), shape[cut] - (rest % shape[cut]));
  const offsets = loop.offsets.slice();
  for (let axis = cut; axis >= 0; axis--) {
    const index = rest % shape[axis];
    for (let k = 0; k < offsets.length; k++) offsets[k] += index * loop.strides[k][axis];
    rest = (rest - index) / shape[axis];
  }
  const strides = cut === 0 ? loop.strides : loop.strides.map((all) => all.slice(cut));
  return { shape: lengths, offsets, strides, count: lengths[0] * inner };
}

/** What `box` covers of `whole`, which is operand number `k` of its loop. */
export function partIn(box: Loop, k: number, whole: Operand): Operand {
  return new Part(whole, box.offsets[k], box.shape, box.strides[k]);
}
