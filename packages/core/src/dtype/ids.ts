declare const ELEMENT: unique symbol;

/** A complex number, as `complex64` and `complex128` read it. */
export interface Complex {
  /** The real part. */
  re: number;
  /** The imaginary part. */
  im: number;
}

/** The names of the dtypes whose elements are `number`s. */
export type NumberId = `${'int' | 'uint'}${8 | 16 | 32}` | `float${16 | 32 | 64}` | 'bfloat16';

/** The names of the dtypes that take no length and no unit. */
export type FixedId = 'bool' | NumberId | 'int64' | 'uint64' | 'complex64' | 'complex128';

/** A `datetime64` or `timedelta64`, with its unit if it has one. */
export type TimeId = `${'datetime64' | 'timedelta64'}${'' | `[${string}]`}`;

/** The `'object'` dtype with a type predicate for `T`. */
export interface ObjectId<T = unknown> {
  /** Carries `T`. It exists only in the types. */
  readonly [ELEMENT]: T;
}

/** A record, as the id of each field: `{ x: 'float32'; y: ['int64', [3, 2]] }`. */
export interface RecordId {
  readonly [name: string]: DTypeId;
}

/** A sub-array, as its base and shape: `['int64', [3, 2]]`. */
export type SubArrayId = readonly [base: DTypeId, shape: readonly number[]];

/**
 * A dtype as the type checker knows it: the `'float64'` of `NdView<'float64', 2>`. Byte order and
 * field offsets are not part of it. Plain `DTypeId` means "not known until run time".
 */
export type DTypeId =
  FixedId | TimeId | `${'S' | 'U' | 'V'}${number}` | 'object' | ObjectId | SubArrayId | RecordId;

/** `T` inside one array for each axis of `Shape`. */
type Nest<T, Shape, Frozen> = Shape extends readonly []
  ? T
  : Shape extends readonly [unknown, ...infer Rest]
    ? Frozen extends true
      ?
          | readonly Nest<T, Rest, Frozen>[]
          | (Rest extends readonly [] ? ArrayBufferView & ArrayLike<T> : never)
      : Nest<T, Rest, Frozen>[]
    : unknown;

// It distributes from the outset, so that a generic `D` gives the elements of its constraint.
/** What `get` returns for a dtype. NaT reads as `null`. */
export type ElementOf<D> = D extends NumberId
  ? number
  : D extends 'int64' | 'uint64'
    ? bigint
    : D extends 'bool'
      ? boolean
      : D extends 'complex64' | 'complex128'
        ? Complex
        : D extends TimeId
          ? bigint | null
          : D extends `${'S' | 'U'}${number}`
            ? string
            : D extends `V${number}`
              ? Uint8Array
              : D extends 'object'
                ? unknown
                : D extends ObjectId<infer T>
                  ? T
                  : D extends readonly [infer Base, infer Shape]
                    ? DTypeId extends Base
                      ? unknown
                      : Nest<ElementOf<Base>, Shape, false>
                    : { -readonly [Name in keyof D]: ElementOf<D[Name]> };

/** What `set` takes for each dtype of fixed size. */
type FixedInputs = { [Id in FixedId]: AnyInputOf<Id> } & { other: never };

// The compiler lets nothing be assigned to a conditional type of a generic `D`. To a lookup in a table,
// it lets a value be assigned that suits every dtype that `D` can be.
/** What `set` takes for a dtype: all that `get` returns, and a few forms that lose nothing. */
export type InputOf<D> = FixedInputs[D extends FixedId ? D : 'other'] | AnyInputOf<D>;

type AnyInputOf<D> = DTypeId extends D
  ? unknown
  : D extends 'int64' | 'uint64' | 'complex64' | 'complex128' | TimeId
    ? ElementOf<D> | number
    : D extends `S${number}`
      ? string | Uint8Array
      : D extends string | ObjectId
        ? ElementOf<D>
        : D extends readonly [infer Base, infer Shape]
          ? Nest<InputOf<Base>, Shape, true>
          : { readonly [Name in keyof D]: InputOf<D[Name]> };

/** The typed array of each dtype that has one. */
export interface TypedArrays {
  /** Holds 0 for `false`. */
  bool: Uint8Array;
  /** 8-bit signed integers. */
  int8: Int8Array;
  /** 8-bit unsigned integers. */
  uint8: Uint8Array;
  /** 16-bit signed integers. */
  int16: Int16Array;
  /** 16-bit unsigned integers. */
  uint16: Uint16Array;
  /** 32-bit signed integers. */
  int32: Int32Array;
  /** 32-bit unsigned integers. */
  uint32: Uint32Array;
  /** 64-bit signed integers. */
  int64: BigInt64Array;
  /** 64-bit unsigned integers. */
  uint64: BigUint64Array;
  /** `Float16Array`, where the project's `lib` setting declares it. */
  float16: typeof globalThis extends { Float16Array: { prototype: infer T } } ? T : never;
  /** 32-bit floats. */
  float32: Float32Array;
  /** 64-bit floats. */
  float64: Float64Array;
}

/** The dtype of a typed array with this `Symbol.toStringTag`, or else `Otherwise`. */
export type IdOfTag<Tag, Otherwise> = Tag extends 'Uint8ClampedArray'
  ? 'uint8'
  : Tag extends `Big${infer Wide}`
    ? IdOfTag<Wide, Otherwise>
    : Tag extends `${infer Name extends Capitalize<keyof TypedArrays>}Array`
      ? Lowercase<Name>
      : Otherwise;

/** The typed array whose elements have a dtype, or `never` if there is none. */
export type TypedArrayOf<D> = D extends keyof TypedArrays ? TypedArrays[D] : never;

/** The field names of a record. */
export type FieldName<D> = DTypeId extends D
  ? string
  : D extends string | ObjectId | SubArrayId
    ? never
    : `${keyof D & (string | number)}`;

/** The dtype of one field of a record. */
export type FieldId<D, Name> = DTypeId extends D
  ? DTypeId
  : Name extends keyof D
    ? Extract<D[Name], DTypeId>
    : DTypeId;

/** The base of a sub-array. Any other dtype is its own base. */
export type BaseId<D extends DTypeId> = DTypeId extends D
  ? DTypeId
  : D extends readonly [infer Base extends DTypeId, unknown]
    ? Base
    : D;

/** The shape of a sub-array, and `[]` for any other dtype. */
export type SubShape<D> = DTypeId extends D
  ? number[]
  : D extends readonly [unknown, infer Shape extends readonly number[]]
    ? [...Shape]
    : [];
