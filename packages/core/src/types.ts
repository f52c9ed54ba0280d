/** The public types. */
export type { Backend, Kernels, Region, Solver, Verdict } from '@arrayborrow/contract';
export type { BackendInfo, SkippedBackend } from './backend/info.js';
export type { Api } from './backend/with-backend.js';
export type {
  BorrowOptions,
  Raw,
  Reader,
  ReadGuard,
  ReadonlyTypedArray,
  WriteGuard,
} from './borrow/guard-types.js';
export type { BorrowInfo, BorrowMode } from './borrow/info.js';
export type { Values } from './borrow/iterator.js';
export type { Lease } from './borrow/lease.js';
export type { BorrowRequest, Guards } from './borrow/scope.js';
export type { ArrayOptions } from './convert/convert.js';
export type { Expected } from './convert/expected.js';
export type { ConflictEvent } from './diagnostics/observe.js';
export type {
  BufferFormatOptions,
  Complex,
  Descr,
  DescrField,
  DType,
  DTypeId,
  DTypeKind,
  DTypeOptions,
  DTypeSpec,
  ElementOf,
  Field,
  IdOf,
  InputOf,
  ObjectId,
  RecordId,
  RecordSpec,
  SubArrayId,
  SubArraySpec,
  TypedArrayOf,
} from './dtype/index.js';
export type { ArithmeticId, Destination, KernelInput } from './kernels/operand-types.js';
export type { AbortOptions, ReduceOptions } from './kernels/options.js';
export type { Source } from './memory/source.js';
export type { SharedHandle, ShareOptions } from './threads/handle.js';
export type { Lifeline } from './threads/lifeline.js';
export type { NodeWorker } from './threads/watch.js';
export type { ArangeOptions, ZerosOptions } from './view/allocate.js';
export type { NdView } from './view/nd-view.js';
export type { OverlapsOptions } from './view/overlaps.js';
export type { Axes, Nested, ShapeSpec } from './view/rank.js';
export type { SliceRange, SliceSpec } from './view/slice.js';
export type { Order } from './view/strides.js';
export type { ViewOptions } from './view/view.js';
export type { AcquireOptions } from './waiting/acquire.js';
export type { WaitOptions } from './waiting/wait.js';
