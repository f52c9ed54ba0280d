import type { BorrowInfo } from './borrow-info.js';

/** The stable `code` of every error this package throws. */
export type ErrorCode =
  | 'ERR_BORROW_CONFLICT'
  | 'ERR_NOT_WRITEABLE'
  | 'ERR_GUARD_RELEASED'
  | 'ERR_BORROW_STALE'
  | 'ERR_BORROW_BYPASSED'
  | 'ERR_BUFFER_DETACHED'
  | 'ERR_LAYOUT'
  | 'ERR_DTYPE'
  | 'ERR_FORMAT'
  | 'ERR_LIMIT'
  | 'ERR_BACKEND_UNAVAILABLE';

const BRAND = /* @__PURE__ */ Symbol.for('arrayborrow.error');

/**
 * The base of every error this package throws. `instanceof` also recognises the errors of another
 * installed copy of the package.
 */
export abstract class ArrayBorrowError extends Error {
  /** Says which kind of error this is. It never changes between releases. */
  abstract readonly code: ErrorCode;

  /** @internal */
  static readonly code: ErrorCode | undefined = undefined;

  /** @internal */
  get [BRAND](): true {
    return true;
  }

  /** @internal */
  static override [Symbol.hasInstance](value: unknown): boolean {
    if (Object.prototype.isPrototypeOf.call(this.prototype, value as object)) return true;
    // A user's subclass only inherits `code`, and so keeps the ordinary meaning of `instanceof`.
    if (!(value as ArrayBorrowError | null)?.[BRAND] || !Object.hasOwn(this, 'code')) return false;
    return this.code === undefined || this.code === (value as ArrayBorrowError).code;
  }
}

/** Why a borrow was refused: a byte is shared, or the solver could not rule that out in time. */
export type ConflictReason = 'overlap' | 'undecided';

/** A borrow was refused because another one stands in its way. */
export class BorrowConflictError extends ArrayBorrowError {
  /** @internal */
  static override readonly code = 'ERR_BORROW_CONFLICT';
  override readonly name = 'BorrowConflictError';
  readonly code = 'ERR_BORROW_CONFLICT';
  /** The borrow that was refused. */
  readonly requested: BorrowInfo;
  /** The borrow that stood in the way. */
  readonly held: BorrowInfo;
  /** Whether an overlap was found, or only not ruled out. */
  readonly reason: ConflictReason;
  /** For an overlap, one shared byte, counted from the start of the underlying buffer. */
  readonly byteOffset: number | undefined;

  constructor(message: string, requested: BorrowInfo, held: BorrowInfo, byteOffset?: number) {
    super(message);
    this.requested = requested;
    this.held = held;
    this.reason = byteOffset === undefined ? 'undecided' : 'overlap';
    this.byteOffset = byteOffset;
  }
}

/** A write was asked of a read-only, frozen or self-overlapping view. */
export class NotWriteableError extends ArrayBorrowError {
  /** @internal */
  static override readonly code = 'ERR_NOT_WRITEABLE';
  override readonly name = 'NotWriteableError';
  readonly code = 'ERR_NOT_WRITEABLE';
}

/** A guard was used after `release`, or after a method that consumes it. */
export class ReleasedGuardError extends ArrayBorrowError {
  /** @internal */
  static override readonly code = 'ERR_GUARD_RELEASED';
  override readonly name = 'ReleasedGuardError';
  readonly code = 'ERR_GUARD_RELEASED';
}

/** A lease was used after a write borrow of its bytes, or a verified one after they changed. */
export class StaleBorrowError extends ArrayBorrowError {
  /** @internal */
  static override readonly code = 'ERR_BORROW_STALE';
  override readonly name = 'StaleBorrowError';
  readonly code = 'ERR_BORROW_STALE';
}

/** The bytes of a verified read borrow changed, so something wrote to them without borrowing. */
export class BypassError extends ArrayBorrowError {
  /** @internal */
  static override readonly code = 'ERR_BORROW_BYPASSED';
  override readonly name = 'BypassError';
  readonly code = 'ERR_BORROW_BYPASSED';
  /** The borrow whose bytes changed. */
  readonly held: BorrowInfo;

  constructor(message: string, held: BorrowInfo) {
    super(message);
    this.held = held;
  }
}

/** The buffer was transferred, or shrank below the view. */
export class DetachedBufferError extends ArrayBorrowError {
  /** @internal */
  static override readonly code = 'ERR_BUFFER_DETACHED';
  override readonly name = 'DetachedBufferError';
  readonly code = 'ERR_BUFFER_DETACHED';
}

/** A shape, stride, offset, index, slice or other argument is not valid. */
export class LayoutError extends ArrayBorrowError {
  /** @internal */
  static override readonly code = 'ERR_LAYOUT';
  override readonly name = 'LayoutError';
  readonly code = 'ERR_LAYOUT';
}

/** A dtype descriptor is not valid, a dtype is the wrong one, or a value does not fit. */
export class DTypeError extends ArrayBorrowError {
  /** @internal */
  static override readonly code = 'ERR_DTYPE';
  override readonly name = 'DTypeError';
  readonly code = 'ERR_DTYPE';
}

/** The bytes are not a `.npy` or `.npz` file that can be read, or a value is not a handle or a lifeline. */
export class FormatError extends ArrayBorrowError {
  /** @internal */
  static override readonly code = 'ERR_FORMAT';
  override readonly name = 'FormatError';
  readonly code = 'ERR_FORMAT';
}

/** A stated limit was passed. */
export class LimitError extends ArrayBorrowError {
  /** @internal */
  static override readonly code = 'ERR_LIMIT';
  override readonly name = 'LimitError';
  readonly code = 'ERR_LIMIT';
}

/** A pinned backend or a part of the package cannot load, or an object is not a working backend. */
export class BackendUnavailableError extends ArrayBorrowError {
  /** @internal */
  static override readonly code = 'ERR_BACKEND_UNAVAILABLE';
  override readonly name = 'BackendUnavailableError';
  readonly code = 'ERR_BACKEND_UNAVAILABLE';
}
