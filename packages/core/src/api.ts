/**
 * Borrow strided views of typed arrays: any number of readers, or one writer.
 *
 * The pinned entry points `/ts`, `/wasm` and `/napi` have these same exports.
 *
 * @module @arrayborrow/core
 */
// The build makes each pinned entry point from this file, by swapping this one import.
import { info, solver } from './backend/auto.js';
import type { BackendInfo } from './backend/info.js';
import { type BorrowFunction, bindBorrow } from './borrow/scope.js';
import {
  type ArrayFunction,
  type AsViewFunction,
  bindArray,
  bindAsView,
} from './convert/convert.js';
import {
  bindResize,
  bindTransfer,
  type ResizeFunction,
  type TransferFunction,
} from './memory/move.js';
import { type AttachFunction, bindAttach, bindShare, type ShareFunction } from './threads/share.js';
import { type ArangeFunction, bindArange, bindZeros, type ZerosFunction } from './view/allocate.js';
import { bindExplain, type ExplainFunction } from './view/explain.js';
import { bindOverlaps, type OverlapsFunction } from './view/overlaps.js';
import { bindView, type ViewFunction } from './view/view.js';
import { type AcquireAllFunction, bindAcquireAll } from './waiting/acquire-all.js';

export { withBackend } from './backend/with-backend.js';
export { liveBorrows } from './borrow/live.js';
export { setDebug } from './diagnostics/observe.js';
export {
  dtype,
  fromBufferFormat,
  fromDescr,
  record,
  toBufferFormat,
  toDescr,
} from './dtype/index.js';
export * from './errors.js';
export * from './kernels/api.js';
export * from './kernels/api-async.js';
export { lifeline, reclaim } from './threads/lifeline.js';
export { watch } from './threads/watch.js';
export type * from './types.js';

/**
 * Says which backend is in use, and why any better one is not.
 *
 * @example
 * ```ts
 * backendInfo(); // { name: 'wasm', skipped: [{ name: 'napi', reason: '...' }] }
 * ```
 */
