/** The asynchronous kernels, on the selected backend. */
// The build swaps this import for each pinned entry point.
import { kernels, solver } from '../backend/auto.js';
import { bindKernelAsync as bind } from './bind.js';
import type {
  AssignFunction,
  BinaryFunction,
  CopyFunction,
  DotFunction,
  FillFunction,
  ReduceFunction,
} from './signatures.js';

/**
 * {@link add} without blocking the event loop. It takes its borrows at the call and holds them until
 * the promise settles. It rejects where `add` throws, and with the signal's reason after an abort.
 * After an abort, or if a buffer is taken away meanwhile, each element of `out` holds either its old
 * value or its final one.
 *
 * @example
 * ```ts
 * await addAsync(x, y, out, { signal });
 * ```
 * @function
 */
export const addAsync: BinaryFunction<true> = /* @__PURE__ */ bind(solver, kernels, 'add');

/**
 * {@link subtract} without blocking the event loop, like {@link addAsync}.
 *
 * @example
 * ```ts
 * await subtractAsync(x, y, { signal });
 * ```
 * @function
 */
export const subtractAsync: BinaryFunction<true> = /* @__PURE__ */ bind(
  solver,
  kernels,
  'subtract',
);

/**
 * {@link multiply} without blocking the event loop, like {@link addAsync}.
 *
 * @example
 * ```ts
 * await multiplyAsync(x, 2, out);
 * ```
 * @function
 */
export const multiplyAsync: BinaryFunction<true> = /* @__PURE__ */ bind(
  solver,
  kernels,
  'multiply',
);

/**
 * {@link divide} without blocking the event loop, like {@link addAsync}.
 *
 * @example
 * ```ts
 * await divideAsync(1, x);
 * ```
 * @function
 */
export const divideAsync: BinaryFunction<true> = /* @__PURE__ */ bind(solver, kernels, 'divide');

/**
 * {@link addAssign} without blocking the event loop, like {@link addAsync}.
 *
 * @example
 * ```ts
 * await addAssignAsync(total, x, { signal });
 * ```
 * @function
 */
export const addAssignAsync: AssignFunction<true> = /* @__PURE__ */ bind(
  solver,
  kernels,
  'addAssign',
);

/**
 * {@link subtractAssign} without blocking the event loop, like {@link addAsync}.
 *
 * @example
 * ```ts
 * await subtractAssignAsync(x, mean);
 * ```
 * @function
 */
export const subtractAssignAsync: AssignFunction<true> = /* @__PURE__ */ bind(
  solver,
  kernels,
  'subtractAssign',
);

/**
 * {@link multiplyAssign} without blocking the event loop, like {@link addAsync}.
 *
 * @example
 * ```ts
 * await multiplyAssignAsync(x, 0.5);
 * ```
 * @function
 */
export const multiplyAssignAsync: AssignFunction<true> = /* @__PURE__ */ bind(
  solver,
  kernels,
  'multiplyAssign',
);

/**
 * {@link divideAssign} without blocking the event loop, like {@link addAsync}.
 *
 * @example
 * ```ts
 * await divideAssignAsync(x, count);
 * ```
 * @function
 */
export const divideAssignAsync: AssignFunction<true> = /* @__PURE__ */ bind(
  solver,
  kernels,
  'divideAssign',
);

/**
 * {@link copy} without blocking the event loop, like {@link addAsync}.
 *
 * @example
 * ```ts
 * await copyAsync(source, out, { signal });
 * ```
 * @function
 */
export const copyAsync: CopyFunction<true> = /* @__PURE__ */ bind(solver, kernels, 'copy');

/**
 * {@link fill} without blocking the event loop, like {@link addAsync}.
 *
 * @example
 * ```ts
 * await fillAsync(out, 0, { signal });
 * ```
 * @function
 */
export const fillAsync: FillFunction<true> = /* @__PURE__ */ bind(solver, kernels, 'fill');

/**
 * {@link sum} without blocking the event loop, like {@link addAsync}.
 *
 * @example
 * ```ts
 * await sumAsync(matrix, { axis: 0, signal });
 * ```
 * @function
 */
export const sumAsync: ReduceFunction<true, true> = /* @__PURE__ */ bind(solver, kernels, 'sum');

/**
 * {@link min} without blocking the event loop, like {@link addAsync}.
 *
 * @example
 * ```ts
 * await minAsync(x, { signal });
 * ```
 * @function
 */
export const minAsync: ReduceFunction<false, true> = /* @__PURE__ */ bind(solver, kernels, 'min');

/**
 * {@link max} without blocking the event loop, like {@link addAsync}.
 *
 * @example
 * ```ts
 * await maxAsync(x, { signal });
 * ```
 * @function
 */
export const maxAsync: ReduceFunction<false, true> = /* @__PURE__ */ bind(solver, kernels, 'max');

/**
 * {@link dot} without blocking the event loop, like {@link addAsync}.
 *
 * @example
 * ```ts
 * await dotAsync(x, y, { signal });
 * ```
 * @function
 */
export const dotAsync: DotFunction<true> = /* @__PURE__ */ bind(solver, kernels, 'dot');
