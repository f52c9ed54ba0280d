/** The synchronous kernels, on the selected backend. */
// The build swaps this import for each pinned entry point.
import { kernels, solver } from '../backend/auto.js';
import { bindBuiltInBinary, bindKernel, bindSetThreads } from './bind.js';
import type {
  AssignFunction,
  BinaryFunction,
  CopyFunction,
  DotFunction,
  FillFunction,
  ReduceFunction,
} from './signatures.js';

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
 * @function
 */
export const add: BinaryFunction = /* @__PURE__ */ bindBuiltInBinary(solver, kernels, 'add');

/**
 * Computes `x - y`. It takes what {@link add} takes, and fails in the same ways.
 *
 * @example
 * ```ts
 * const steps = subtract(x.slice('1:'), x.slice(':-1'));
 * ```
 * @function
 */
export const subtract: BinaryFunction = /* @__PURE__ */ bindBuiltInBinary(
  solver,
  kernels,
  'subtract',
);

/**
 * Computes `x * y`. It takes what {@link add} takes, and fails in the same ways.
 *
 * @example
 * ```ts
 * const table = multiply(x.slice(':', null), x);
 * ```
 * @function
 */
export const multiply: BinaryFunction = /* @__PURE__ */ bindBuiltInBinary(
  solver,
  kernels,
  'multiply',
);

/**
 * Computes `x / y`. Integers round toward negative infinity, and give 0 for a divisor of 0. It takes
 * what {@link add} takes, and fails in the same ways.
 *
 * @example
 * ```ts
 * divide(Int32Array.of(7, -7), 2); // 3, -4
 * ```
 * @function
 */
export const divide: BinaryFunction = /* @__PURE__ */ bindBuiltInBinary(solver, kernels, 'divide');

/**
 * Computes `target += x` in place, and returns `target`. `x` is a scalar, or an array that broadcasts
 * to the target's shape. It fails as {@link add} does.
 *
 * @throws {@link BorrowConflictError} if `x` shares a byte with `target`, even in `addAssign(x, x)`.
 * @example
 * ```ts
 * addAssign(matrix, row);
 * ```
 * @function
 */
export const addAssign: AssignFunction = /* @__PURE__ */ bindKernel(solver, kernels, 'addAssign');

/**
 * Computes `target -= x` in place, like {@link addAssign}.
 *
 * @example
 * ```ts
 * subtractAssign(samples, min(samples));
 * ```
 * @function
 */
export const subtractAssign: AssignFunction = /* @__PURE__ */ bindKernel(
  solver,
  kernels,
  'subtractAssign',
);

/**
 * Computes `target *= x` in place, like {@link addAssign}.
 *
 * @example
 * ```ts
 * multiplyAssign(samples, 0.5);
 * ```
 * @function
 */
export const multiplyAssign: AssignFunction = /* @__PURE__ */ bindKernel(
  solver,
  kernels,
  'multiplyAssign',
);

/**
 * Computes `target /= x` in place, like {@link addAssign}. Integers round as in {@link divide}.
 *
 * @example
 * ```ts
 * divideAssign(weights, sum(weights));
 * ```
 * @function
 */
export const divideAssign: AssignFunction = /* @__PURE__ */ bindKernel(
  solver,
  kernels,
  'divideAssign',
);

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
 * @function
 */
export const copy: CopyFunction = /* @__PURE__ */ bindKernel(solver, kernels, 'copy');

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
 * @function
 */
export const fill: FillFunction = /* @__PURE__ */ bindKernel(solver, kernels, 'fill');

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
 * @function
 */
export const sum: ReduceFunction<true> = /* @__PURE__ */ bindKernel(solver, kernels, 'sum');

/**
 * The least element, of all or along one axis. It is NaN if any element is, and -0 is less than +0.
 * It fails as {@link sum} does.
 *
 * @throws {@link LayoutError} if there is no element to choose.
 * @example
 * ```ts
 * min(Float64Array.of(3, 1, 2)); // 1
 * ```
 * @function
 */
export const min: ReduceFunction<false> = /* @__PURE__ */ bindKernel(solver, kernels, 'min');

/**
 * The greatest element, of all or along one axis, by the rules of {@link min}.
 *
 * @example
 * ```ts
 * const rowPeaks = max(matrix, { axis: -1 });
 * ```
 * @function
 */
export const max: ReduceFunction<false> = /* @__PURE__ */ bindKernel(solver, kernels, 'max');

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
 * @function
 */
export const dot: DotFunction = /* @__PURE__ */ bindKernel(solver, kernels, 'dot');

/**
 * Sets the most threads that one kernel may use, or restores the default for 0. Results never depend
 * on it. Returns the number now in force, which is always 1 on the wasm and ts backends.
 *
 * @throws {@link LayoutError} unless `count` is an integer of at least 0.
 * @example
 * ```ts
 * setThreads(1);
 * ```
 * @function
 */
export const setThreads: (count: number) => number = /* @__PURE__ */ bindSetThreads(kernels);
