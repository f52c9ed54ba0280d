/**
 * The interface that native addons call, under `Symbol.for('arrayborrow.addon')` on `globalThis`.
 * Compiled addons outlive releases, so this file is append-only: a later release may add members and
 * raise {@link ADDON_VERSION}, but never changes or removes one. No member uses `this`.
 *
 * The version rises only for an addition that addons cannot do without.
 */

export const ADDON_KEY: unique symbol = /* @__PURE__ */ Symbol.for('arrayborrow.addon');

export const ADDON_VERSION = 1;

/** The doubles of a layout: an offset, a rank, and a length and a stride for each of 64 axes. */
export const LAYOUT_LENGTH = 130;

/** Indexes into `layout`, of what follows those. */
export const LOCATE = 130;
export const BUFFER_ID = 131;

/** The rank that stands for any. */
export const ANY_RANK = -1;

/** Names a dtype to the interface that gave it out. */
export type DTypeHandle = number;

/** Names a borrow, until it is released. */
export type BorrowHandle = number;

/** The errors that an addon can ask for. */
export type AddonErrorCode = 'ERR_LAYOUT' | 'ERR_LIMIT' | 'ERR_BUFFER_DETACHED';

export interface AddonInterface {
  readonly version: number;
  /**
   * Carries one layout either way, as the doubles `byteOffset, rank, ...shape, ...byteStrides`.
   *
   * After `borrow`, the double at {@link LOCATE} is 1 if the addon must call `locate`, and 0 if not. If
   * there is a double at {@link BUFFER_ID} and it is not 0, it names the object that `memory` would
   * return, and an addon that still has that object from an earlier borrow need not call `memory`.
   */
  readonly layout: ArrayBuffer;
  /** Registers a dtype, given its spec as JSON. */
  dtype(json: string): DTypeHandle;
  /**
   * Borrows a view or a source, or reborrows from a guard. Leaves the view's `layout`. `position` counts
   * the array arguments of one call from 1, for error messages.
   */
  borrow(
    value: unknown,
    dtype: DTypeHandle,
    rank: number,
    write: boolean,
    position?: number,
  ): BorrowHandle;
  /**
   * The memory of a borrow as it is now: an `ArrayBuffer`, or a `DataView` of fixed length from the
   * start of a shared one. Throws if it is gone. `writing` ends the leases on the borrowed bytes.
   */
  memory(borrow: BorrowHandle, writing: boolean): ArrayBuffer | DataView;
  /**
   * Says where the shared memory of a borrow starts, once. Throws if the borrow conflicts with one that
   * an addon took through another buffer object for that address. It must be released even then.
   */
  locate(borrow: BorrowHandle, address: bigint): void;
  /** Ends a borrow. If it throws, as when the stack is full, it may be called again. */
  release(borrow: BorrowHandle): void;
  /** Something to borrow: `value` if it has this dtype and rank and no `copy` is due, else a copy. */
  convert(
    value: unknown,
    dtype: DTypeHandle,
    rank: number,
    copy: boolean,
    position?: number,
  ): unknown;
  /** A new buffer of zeros. */
  allocate(byteLength: number): ArrayBuffer;
  /** A view of `buffer` with the `layout` that the addon has left. */
  view(buffer: ArrayBuffer, dtype: DTypeHandle): unknown;
  /** Throws one of the package's errors. */
  fail(code: AddonErrorCode, message: string): never;
  /** Reports a fault that has no caller to throw to. */
  warn(code: string, message: string): void;
}
