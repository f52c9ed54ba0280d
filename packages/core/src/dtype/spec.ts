import type { DType } from './descriptor.js';
import type { BaseId, DTypeId, FixedId, IdOfTag, SubShape } from './ids.js';

/** A record in the long form, which can place each field. */
export interface RecordSpec {
  /** The name of each field. */
  readonly names: readonly string[];
  /** The dtype of each field. */
  readonly formats: readonly DTypeSpec[];
  /** Where each field starts, in bytes. Fields may overlap and come in any order. */
  readonly offsets?: readonly number[] | undefined;
  /** The size of one record in bytes, if it ends in padding. */
  readonly itemsize?: number | undefined;
  /** Takes the place of the `align` option for this record and those inside it. */
  readonly aligned?: boolean | undefined;
}

/** A sub-array: a dtype, and a shape or a single length. */
export type SubArraySpec = readonly [base: DTypeSpec, shape: number | readonly number[]];

/** A class such as `Float32Array`, which stands for the dtype of its elements. */
interface TypedArrayClass<Tag extends string = string> {
  readonly BYTES_PER_ELEMENT: number;
  readonly prototype: { readonly [Symbol.toStringTag]: Tag };
}

/** Anything that describes a dtype: a name, a NumPy code, a typed array class, a sub-array, a record or a `DType`. */
export type DTypeSpec =
  FixedId | 'object' | (string & {}) | DType | TypedArrayClass | SubArraySpec | RecordSpec;

/**
 * A dtype of fixed size, by name or as a `DType`. The compiler cannot work out `IdOf` for a type
 * parameter, so the functions that take a dtype have a signature for this, whose result has just `D`.
 */
export type FixedSpec<D extends FixedId> = D | DType<D>;

/** NumPy's codes for the dtypes of fixed size. */
type Codes = Record<'?' | 'b1', 'bool'> &
  Record<'b' | 'i1', 'int8'> &
  Record<'B' | 'u1', 'uint8'> &
  Record<'h' | 'i2', 'int16'> &
  Record<'H' | 'u2', 'uint16'> &
  Record<'i' | 'i4', 'int32'> &
  Record<'I' | 'u4', 'uint32'> &
  Record<'q' | 'i8', 'int64'> &
  Record<'Q' | 'u8', 'uint64'> &
  Record<'e' | 'f2', 'float16'> &
  Record<'f' | 'f4', 'float32'> &
  Record<'d' | 'f8', 'float64'> &
  Record<'F' | 'c8', 'complex64'> &
  Record<'D' | 'c16', 'complex128'> &
  Record<'O', 'object'>;

type IdOfText<S> = S extends DTypeId
  ? S
  : S extends keyof Codes
    ? Codes[S]
    : S extends `${'<' | '>' | '=' | '|'}${infer Rest}`
      ? IdOfText<Rest>
      : S extends `M8${infer Unit}`
        ? `datetime64${Unit}`
        : S extends `m8${infer Unit}`
          ? `timedelta64${Unit}`
          : DTypeId;

type IdOfSubArray<Base extends DTypeId, Shape> = DTypeId extends Base
  ? DTypeId
  : Shape extends readonly []
    ? Base
    : [BaseId<Base>, [...(Shape extends readonly number[] ? Shape : [Shape]), ...SubShape<Base>]];

type IdOfRecord<Names extends readonly string[], Formats> = string extends Names[number]
  ? DTypeId
  : number extends Names['length']
    ? DTypeId
    : {
        [At in keyof Names & `${number}` as Names[At] & string]: At extends keyof Formats
          ? IdOf<Formats[At]>
          : DTypeId;
      };

/** The {@link DTypeId} of a spec: `IdOf<'>i4'>` is `'int32'`. */
export type IdOf<S> = string extends S
  ? DTypeId
  : DTypeSpec extends S
    ? DTypeId
    : (
          S extends string
            ? IdOfText<S>
            : S extends DType<infer D>
              ? D
              : S extends readonly [infer Base, infer Shape]
                ? IdOfSubArray<IdOf<Base>, Shape>
                : S extends RecordSpec
                  ? IdOfRecord<S['names'], S['formats']>
                  : S extends TypedArrayClass<infer Tag>
                    ? IdOfTag<Tag, DTypeId>
                    : DTypeId
        ) extends infer D extends DTypeId
      ? D
      : DTypeId;
