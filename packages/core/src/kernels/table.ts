/**
 * Every public kernel. The build makes the synchronous and the asynchronous function of each, for every
 * entry point, from its definition and its comment here.
 */
import { BinaryOp, ReduceOp } from '@arrayborrow/contract';
import { planAssign, planBinary } from './arithmetic.js';
import { planCopy, planFill } from './copies.js';
import type { KernelDefinition } from './plan.js';
import { planDot, planReduce } from './reductions.js';
import type {
  AssignFunction,
  BinaryFunction,
  CopyFunction,
  DotFunction,
  FillFunction,
  ReduceFunction,
} from './signatures.js';

function binary(name: keyof typeof BinaryOp): KernelDefinition<never> {
  const op = BinaryOp[name];
  const advice = (suffix: string): string =>
    `The output must share no byte with an input. For target ${'+-*/'[op]}= x in place, use ${name}Assign${suffix}(target, x). For a new array, leave out the output.`;
  return { plan: planBinary, op, advice, takes: 'out' };
}

function assign(name: keyof typeof BinaryOp): KernelDefinition<never> {
  const advice = (): string =>
    'The target must share no byte with x. Pass a copy of x, or a scalar.';
  return { plan: planAssign, op: BinaryOp[name], advice, out: 'target' };
}

function reduction(name: keyof typeof ReduceOp): KernelDefinition<never> {
  return { plan: planReduce, op: ReduceOp[name], takes: 'axis' };
}

/**
 * Adds element by element, broadcasting as NumPy does. Either input may be a scalar. Integers wrap
 * around. Returns `out`, or a new view if there is none.
 *
 * @throws {@link BorrowConflictError} if `out` shares a byte with an input, or an operand is borrowed.
 * @throws {@link DTypeError} for mixed or unsupported dtypes, or a scalar that does not fit.
 * @throws {@link LayoutError} if the shapes do not broadcast.
 * @throws {@link NotWriteableError} if `out` is read-only or overlaps itself.
 * @throws {@link DetachedBufferError} if an operand's memory is gone.
 * @example
 * ```ts
 * const doubled = add(x, x);
 * add(x, 1, out);
 * ```
 */
export const add: KernelDefinition<BinaryFunction> = /* @__PURE__ */ binary('add');

/**
 * Computes `x - y`. It takes what {@link add} takes, and fails in the same ways.
 *
 * @example
 * ```ts
 * const steps = subtract(x.slice('1:'), x.slice(':-1'));
 * ```
 */
export const subtract: KernelDefinition<BinaryFunction> = /* @__PURE__ */ binary('subtract');

/**
 * Computes `x * y`. It takes what {@link add} takes, and fails in the same ways.
 *
 * @example
 * ```ts
 * const table = multiply(x.slice(':', null), x);
 * ```
 */
export const multiply: KernelDefinition<BinaryFunction> = /* @__PURE__ */ binary('multiply');

/**
 * Computes `x / y`. Integers round toward negative infinity, and give 0 for a divisor of 0. It takes
 * what {@link add} takes, and fails in the same ways.
 *
 * @example
 * ```ts
 * divide(Int32Array.of(7, -7), 2); // 3, -4
 * ```
 */
export const divide: KernelDefinition<BinaryFunction> = /* @__PURE__ */ binary('divide');

/**
 * Computes `target += x` in place, and returns `target`. `x` is a scalar, or an array that broadcasts
 * to the target's shape. It fails as {@link add} does.
 *
 * @throws {@link BorrowConflictError} if `x` shares a byte with `target`, even in `addAssign(x, x)`.
 * @example
 * ```ts
 * addAssign(matrix, row);
 * ```
 */
export const addAssign: KernelDefinition<AssignFunction> = /* @__PURE__ */ assign('add');

/**
 * Computes `target -= x` in place, like {@link addAssign}.
 *
 * @example
 * ```ts
 * subtractAssign(samples, min(samples));
 * ```
 */
