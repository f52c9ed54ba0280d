import type { Backend } from '@arrayborrow/contract';
import type * as api from '../api.js';
import { liveBorrows } from '../borrow/live.js';
import { bindBorrow } from '../borrow/scope.js';
import { bindArray, bindAsView } from '../convert/convert.js';
import { setDebug } from '../diagnostics/observe.js';
import {
  dtype,
  fromBufferFormat,
  fromDescr,
  record,
  toBufferFormat,
  toDescr,
} from '../dtype/index.js';
import {
  ArrayBorrowError,
  BackendUnavailableError,
  BorrowConflictError,
  DetachedBufferError,
  DTypeError,
  FormatError,
  LayoutError,
  LimitError,
  NotWriteableError,
  ReleasedGuardError,
  StaleBorrowError,
} from '../errors.js';
import { bindResize, bindTransfer } from '../memory/move.js';
import { lifeline, reclaim } from '../threads/lifeline.js';
import { bindAttach, bindShare } from '../threads/share.js';
import { watch } from '../threads/watch.js';
import { bindArange, bindZeros } from '../view/allocate.js';
import { bindExplain } from '../view/explain.js';
import { bindOverlaps } from '../view/overlaps.js';
import { bindView } from '../view/view.js';
import { bindAcquireAll } from '../waiting/acquire-all.js';

/** Everything that `@arrayborrow/core` exports. */
export type Api = typeof api;

const METHODS: readonly (keyof Backend)[] = ['overlap', 'selfOverlap'];

/**
 * Returns the whole API on any object that implements the backend contract. Its borrows go in the same
 * ledger as everyone else's.
 *
 * @throws {@link BackendUnavailableError} if the object lacks part of the contract.
 * @example
 * ```ts
 * const { view } = withBackend(myBackend);
 * ```
 */
export function withBackend(backend: Backend): Api {
  const missing = METHODS.filter((method) => typeof backend?.[method] !== 'function');
  if (typeof backend?.name !== 'string') missing.unshift('name');
  if (missing.length > 0) {
    throw new BackendUnavailableError(
      `Cannot use this object as a backend: it lacks ${missing.join(', ')}. Implement the Backend interface.`,
    );
  }
  // Spelled out, because spreading a module's namespace would stop bundlers from dropping any of it.
  return Object.freeze<Api>({
    ArrayBorrowError,
    BackendUnavailableError,
    BorrowConflictError,
    DetachedBufferError,
    DTypeError,
    FormatError,
    LayoutError,
    LimitError,
    NotWriteableError,
    ReleasedGuardError,
    StaleBorrowError,
    dtype,
    fromBufferFormat,
    fromDescr,
    toBufferFormat,
    toDescr,
    lifeline,
    liveBorrows,
    reclaim,
    record,
    setDebug,
    watch,
    withBackend,
    backendInfo: () => ({ name: backend.name, skipped: [] }),
    view: bindView(backend),
    zeros: bindZeros(backend),
    arange: bindArange(backend),
    array: bindArray(backend),
    asView: bindAsView(backend),
    overlaps: bindOverlaps(backend),
    explain: bindExplain(backend),
    borrow: bindBorrow(backend),
    transfer: bindTransfer(backend),
    resize: bindResize(backend),
    acquireAll: bindAcquireAll(backend),
    share: bindShare(backend),
    attach: bindAttach(backend),
  });
}
