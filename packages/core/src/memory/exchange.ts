/**
 * How views and guards pass between installed copies of the package, and to native addons. Like the
 * ledger's interface, this file is append-only.
 */
import type { DTypeSpec } from '../dtype/index.js';
import type { WasmMemory } from '../ledger/protocol.js';
import type { Owner } from './memory.js';

/** The method by which a view describes itself. */
export const VIEW: unique symbol = /* @__PURE__ */ Symbol.for('arrayborrow.view');

/** The method by which a guard lends its borrow. */
export const LEND: unique symbol = /* @__PURE__ */ Symbol.for('arrayborrow.lend');

/** The property by which one allocation in a WebAssembly heap names the whole heap. */
export const HEAP: unique symbol = /* @__PURE__ */ Symbol.for('arrayborrow.heap');

/** The memory of a whole heap. */
export interface HeapMemory extends WasmMemory {
  /** The `WebAssembly.Memory`, unless the module hides it. */
  readonly native: WasmMemory | undefined;
}

/**
 * The owner of the views of one allocation in a heap. Its `buffer` is the whole heap's, so a copy of
 * the package that knows nothing of heaps takes it for a `WebAssembly.Memory`.
 */
export interface HeapBlock extends WasmMemory {
  readonly [HEAP]: HeapMemory;
  readonly freed: boolean;
  /** Calls `listener` when the block is freed, with an owner that has no bytes to put in its place. */
  onFree(listener: (emptied: HeapBlock) => void): void;
}

export interface ViewDescription {
  readonly owner: Owner;
  readonly dtype: DTypeSpec;
  readonly byteOffset: number;
  readonly shape: readonly number[];
  readonly byteStrides: readonly number[];
  readonly writeable: boolean;
}

/** A view of any copy of the package. */
export interface AnyView {
  /** @internal As it is on `NdView`, which must fit this in the published declarations too. */
  [VIEW](): ViewDescription;
}

/** A guard of any copy of the package. */
export interface AnyGuard {
  readonly view: AnyView;
  /**
   * Lends the borrow, as Rust reborrows a reference. Until the returned function is called the guard
   * cannot write, nor read if the reborrow is for writing, and the bytes stay borrowed even if the guard
   * is released. Throws if the guard could not itself do now what is asked.
   */
  [LEND](write: boolean, label: string | undefined): () => void;
}

export function isAnyView(value: unknown): value is AnyView {
  return typeof (value as AnyView | undefined)?.[VIEW] === 'function';
}

export function isAnyGuard(value: unknown): value is AnyGuard {
  return typeof (value as AnyGuard | undefined)?.[LEND] === 'function';
}

export function isHeapBlock(owner: Owner): owner is HeapBlock {
  return HEAP in owner;
}
