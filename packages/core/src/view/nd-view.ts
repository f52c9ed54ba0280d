// biome-ignore-all lint/suspicious/noTsIgnore: the compiler cannot prove variance through conditional types, and the directive must also hold in the emitted declarations

import type { Region, Solver } from '@arrayborrow/contract';
import { axisOf, integer } from '../base/arguments.js';
import type { BorrowMode } from '../base/borrow-info.js';
import { DTypeError, LimitError } from '../base/errors.js';
import { DISPOSE, INSPECT } from '../base/host.js';
import { refuseIndices } from '../base/no-index.js';
import { show, showList } from '../base/text.js';
import { type AcquireOptions, acquireOne } from '../borrow/acquire.js';
import { claim } from '../borrow/claims.js';
import { guardOf } from '../borrow/guard.js';
import { iterate, type Values } from '../borrow/iterator.js';
import { leaseOf } from '../borrow/lease.js';
import { type BorrowOptions, labelOf } from '../borrow/options.js';
import { endStranded, stranded } from '../borrow/stranded.js';
import { takeGuard, tryGuard } from '../borrow/take.js';
import {
  type BaseId,
  type DType,
  type DTypeId,
  type DTypeSpec,
  dtype,
  type ElementOf,
  type FieldId,
  type FieldName,
  type FixedId,
  type FixedSpec,
  type IdOf,
  type SubShape,
} from '../dtype/index.js';
import { type Accessors, GENERAL_ACCESSORS } from '../layout/accessors.js';
import type { HandedOut } from '../layout/base-view.js';
import { type Form, formOf } from '../layout/form.js';
import { DISTINCT, type Layout, READ_ONLY, type Writability } from '../layout/layout.js';
import type { Axes, RankOf, RankPlus, ShapeSpec } from '../layout/rank.js';
import { broadcastRegion, reshapeRegion, resizeItems, transposeRegion } from '../layout/reshape.js';
import { rangeOfAxis, type SlicedRank, type SliceSpec, sliceRegion } from '../layout/slice.js';
import { isContiguous, type Order, orderOf } from '../layout/strides.js';
import { READ, WRITE } from '../ledger/protocol.js';
import { LEND, VIEW, type ViewDescription } from '../memory/exchange.js';
import type { Memory } from '../memory/memory.js';
import { disposers } from './disposal.js';
import type { Lease, ReadGuard, WriteGuard } from './guard-types.js';

/** This many pieces take about 400 MB. */
const MAX_CHUNKS = 2 ** 22;
/**
 * Past this many, pieces work out their layout on first use. Fewer pieces do so at once, because
 * engines compile the test for a missing layout to nothing as long as no view has lacked one.
 */
const MAX_EAGER_CHUNKS = 2 ** 18;

/** A view of dtype `D` and rank `R`, once a sub-array dtype has become trailing axes. */
export type ViewOf<D extends DTypeId, R extends number> = NdView<
  BaseId<D>,
  RankPlus<R, SubShape<D>>
>;

/**
 * An immutable description of strided elements in memory. It gives no access to them: borrow it for
 * that. Every method that returns a view shares the memory and copies nothing.
 *
 * @typeParam D - The dtype, such as `'float64'`.
 * @typeParam R - The number of axes, or `number` if it is not known until run time.
 */
export class NdView<
  /** @ts-ignore covariant */
  out D extends DTypeId = DTypeId,
  /** @ts-ignore covariant */
  out R extends number = number,
