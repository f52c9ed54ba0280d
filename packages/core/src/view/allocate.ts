/** Views of new memory. */
import type { Solver } from '@arrayborrow/contract';
import { type OptionKeys, readOptions, shapeOf, sizeOf } from '../base/arguments.js';
import { DTypeError, LayoutError, LimitError } from '../base/errors.js';
import { show } from '../base/text.js';
import {
  type DType,
  type DTypeSpec,
  dtype,
  type FixedId,
  type FixedSpec,
  type IdOf,
} from '../dtype/index.js';
import { writeElement } from '../layout/elements.js';
import { DISTINCT } from '../layout/layout.js';
import type { Axes, RankOf, ShapeSpec } from '../layout/rank.js';
import { contiguousStrides, type Order } from '../layout/strides.js';
import { memoryOf, type Owner } from '../memory/memory.js';
import { NdView, type ViewOf } from './nd-view.js';

/** Past this, engines keep an array as a hash table or end the process. */
const MAX_OBJECTS = 2 ** 25;

/** Options of {@link zeros}. */
export interface ZerosOptions<T extends DTypeSpec = DTypeSpec> {
  /** `float64` unless given. */
  readonly dtype?: T | undefined;
  /** `'C'` unless given. */
  readonly order?: Order | undefined;
  /** Whether to allocate a `SharedArrayBuffer`, which workers can share. */
  readonly shared?: boolean | undefined;
}

/** The signatures of {@link zeros}. */
export interface ZerosFunction {
  /** Takes the shape of a view whose rank is a type parameter. */
  <D extends FixedId = 'float64', R extends number = never>(
    shape: Readonly<Axes<R>>,
    options?: ZerosOptions<FixedSpec<D>>,
  ): NoInfer<NdView<D, R>>;
  /** Takes a dtype of fixed size, which may be a type parameter. */
  <const S extends ShapeSpec, D extends FixedId = 'float64'>(
    shape: S,
    options: ZerosOptions & { readonly dtype: FixedSpec<D> },
  ): NdView<D, RankOf<S>>;
  /** Takes any dtype. */
  <const S extends ShapeSpec, const T extends DTypeSpec = 'float64'>(
    shape: S,
    options?: ZerosOptions<T>,
  ): ViewOf<IdOf<T>, RankOf<S>>;
}

/** Options of {@link arange}. */
export type ArangeOptions<T extends DTypeSpec = DTypeSpec> = Omit<ZerosOptions<T>, 'order'>;

/** The arguments of {@link arange}. */
type Bounds<Options> =
  | [stop: number, options?: Options]
  | [start: number, stop: number, options?: Options]
  | [start: number, stop: number, step: number, options?: Options];

/** The signatures of {@link arange}. */
export interface ArangeFunction {
  /** Takes a dtype of fixed size, which may be a type parameter. */
  <D extends FixedId = 'float64'>(
    ...args: Bounds<ArangeOptions<FixedSpec<D>>>
  ): NoInfer<NdView<D, 1>>;
  /** Takes any dtype. */
  <const T extends DTypeSpec = 'float64'>(...args: Bounds<ArangeOptions<T>>): NdView<IdOf<T>, 1>;
}

export const ZEROS_KEYS: OptionKeys<ZerosOptions> = ['dtype', 'order', 'shared'];
const ARANGE_KEYS: OptionKeys<ArangeOptions> = ['dtype', 'shared'];

function allocate(type: DType, size: number, shared: boolean | undefined): Owner {
  if (type.kind === 'object') {
    if (shared) throw new DTypeError("Threads cannot share an 'object' array.");
    if (size <= MAX_OBJECTS) return new Array(size).fill(0);
    throw new LimitError(`Cannot allocate ${size} objects: the limit is ${MAX_OBJECTS}.`);
  }
  const bytes = size * type.itemsize;
  if (shared && typeof SharedArrayBuffer === 'undefined') {
    throw new LimitError(
      'Cannot allocate shared memory: this runtime has no SharedArrayBuffer. A page needs cross-origin isolation.',
    );
  }
  try {
    return shared ? new SharedArrayBuffer(bytes) : new ArrayBuffer(bytes);
  } catch (cause) {
    throw new LimitError(`Cannot allocate ${bytes} bytes: the runtime refused.`, { cause });
  }
}

/** Allocates a view, checking every argument. */
export function createZeros(solver: Solver, lengths: unknown, options?: ZerosOptions): NdView {
  const { dtype: spec = 'float64', order, shared } = readOptions('zeros', options, ZEROS_KEYS);
  const type = dtype(spec);
  const shape = shapeOf(lengths);
  const { itemsize } = type;
  const region = {
    byteOffset: 0,
    shape,
    byteStrides: contiguousStrides(shape, itemsize, order),
    itemsize,
  };
  const memory = memoryOf(allocate(type, sizeOf(shape), shared));
  memory.measure();
  return new NdView(solver, memory, type, region, DISTINCT);
}

function createRange(solver: Solver, given: unknown[]): NdView {
  const args = given.slice(0, given.findLastIndex((arg) => arg !== undefined) + 1);
  const options = typeof args.at(-1) === 'object' ? (args.pop() as ArangeOptions) : undefined;
  const [start, stop, step = 1] = (args.length === 1 ? [0, ...args] : args) as number[];
  if (args.length > 3 || ![start, stop, step].every(Number.isFinite) || step === 0) {
    throw new LayoutError(
      `arange takes (stop) or (start, stop, step?) as finite numbers with a step other than 0, not (${args.map(show).join(', ')}).`,
    );
  }
  const length = Math.max(Math.ceil((stop - start) / step), 0);
  if (length > Number.MAX_SAFE_INTEGER) {
    throw new LimitError(`arange would have ${length} elements: the limit is 2^53 - 1.`);
  }
  const view = createZeros(solver, length, readOptions('arange', options, ARANGE_KEYS));
  if (view.ndim !== 1) throw new DTypeError('arange cannot fill a sub-array dtype.');
  // NumPy steps by the distance between the first two values, which rounding may have changed.
  const distance = length > 1 ? start + step - start : 0;
  const { itemsize } = view.layout;
  for (let i = 0; i < length; i++) writeElement(view, i * itemsize, start + i * distance);
  return view;
}

/**
 * Allocates a view of zeros.
 *
 * @throws {@link LayoutError} for a malformed shape.
 * @throws {@link LimitError} if the runtime cannot allocate that much.
 * @example
 * ```ts
 * const grid = zeros([3, 4], { dtype: 'int32' });
 * ```
 */
export function bindZeros(solver: Solver): ZerosFunction {
  return ((shape: unknown, options?: ZerosOptions) =>
    createZeros(solver, shape, options)) as ZerosFunction;
}

/**
 * Allocates the numbers from `start` (0 unless given) up to but not including `stop`.
 *
 * @throws {@link LayoutError} for a bound that is not finite, or a step of 0.
 * @throws {@link DTypeError} if a value does not fit the dtype.
 * @example
 * ```ts
 * arange(0, 10, 2, { dtype: 'int32' }); // 0, 2, 4, 6, 8
 * ```
 */
export function bindArange(solver: Solver): ArangeFunction {
  return ((...args: unknown[]) => createRange(solver, args)) as ArangeFunction;
}
