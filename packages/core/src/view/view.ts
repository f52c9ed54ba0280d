import type { Region, Solver } from '@arrayborrow/contract';
import {
  flag,
  integer,
  integers,
  type OptionKeys,
  readOptions,
  shapeOf,
} from '../base/arguments.js';
import { DTypeError, LayoutError } from '../base/errors.js';
import { showList } from '../base/text.js';
import {
  type DType,
  type DTypeId,
  type DTypeSpec,
  dtype,
  dtypeOfTypedArray,
  type FixedId,
  type FixedSpec,
  type IdOf,
  type IdOfTag,
} from '../dtype/index.js';
import { READ_ONLY, UNCHECKED } from '../layout/layout.js';
import type { RankOf, ShapeSpec } from '../layout/rank.js';
import { contiguousStrides, type Order } from '../layout/strides.js';
import { isAnyView, VIEW } from '../memory/exchange.js';
import { memoryOf, SLOT_BYTES } from '../memory/memory.js';
import { type Source, type Span, spanOf } from '../memory/source.js';
import { NdView, type ViewOf } from './nd-view.js';

/** Options of {@link view}. */
export interface ViewOptions<T extends DTypeSpec = DTypeSpec, S extends ShapeSpec = ShapeSpec> {
  /** By default a typed array's own dtype, and `uint8` for any other source. */
  readonly dtype?: T | undefined;
  /** By default one axis, over all the source from `byteOffset` on. */
  readonly shape?: S | undefined;
  /** The distance in bytes between neighbours along each axis. By default they are contiguous. */
  readonly byteStrides?: readonly number[] | undefined;
  /** Where the element at index zero starts, counted from the source's own start. */
  readonly byteOffset?: number | undefined;
  /** How many bytes from `byteOffset` on the view may cover. By default, the rest of the source. */
  readonly byteLength?: number | undefined;
  /** The order of the default strides: `'C'` unless given. */
  readonly order?: Order | undefined;
  /** With `false`, this view and all that are made from it refuse write borrows. */
  readonly writeable?: boolean | undefined;
}

export const VIEW_KEYS: OptionKeys<ViewOptions> = [
  'dtype',
  'shape',
  'byteStrides',
  'byteOffset',
  'byteLength',
  'order',
  'writeable',
];

/** The dtype that a source has unless another is given. */
export type SourceId<S> = S extends {
  readonly [Symbol.toStringTag]: infer Tag extends `${string}Array`;
}
  ? IdOfTag<Tag, 'uint8'>
  : S extends readonly unknown[]
    ? 'object'
    : ArrayBufferView extends S
      ? DTypeId
      : 'uint8';

/** The signatures of {@link view}. */
export interface ViewFunction {
  /** Views a source as a dtype of fixed size, which may be a type parameter. */
  <D extends FixedId, const S extends ShapeSpec = number>(
    source: Source,
    options: ViewOptions<DTypeSpec, S> & { readonly dtype: FixedSpec<D> },
  ): NdView<D, RankOf<S>>;
  /** Views a source as the given dtype. A plain array takes `'object'` and no other. */
  <const T extends DTypeSpec, const S extends ShapeSpec = number>(
    source: Source | readonly unknown[],
    options: ViewOptions<T, S> & { readonly dtype: T },
  ): ViewOf<IdOf<T>, RankOf<S>>;
  /** Views a source as its own dtype. */
  <From extends Source, const S extends ShapeSpec = number>(
    source: From,
    options?: ViewOptions<never, S>,
  ): NdView<SourceId<From>, RankOf<S>>;
  /** Views a source with options that are not known until run time. */
  (source: Source, options: ViewOptions): NdView;
}

function dtypeFor({ memory, tag }: Span, spec: DTypeSpec | undefined): DType {
  const type = spec === undefined ? dtypeOfTypedArray(tag ?? 'Uint8Array') : dtype(spec);
  if ((type.kind === 'object') === (memory.items !== undefined)) return type;
  throw new DTypeError(
    memory.items
      ? "A plain array can be viewed only with { dtype: 'object' }. To copy its values into memory, use array()."
      : "The 'object' dtype needs a plain array as its source.",
  );
}

/** The bytes of a source that a view may cover, and where among them its first element is. */
function windowOf(span: Span, { byteOffset, byteLength }: ViewOptions): [Span, offset: number] {
  const offset = integer(byteOffset ?? 0, 'byteOffset', 0);
  const length = integer(byteLength ?? 0, 'byteLength', 0);
  if (offset + length > span.byteLength) {
    throw new LayoutError(
      `byteOffset ${offset}${length ? ` with byteLength ${length}` : ''} is past the source's ${span.byteLength} bytes.`,
    );
  }
  if (byteLength === undefined || byteLength === null) return [span, offset];
  return [{ ...span, byteOffset: span.byteOffset + offset, byteLength: length }, 0];
}