> {
  /** @internal */
  readonly form: Form;
  /** @internal `byteOffset`. Named `offset`, it would be refused when a view serves as options. */
  readonly position: number;
  /** @internal Engines know the type of a public field, and would test that of a private one in `get`. */
  readonly accessors: Accessors;
  /** @internal Inherited by derived views. It proves to `narrow` that one lies within another. */
  origin: object | undefined = undefined;
  /** @internal */
  writability: Writability;
  // What is worked out on first need is private, so that freezing or comparing views does not touch it.
  // Each field adds 32 MB to the most pieces that `chunks` makes.
  #layout: Layout | undefined;
  #handedOut: HandedOut | undefined;
  #argument: object | undefined;

  static {
    refuseIndices(NdView.prototype, [
      'form',
      'position',
      'accessors',
      'origin',
      'writability',
      LEND,
    ]);
  }

  /** @internal The caller answers for `region` lying within `memory`. A lazy view stays small until used. */
  constructor(
    solver: Solver,
    memory: Memory,
    type: DType,
    region: Region,
    writability: Writability,
    isLazy = false,
  ) {
    const form = formOf(solver, memory, type, region);
    this.form = form;
    this.position = region.byteOffset;
    this.writability = writability !== READ_ONLY && form.dense ? DISTINCT : writability;
    const layout = isLazy ? undefined : form.layoutAt(region.byteOffset);
    this.accessors = layout ? form.accessorsAt(layout) : GENERAL_ACCESSORS;
    this.#layout = layout;
  }

  /** @internal A `#` method would add a field to each view. */
  private layOut(): Layout {
    const layout = this.form.layoutAt(this.position);
    // A frozen view refuses this, and keeps the general accessors.
    Reflect.set(this, 'accessors', this.form.accessorsAt(layout));
    this.#layout = layout;
    return layout;
  }

  /** @internal */
  get layout(): Layout {
    return this.#layout ?? this.layOut();
  }

  /** @internal */
  get solver(): Solver {
    return this.form.solver;
  }

  /** How each element is laid out. */
  get dtype(): DType<D> {
    return this.form.dtype as DType<D>;
  }

  /** The length of each axis. */
  get shape(): Readonly<Axes<R>> {
    return this.form.frozenShape as Axes<R>;
  }

  /** The distance in bytes between neighbours along each axis. */
  get byteStrides(): Readonly<Axes<R>> {
    return this.form.frozenStrides as Axes<R>;
  }

  /** Where the element at index zero starts, counted from the start of the underlying buffer. */
  get byteOffset(): number {
    return this.position;
  }

  /** The number of elements. */
  get size(): number {
    return this.form.size;
  }

  /** The number of axes. */
  get ndim(): R {
    return this.form.shape.length as R;
  }

  /** False after `{ writeable: false }`, `asReadonly` or `broadcastTo`, and for every view made from such a view. */
  get writeable(): boolean {
    return this.writability !== READ_ONLY;
  }

  /**
   * Whether the elements lie end to end in row-major order (`'C'`, the default) or in column-major order
   * (`'F'`). That is then their order in `typedArray()`. A view can be both, as one of rank 1 is.
   *
   * @throws {@link LayoutError} for any other order.
   * @example
   * ```ts
   * zeros([2, 3]).transpose().isContiguous('F'); // true
   * ```
   */
  isContiguous(order: Order = 'C'): boolean {
    return isContiguous(this.form.layoutAt(this.position), orderOf(order));
  }

  /**
   * Takes part of the view as NumPy's basic indexing does, with one spec for each axis.
   *
   * @throws {@link LayoutError} for a malformed spec, an index out of range, or too many specs.
   * @example
   * ```ts
   * image.slice('0:8', '::-1', 0); // image[0:8, ::-1, 0]
   * ```
   */
  slice<const Specs extends readonly SliceSpec[]>(
    ...specs: Specs
  ): NdView<D, SlicedRank<R, Specs>> {
    return this.derive(sliceRegion(this.layout, specs));
  }

  /**
   * Reorders the axes. With no argument it reverses them.
   *
   * @throws {@link LayoutError} unless each axis is named once.
   */
  transpose(...axes: number[] | [axes: readonly number[]]): NdView<D, R> {
    return this.derive(transposeRegion(this.layout, axes.length > 1 ? axes : axes[0]));
  }

  /**
   * Gives the elements, taken in row-major order, another shape. One length may be -1.
   *
   * @throws {@link LayoutError} if the size would change, or if that would take a copy.
   */
  reshape<const S extends readonly number[]>(shape: S): NdView<D, S['length']>;
  /** Takes the lengths as separate arguments. */
  reshape<const S extends readonly [number, ...number[]]>(...shape: S): NdView<D, S['length']>;
  reshape(...shape: unknown[]): NdView<D> {
    return this.derive(reshapeRegion(this.layout, shape.length > 1 ? shape : shape[0]));
  }

  /**
   * Repeats the view along new leading axes and axes of length 1. The result is not writeable.
   *
   * @throws {@link LayoutError} if the shapes do not broadcast.
   */
  broadcastTo<const S extends ShapeSpec>(shape: S): NdView<D, RankOf<S>> {
    return this.derive(broadcastRegion(this.layout, shape), this.form.dtype, READ_ONLY);
  }

  /** Sees the same bytes as a dtype of fixed size, which may be a type parameter. */
  reinterpret<E extends FixedId>(spec: FixedSpec<E>): NdView<E, R>;
  /**
   * Sees the same bytes as another dtype. A change of item size changes the last axis's length.
   *
   * @throws {@link LayoutError} if the size differs and the last axis is not contiguous and divisible.
   * @throws {@link DTypeError} between `'object'` and a dtype of bytes.
   */
  reinterpret<const S extends DTypeSpec>(spec: S): ViewOf<IdOf<S>, R>;
  reinterpret(spec: DTypeSpec): NdView {
    const type: DType = dtype(spec);
    if ((type.kind === 'object') !== (this.form.dtype.kind === 'object')) {
      throw new DTypeError(
        `Cannot reinterpret ${this.form.dtype} as ${type}: objects have no bytes. Convert with array().`,
      );
    }
    return this.derive(resizeItems(this.layout, type.itemsize), type);
  }

  /**
   * One field of every record. A sub-array field adds its axes to the end.
   *
   * @throws {@link DTypeError} if the dtype has no such field.
   */
  field<Name extends FieldName<D>>(name: Name): ViewOf<FieldId<D, Name>, R> {
    const field = this.form.dtype.fields?.find((candidate) => candidate.name === name);
    if (!field) throw new DTypeError(`There is no field ${show(name)} in ${this.form.dtype}.`);
    const { byteOffset, shape, byteStrides } = this.layout;
    const start = this.form.size ? byteOffset + field.offset : byteOffset;
    return this.derive(
      { byteOffset: start, shape, byteStrides, itemsize: field.dtype.itemsize },
      field.dtype,
    );
  }

  /** The same view, which refuses write borrows. */
  asReadonly(): NdView<D, R> {
    return this.derive(this.layout, this.form.dtype, READ_ONLY);
  }

  /**
   * Cuts an axis into `count` pieces as `numpy.array_split` does: the first ones take the remainder.
   *
   * @throws {@link LayoutError} for an axis that does not exist or a count below 1.
   * @throws {@link LimitError} for more than 2^22 pieces.
   */
  chunks(axis: number, count: number): NdView<D, R>[] {
    const along = axisOf(axis, this.ndim);
    if (integer(count, 'The number of chunks', 1) > MAX_CHUNKS) {
      throw new LimitError(`Cannot make ${count} chunks: the limit is ${MAX_CHUNKS}.`);
    }
    const length = this.layout.shape[along];
    const edge = (i: number): number =>
      i * Math.floor(length / count) + Math.min(i, length % count);
    const { solver, memory, dtype } = this.form;
    const isLazy = count > MAX_EAGER_CHUNKS;
    return Array.from({ length: count }, (_, i) => {
      const region = rangeOfAxis(this.layout, along, edge(i), edge(i + 1));
      const piece = new NdView<D, R>(solver, memory, dtype, region, this.writability, isLazy);
      piece.origin = this.origin;
      return piece;
    });
  }

  /**
   * Borrows the view for reading, at once.
   *
   * @throws {@link BorrowConflictError} if a write borrow shares a byte with it.
   * @throws {@link DetachedBufferError} if its memory is gone.
   */
  readonly(options?: BorrowOptions): ReadGuard<D, R> {
    return takeGuard(this, READ, options);
  }

  /**
   * Borrows the view for reading and writing, at once.
   *
   * @throws {@link BorrowConflictError} if any borrow shares a byte with it.
   * @throws {@link NotWriteableError} if it is read-only, frozen or overlaps itself.
   * @throws {@link DetachedBufferError} if its memory is gone.
   */
  readwrite(options?: BorrowOptions): WriteGuard<D, R> {
    return takeGuard(this, WRITE, options);
  }

  /** Like {@link NdView.readonly}, but a conflict gives `undefined` and builds no error. */
  tryReadonly(options?: BorrowOptions): ReadGuard<D, R> | undefined {
    return tryGuard(this, READ, options);
  }

  /** Like {@link NdView.readwrite}, but a conflict gives `undefined` and builds no error. */
  tryReadwrite(options?: BorrowOptions): WriteGuard<D, R> | undefined {
    return tryGuard(this, WRITE, options);
  }

  /**
   * Borrows the view as soon as no borrow and no earlier waiter, in any thread, conflicts with it.
   *
   * It rejects with the signal's reason on abort, with {@link NotWriteableError} if the bytes are or
   * become unwriteable, with {@link DetachedBufferError} if they are gone, and with
   * {@link LimitError} if a shared ledger is full.
   *
   * @example
   * ```ts
   * using tile = await image.acquire('readwrite', { signal: AbortSignal.timeout(1000) });
   * ```
   */
  acquire(mode: 'readwrite', options?: AcquireOptions): Promise<WriteGuard<D, R>>;
  /** Waits for a read borrow. */
  acquire(mode: 'readonly', options?: AcquireOptions): Promise<ReadGuard<D, R>>;
  /** Waits for a borrow whose mode is not known until run time. */
  acquire(mode: BorrowMode, options?: AcquireOptions): Promise<ReadGuard<D, R> | WriteGuard<D, R>>;
  acquire(mode: BorrowMode, options?: AcquireOptions): Promise<unknown> {
    return acquireOne(this, mode, options);
  }

  /**
   * Iterates over the elements in row-major order, under a read borrow that starts now and ends when
   * the iterator is exhausted, left early or disposed.
   *
   * @throws {@link BorrowConflictError} if a write borrow shares a byte with the view.
   */
  values(options?: BorrowOptions): Values<ElementOf<D>> {
    const granted = claim(this, READ, labelOf(options));
    try {
      return iterate(guardOf(this, granted, options), true);
    } catch (error) {
      stranded[stranded.length] = granted;
      endStranded();
      throw error;
    }
  }

  /**
   * Takes a weak read, which blocks nobody and goes stale once its bytes are borrowed for writing.
   *
   * @throws {@link BorrowConflictError} if a write borrow shares a byte with the view right now.
   */
  lease(options?: BorrowOptions): Lease<D, R> {
    return leaseOf(this, options) as unknown as Lease<D, R>;
  }

  /** The dtype and shape, such as `float64[2, 3]`. */
  toString(): string {
    return this.form.dtype + showList(this.form.shape);
  }

  /** The description as plain data, for `JSON.stringify`. It has none of the elements. */
  toJSON(): object {
    const { dtype, shape, byteStrides, byteOffset, writeable } = this;
    return { dtype: dtype.toJSON(), shape, byteStrides, byteOffset, writeable };
  }

  /** @internal */
  get handedOut(): HandedOut | undefined {
    return this.#handedOut;
  }

  /** @internal */
  set handedOut(handedOut: HandedOut | undefined) {
    this.#handedOut = handedOut;
  }

  /** @internal The view as kernels take it, once one has. */
  get argument(): object | undefined {
    return this.#argument;
  }

  /** @internal */
  set argument(argument: object | undefined) {
    this.#argument = argument;
  }

  /** @internal A view of some of this one's bytes, each used no more often than here. */
  derive<E extends DTypeId, Q extends number>(
    region: Region,
    type: DType = this.form.dtype,
    writability: Writability = this.writability,
  ): NdView<E, Q> {
    const view = new NdView<E, Q>(this.form.solver, this.form.memory, type, region, writability);
    view.origin = this.origin;
    return view;
  }

  /** @internal */
  [VIEW](): ViewDescription {
    const { byteOffset, shape, byteStrides, dtype, writeable } = this as NdView;
    return { owner: this.layout.memory.owner, dtype, byteOffset, shape, byteStrides, writeable };
  }

  /** @internal Only a view that a heap allocated has this method. */
  get [DISPOSE](): (() => void) | undefined {
    return disposers.get(this)?.bind(undefined, this);
  }

  /** @internal Vue and its kin wrap untagged objects in proxies, which a view cannot work through. */
  get [Symbol.toStringTag](): string {
    return 'NdView';
  }

  /** @internal */
  [INSPECT](): string {
    const { byteOffset, byteStrides } = this.layout;
    return `NdView ${this} { byteOffset: ${byteOffset}, byteStrides: ${showList(byteStrides)}, writeable: ${this.writeable} }`;
  }
}