export const subtractAssign: KernelDefinition<AssignFunction> = /* @__PURE__ */ assign('subtract');

/**
 * Computes `target *= x` in place, like {@link addAssign}.
 *
 * @example
 * ```ts
 * multiplyAssign(samples, 0.5);
 * ```
 */
export const multiplyAssign: KernelDefinition<AssignFunction> = /* @__PURE__ */ assign('multiply');

/**
 * Computes `target /= x` in place, like {@link addAssign}. Integers round as in {@link divide}.
 *
 * @example
 * ```ts
 * divideAssign(weights, sum(weights));
 * ```
 */
export const divideAssign: KernelDefinition<AssignFunction> = /* @__PURE__ */ assign('divide');

/**
 * Copies `source` into `out`, broadcasting it, and returns `out`. It casts among bool, integers and
 * floats, and copies any other dtype to itself in either byte order. A float becomes an integer by
 * truncating and then clamping, and NaN becomes 0.
 *
 * @throws {@link BorrowConflictError} if the two share a byte, or either is borrowed.
 * @throws {@link DTypeError} if there is no such cast.
 * @throws {@link LayoutError} if `source` does not broadcast to `out`.
 * @throws {@link NotWriteableError} if `out` is read-only or overlaps itself.
 * @example
 * ```ts
 * const floats = copy(pixels, zeros(pixels.shape, { dtype: 'float32' }));
 * ```
 */
export const copy: KernelDefinition<CopyFunction> = {
  plan: planCopy,
  x: 'source',
  advice: () => 'The output must share no byte with the source. Copy by way of a new array.',
};

/**
 * Sets every element of `out`, of any dtype, to `value`, and returns `out`.
 *
 * @throws {@link BorrowConflictError} if `out` is borrowed.
 * @throws {@link DTypeError} if the value does not fit the dtype.
 * @throws {@link NotWriteableError} if `out` is read-only or overlaps itself.
 * @example
 * ```ts
 * fill(image.slice(':', ':', 3), 255);
 * ```
 */
export const fill: KernelDefinition<FillFunction> = { plan: planFill };

/**
 * Adds up all the elements, or those along one axis. Integers widen to 64 bits. Floats are added
 * pairwise, in an order that is the same on every backend and for every layout.
 *
 * @throws {@link BorrowConflictError} if `x` is borrowed for writing. Pass that guard instead.
 * @throws {@link DTypeError} unless `x` holds integers, `float32` or `float64`.
 * @throws {@link LayoutError} for an axis that does not exist.
 * @example
 * ```ts
 * sum(Int8Array.of(100, 100)); // 200n
 * const columnTotals = sum(matrix, { axis: 0 });
 * ```
 */
export const sum: KernelDefinition<ReduceFunction<true>> = /* @__PURE__ */ reduction('sum');

/**
 * The least element, of all or along one axis. It is NaN if any element is, and -0 is less than +0.
 * It fails as {@link sum} does.
 *
 * @throws {@link LayoutError} if there is no element to choose.
 * @example
 * ```ts
 * min(Float64Array.of(3, 1, 2)); // 1
 * ```
 */
export const min: KernelDefinition<ReduceFunction<false>> = /* @__PURE__ */ reduction('min');

/**
 * The greatest element, of all or along one axis, by the rules of {@link min}.
 *
 * @example
 * ```ts
 * const rowPeaks = max(matrix, { axis: -1 });
 * ```
 */
export const max: KernelDefinition<ReduceFunction<false>> = /* @__PURE__ */ reduction('max');

/**
 * The sum of the products of two vectors, in their own dtype. Floats are added as in {@link sum}.
 *
 * @throws {@link BorrowConflictError} if either is borrowed for writing.
 * @throws {@link DTypeError} for mixed or unsupported dtypes.
 * @throws {@link LayoutError} unless both have rank 1 and one length.
 * @example
 * ```ts
 * const length = Math.sqrt(dot(x, x));
 * ```
 */
export const dot: KernelDefinition<DotFunction> = { plan: planDot };
