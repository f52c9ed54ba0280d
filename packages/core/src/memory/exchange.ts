/**
 * How views and guards pass between installed copies of the package, and to native addons. Like the
 * ledger's interface, this file is append-only.
 */
import type { DTypeSpec } from '../dtype/index.js';
import type { Owner } from './memory.js';

/** The method by which a view describes itself. */
export const VIEW: unique symbol = /* @__PURE__ */ Symbol.for('arrayborrow.view');

/** The method by which a guard lends its borrow. */
export const LEND: unique symbol = /* @__PURE__ */ Symbol.for('arrayborrow.lend');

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
