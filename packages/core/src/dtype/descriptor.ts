import type { DTypeId } from './ids.js';
import type { DTypeSpec } from './spec.js';

/** The key under which a dtype carries its id in the types. */
export declare const ID: unique symbol;

/** The family a dtype belongs to. `'bytes'` is `S<n>`, `'string'` is `U<n>`, `'void'` is `V<n>`. */
export type DTypeKind =
  | 'bool'
  | 'int'
  | 'uint'
  | 'float'
  | 'complex'
  | 'bytes'
  | 'string'
  | 'void'
  | 'datetime'
  | 'timedelta'
  | 'record'
  | 'subarray'
  | 'object';

/** One field of a record. */
export interface Field {
  /** The field's name, which may be any string. */
  readonly name: string;
  /** Where the field starts, in bytes from the start of the record. */
  readonly offset: number;
  /** The field's dtype. */
  readonly dtype: DType;
}

/** How one element is laid out in memory. It is immutable. Make one with `dtype` or `record`. */
export interface DType<out D extends DTypeId = DTypeId> {
  /** Carries `D`. It exists only in the types. */
  readonly [ID]: D;
  /** `'int32'`, `'S5'`, `'datetime64[ns]'`, `'record'`, `'subarray'`, ... in either byte order. */
  readonly name: string;
  /** The family the dtype belongs to. */
  readonly kind: DTypeKind;
  /** The size of one element in bytes. */
  readonly itemsize: number;
  /** The multiple of bytes at which a C compiler would place it. It is 1 for a packed record. */
  readonly alignment: number;
  /** The fields of a record in the order they were given, and `undefined` for any other dtype. */
  readonly fields: readonly Field[] | undefined;
  /** The element dtype of a sub-array. Any other dtype is its own base. */
  readonly base: DType;
  /** The shape of a sub-array, and `[]` for any other dtype. */
  readonly shape: readonly number[];
  /** Whether every part of it is in this machine's byte order. */
  readonly isNative: boolean;
  /** @internal The type predicate of an object dtype. */
  readonly is: ((value: unknown) => boolean) | undefined;
  /**
   * Whether `other` has the same types, byte orders, field names, offsets and size.
   *
   * @throws {@link DTypeError} if `other` is not a valid spec.
   */
  equals(other: DTypeSpec): boolean;
  /** A spec of plain data from which `dtype` rebuilds this dtype, less any type predicate. */
  toJSON(): DTypeSpec;
  /** A short form for messages, such as `>int32` or `{x: float32, y: int64[3, 2]}`. */
  toString(): string;
}