export function backendInfo(): BackendInfo {
  return info();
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
 * @function
 */
export const view: ViewFunction = /* @__PURE__ */ bindView(solver);

/**
 * Allocates a view of zeros.
 *
 * @throws {@link LayoutError} for a malformed shape.
 * @throws {@link LimitError} if the runtime cannot allocate that much.
 * @example
 * ```ts
 * const grid = zeros([3, 4], { dtype: 'int32' });
 * ```
 * @function
 */
export const zeros: ZerosFunction = /* @__PURE__ */ bindZeros(solver);

/**
 * Allocates the numbers from `start` (0 unless given) up to but not including `stop`.
 *
 * @throws {@link LayoutError} for a bound that is not finite, or a step of 0.
 * @throws {@link DTypeError} if a value does not fit the dtype.
 * @example
 * ```ts
 * arange(0, 10, 2, { dtype: 'int32' }); // 0, 2, 4, 6, 8
 * ```
 * @function
 */
export const arange: ArangeFunction = /* @__PURE__ */ bindArange(solver);

/**
 * Copies nested arrays, iterables, typed arrays, views and guards, mixed freely, into a new row-major
 * view. Each view or typed array is borrowed for reading while it is copied.
 *
 * @throws {@link LayoutError} for ragged rows, a cycle, or another rank than `ndim`.
 * @throws {@link DTypeError} for a value that does not fit the dtype.
 * @throws {@link LimitError} if iterables yield more than `limit` entries.
 * @throws {@link BorrowConflictError} if a source is borrowed for writing. Pass that guard instead.
 * @example
 * ```ts
 * const matrix = array([[1, 2], [3, 4]], { dtype: 'int32' });
 * ```
 * @function
 */
export const array: ArrayFunction = /* @__PURE__ */ bindArray(solver);

/**
 * Takes anything array-like as a view of one dtype. Input that already has that dtype and rank shares
 * its memory with the result. Any other is copied as by {@link array}, and fails in the same ways.
 *
 * @example
 * ```ts
 * asView(new Float32Array(3), { dtype: 'float32', ndim: 1 }); // no copy
 * asView([1, 2, 3], { dtype: 'float32', ndim: 1 }); // a checked copy
 * ```
 * @function
 */
export const asView: AsViewFunction = /* @__PURE__ */ bindAsView(solver);

/**
 * Whether two views share a byte, or `undefined` if the work limit ran out first. It borrows nothing.
 *
 * @example
 * ```ts
 * overlaps(x.slice('::2'), x.slice('1::2')); // false
 * ```
 * @function
 */
export const overlaps: OverlapsFunction = /* @__PURE__ */ bindOverlaps(solver);

/**
 * Draws a small text map of the memory that two views cover, and of what they share. It borrows
 * nothing. The text is for people, and its wording may change.
 *
 * @example
 * ```ts
 * console.log(explain(m.slice('0:3', '0:3'), m.slice('2:', '2:')));
 * ```
 * @function
 */
export const explain: ExplainFunction = /* @__PURE__ */ bindExplain(solver);

/**
 * Takes several borrows, all or none, for the length of a call. They end when it returns or throws, or
 * when the promise it returns settles, and so do the guards that `narrow`, `split` and `downgrade`
 * made of them.
 *
 * @throws {@link BorrowConflictError} if any of them conflicts with a live borrow or with another.
 * @example
 * ```ts
 * borrow({ read: { x }, write: { out } }, ({ x, out }) => out.set(0, x.get(0)));
 * ```
 * @function
 */
export const borrow: BorrowFunction = /* @__PURE__ */ bindBorrow(solver);

/**
 * Moves a view's whole buffer into a new `ArrayBuffer`, ready to post. Every view of the old one is
 * left detached.
 *
 * @throws {@link BorrowConflictError} while any borrow is live on the buffer.
 * @throws {@link LayoutError} if the view covers only part of it, or it cannot be transferred.
 * @throws {@link NotWriteableError} if the view is read-only or any byte is frozen.
 * @example
 * ```ts
 * const buffer = transfer(image);
 * worker.postMessage(buffer, [buffer]);
 * ```
 * @function
 */
export const transfer: TransferFunction = /* @__PURE__ */ bindTransfer(solver);

/**
 * Resizes a resizable or growable buffer so that it ends where the view would with `length` entries on
 * its first axis, and returns that view.
 *
 * @throws {@link BorrowConflictError} while any borrow is live on the buffer.
 * @throws {@link LayoutError} if the buffer is of fixed length or the view is not row-major.
 * @throws {@link LimitError} past the buffer's `maxByteLength`.
 * @example
 * ```ts
 * const few = view(new ArrayBuffer(16, { maxByteLength: 1024 }), { dtype: 'float64' });
 * const more = resize(few, 100);
 * ```
 * @function
 */
export const resize: ResizeFunction = /* @__PURE__ */ bindResize(solver);

/**
 * Waits until several borrows can all be granted, and holds none of them until then. Calls cannot
 * deadlock with each other, whatever order they name their views in. Disposing of the result releases
 * every guard in it.
 *
 * It rejects as `acquire` does, and with {@link BorrowConflictError} if the views conflict with each
 * other.
 *
 * @example
 * ```ts
 * using held = await acquireAll({ read: { x }, write: { out } }, { signal });
 * held.out.set(0, held.x.get(0));
 * ```
 * @function
 */
export const acquireAll: AcquireAllFunction = /* @__PURE__ */ bindAcquireAll(solver);

/**
 * Moves the ledger of a view's allocation into shared memory, live borrows included, and returns a
 * handle to post to other threads. Every later call on that allocation uses the same ledger.
 *
 * @throws {@link LayoutError} if the view is not of shared memory.
 * @throws {@link LimitError} if the capacity is out of range or too small for the live borrows, or if
 * the allocation is shared already with a smaller one.
 * @example
 * ```ts
 * worker.postMessage(share(zeros([480, 640], { shared: true })));
 * ```
 * @function
 */
export const share: ShareFunction = /* @__PURE__ */ bindShare(solver);

/**
 * Gives back the view that a handle was made of, on the same ledger, in any thread.
 *
 * @throws {@link FormatError} if it is not a handle, or is of a version that this release cannot read.
 * @throws {@link LayoutError} if its buffer is on another shared ledger in this thread.
 * @throws {@link BorrowConflictError} if a borrow that this thread took on the bare buffer conflicts
 * with one in the ledger.
 * @example
 * ```ts
 * parentPort.on('message', (handle) => {
 *   using tile = attach(handle).readwrite();
 * });
 * ```
 * @function
 */
export const attach: AttachFunction = /* @__PURE__ */ bindAttach(solver);
