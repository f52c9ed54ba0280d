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
import { bindKernel, bindKernelAsync, bindSetThreads } from '../kernels/bind.js';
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

const METHODS: readonly (keyof Backend)[] = [
  'overlap',
  'selfOverlap',
  'binary',
  'copy',
  'reduce',
  'dot',
  'binaryAsync',
  'copyAsync',
  'reduceAsync',
  'dotAsync',
  'setThreads',
];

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
  const kernels = (): Backend => backend;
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
    add: bindKernel(backend, kernels, 'add'),
    subtract: bindKernel(backend, kernels, 'subtract'),
    multiply: bindKernel(backend, kernels, 'multiply'),
    divide: bindKernel(backend, kernels, 'divide'),
    addAssign: bindKernel(backend, kernels, 'addAssign'),
    subtractAssign: bindKernel(backend, kernels, 'subtractAssign'),
    multiplyAssign: bindKernel(backend, kernels, 'multiplyAssign'),
    divideAssign: bindKernel(backend, kernels, 'divideAssign'),
    copy: bindKernel(backend, kernels, 'copy'),
    fill: bindKernel(backend, kernels, 'fill'),
    sum: bindKernel(backend, kernels, 'sum'),
    min: bindKernel(backend, kernels, 'min'),
    max: bindKernel(backend, kernels, 'max'),
    dot: bindKernel(backend, kernels, 'dot'),
    addAsync: bindKernelAsync(backend, kernels, 'add'),
    subtractAsync: bindKernelAsync(backend, kernels, 'subtract'),
    multiplyAsync: bindKernelAsync(backend, kernels, 'multiply'),
    divideAsync: bindKernelAsync(backend, kernels, 'divide'),
    addAssignAsync: bindKernelAsync(backend, kernels, 'addAssign'),
    subtractAssignAsync: bindKernelAsync(backend, kernels, 'subtractAssign'),
    multiplyAssignAsync: bindKernelAsync(backend, kernels, 'multiplyAssign'),
    divideAssignAsync: bindKernelAsync(backend, kernels, 'divideAssign'),
    copyAsync: bindKernelAsync(backend, kernels, 'copy'),
    fillAsync: bindKernelAsync(backend, kernels, 'fill'),
    sumAsync: bindKernelAsync(backend, kernels, 'sum'),
    minAsync: bindKernelAsync(backend, kernels, 'min'),
    maxAsync: bindKernelAsync(backend, kernels, 'max'),
    dotAsync: bindKernelAsync(backend, kernels, 'dot'),
    setThreads: bindSetThreads(kernels),
  });
}
