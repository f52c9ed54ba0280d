import type { Solver } from '@arrayborrow/contract';
import { type Codec, checkObject, codecOf, type DType } from '../dtype/index.js';
import { createZeros } from '../view/allocate.js';
import type { NdView } from '../view/nd-view.js';
import { copyRun, gather } from './gather.js';

/** New memory that is filled from the front. Nobody else can reach it, so it takes no borrow. */
export class Output {
  private readonly codec: Codec | undefined;
  /** Made on first need, when the size is most often known. */
  private store: NdView | undefined;
  private count = 0;

  constructor(
    private readonly solver: Solver,
    private readonly type: DType,
  ) {
    this.codec = type.kind === 'object' ? undefined : codecOf(type);
  }

  /** How many more elements fit. */
  get room(): number {
    return (this.store?.size ?? 0) - this.count;
  }

  /** Makes room for `total` elements in all, or for `more` and as many again as there are. */
  grow(more: number, total: number | undefined): void {
    this.resize(Math.max(this.count + more, total ?? 2 * this.count));
  }

  /** Appends one element, for which there must be room. */
  push(value: unknown): void {
    const { data, items } = (this.store as NdView).layout.memory;
    if (items) items[this.count] = checkObject(this.type, value);
    else this.codec?.write(data, this.count * this.type.itemsize, value);
    this.count++;
  }

  /** Appends the elements of a view of this same dtype, bit for bit. */
  pushBytes(view: NdView): void {
    if (this.store) gather(view, this.store.layout.memory.data, this.count * this.type.itemsize);
    this.count += view.size;
  }

  /** The elements so far, in memory of just their size. */
  finish(shape: readonly number[]): NdView {
    const exact = this.store?.size === this.count ? this.store : this.resize(this.count);
    return shape.length === 1 ? exact : exact.reshape(shape);
  }

  private resize(size: number): NdView {
    const before = this.store?.layout.memory;
    this.store = createZeros(this.solver, size, { dtype: this.type });
    const { data, items } = this.store.layout.memory;
    if (items) for (let at = 0; at < this.count; at++) items[at] = before?.items?.[at];
    else if (before) copyRun(before.data, 0, data, 0, this.count * this.type.itemsize);
    return this.store;
  }
}
