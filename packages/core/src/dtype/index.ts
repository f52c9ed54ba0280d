export { type BufferFormatOptions, fromBufferFormat, toBufferFormat } from './buffer-format.js';
export { type Codec, checkObject, codecOf, heapCost, MAX_HEAP_COST } from './codec.js';
export { type Descr, type DescrField, fromDescr, toDescr } from './descr.js';
export type { DType, DTypeKind, Field } from './descriptor.js';
export { type DTypeOptions, dtype } from './dtype.js';
export type {
  BaseId,
  Complex,
  DTypeId,
  ElementOf,
  FieldId,
  FieldName,
  FixedId,
  IdOfTag,
  InputOf,
  ObjectId,
  RecordId,
  SubArrayId,
  SubShape,
  TypedArrayOf,
} from './ids.js';
export { record } from './record.js';
export type { DTypeSpec, FixedSpec, IdOf, RecordSpec, SubArraySpec } from './spec.js';
export { dtypeOfTypedArray, type TypedArrayConstructor, typedArrayOf } from './typed-arrays.js';