/** The region that the options ask for, counted from the start of the buffer. */
function regionFor(
  span: Span,
  offset: number,
  { itemsize, name }: DType,
  options: ViewOptions,
): Region {
  const room = span.byteLength - offset;
  const { shape: lengths, byteStrides: strides, order } = options;
  if (lengths === undefined && (strides !== undefined || room % itemsize !== 0)) {
    throw new LayoutError(
      strides === undefined
        ? `Cannot view ${room} bytes as ${name} items of ${itemsize} bytes. Give a shape.`
        : 'byteStrides needs a shape.',
    );
  }
  const shape = lengths === undefined ? [room / itemsize] : shapeOf(lengths);
  const byteStrides =
    strides === undefined
      ? contiguousStrides(shape, itemsize, order)
      : integers(strides, 'A stride');
  if (byteStrides.length !== shape.length) {
    throw new LayoutError(
      `Shape ${showList(shape)} needs one stride for each axis, not ${showList(byteStrides)}.`,
    );
  }
  const byteOffset = span.byteOffset + offset;
  if (span.memory.items && [byteOffset, ...byteStrides].some((bytes) => bytes % SLOT_BYTES !== 0)) {
    throw new LayoutError(`In a plain array, offsets and strides are multiples of ${SLOT_BYTES}.`);
  }
  return { byteOffset, shape, byteStrides, itemsize };
}

/** A view of all of a source, as its own dtype. Nothing about it can be out of bounds. */
function wholeView(solver: Solver, span: Span): NdView {
  const type = dtypeFor(span, undefined);
  const { itemsize } = type;
  const { memory, byteOffset, byteLength } = span;
  const region = { byteOffset, shape: [byteLength / itemsize], byteStrides: [itemsize], itemsize };
  return new NdView(solver, memory, type, region, UNCHECKED);
}

/** Makes a view, checking every argument. */
export function createView(solver: Solver, source: unknown, given?: ViewOptions): NdView {
  if (given === undefined) return wholeView(solver, spanOf(source));
  const options = readOptions('view', given, VIEW_KEYS);
  const whole = spanOf(source);
  const type = dtypeFor(whole, options.dtype);
  const [span, offset] = windowOf(whole, options);
  const { memory, byteOffset, byteLength } = span;
  const isFrozen = memory.items !== undefined && Object.isFrozen(memory.items);
  const writability =
    flag(options.writeable, 'writeable', true) && !isFrozen ? UNCHECKED : READ_ONLY;
  const view = new NdView(
    solver,
    memory,
    type,
    regionFor(span, offset, type, options),
    writability,
  );
  const { start, end, byteStrides } = view.layout;
  if (start !== end && (start < byteOffset || end > byteOffset + byteLength)) {
    const bounds =
      span === whole ? `its source's ${byteLength} bytes` : `its byteLength of ${byteLength}`;
    throw new LayoutError(
      `A view of ${view} with strides ${showList(byteStrides)} reaches from byte ${start - byteOffset} to ${end - byteOffset}, outside ${bounds}.`,
    );
  }
  return view;
}

/** A view from this or another copy of the package as one of ours, or a whole source as a view. */
export function toView(solver: Solver, value: unknown): NdView {
  if (value instanceof NdView) return value;
  if (!isAnyView(value)) return createView(solver, value);
  const { owner, dtype: spec, writeable, byteOffset, shape, byteStrides } = value[VIEW]();
  const type = dtype(spec);
  const region = {
    byteOffset,
    shape: [...shape],
    byteStrides: [...byteStrides],
    itemsize: type.itemsize,
  };
  return new NdView(solver, memoryOf(owner), type, region, writeable ? UNCHECKED : READ_ONLY);
}

/**
 * Describes existing memory as a strided array, without a copy. The view must stay inside its source.
 *
 * @throws {@link LayoutError} if the shape, strides or offset are malformed or reach outside it.
 * @throws {@link DTypeError} for a bad dtype, or a source that is not memory.
 * @throws {@link DetachedBufferError} if the source's buffer is gone.
 * @example
 * ```ts
 * const image = view(new Uint8Array(480 * 640 * 4), { shape: [480, 640, 4] });
 * ```
 */
export function bindView(solver: Solver): ViewFunction {
  return ((source: unknown, options?: ViewOptions) =>
    createView(solver, source, options)) as ViewFunction;
}
