/**
 * Passes an addon's requests to the context that is calling it. Every context has the same books, so a
 * wrong guess grants no wrong borrow: it only makes an error or a result in another context.
 */
import { type AddonInterface, type DTypeHandle, LOCATE } from '../protocol.js';
import type { Context, Router, ThreadState } from './thread-state.js';

/** The most recent context that recognises `value`, or else the most recent of all. */
function contextFor({ contexts }: ThreadState, value?: unknown): Context {
  let latest: Context | undefined;
  for (const [at, reference] of contexts.entries()) {
    const context = reference.deref();
    latest ??= context;
    if (!context?.recognises(value)) continue;
    if (at > 0) contexts.unshift(...contexts.splice(at, 1));
    return context;
  }
  // A router runs only in a live context.
  return latest as Context;
}

export function createRouter(state: ThreadState): Router {
  const { borrows, vacant, layout } = state;
  const latest = (): AddonInterface => contextFor(state).own;
  const held = (handle: number) => borrows[handle] as NonNullable<(typeof borrows)[number]>;
  /** The part of a context's `layout` that says nothing of its own buffers. */
  const layoutOf = (own: AddonInterface) => new Float64Array(own.layout, 0, layout.length);

  function typeIn({ own, dtypes }: Context, type: DTypeHandle): DTypeHandle {
    dtypes[type] ??= own.dtype(state.dtypes[type]);
    return dtypes[type];
  }

  return {
    dtype: (json) => state.dtypes.push(json) - 1,
    borrow(value, type, rank, write, position) {
      const context = contextFor(state, value);
      const { own } = context;
      const inner = own.borrow(value, typeIn(context, type), rank, write, position);
      const handle = vacant.pop() ?? borrows.length;
      borrows[handle] = { own, handle: inner };
      layout.set(layoutOf(own));
      return handle;
    },
    memory: (handle, writing) => held(handle).own.memory(held(handle).handle, writing),
    locate: (handle, address) => held(handle).own.locate(held(handle).handle, address),
    release(handle) {
      const borrow = borrows[handle];
      if (borrow === undefined) return;
      borrow.own.release(borrow.handle);
      borrows[handle] = undefined;
      vacant.push(handle);
    },
    convert(value, type, rank, copy, position) {
      const context = contextFor(state, value);
      return context.own.convert(value, typeIn(context, type), rank, copy, position);
    },
    allocate: (byteLength) => latest().allocate(byteLength),
    view(buffer, type) {
      const context = contextFor(state);
      layoutOf(context.own).set(layout);
      return context.own.view(buffer, typeIn(context, type));
    },
    fail: (code, message) => latest().fail(code, message),
    warn: (code, message) => latest().warn(code, message),
  };
}

/** The length of the shared `layout`. It ends before the buffer's id, which is a context's own. */
export const ROUTED_LAYOUT: number = LOCATE + 1;
