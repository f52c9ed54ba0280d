import { solver } from '../backend/auto.js';
import { checkRank, readOptions } from '../base/arguments.js';
import { DTypeError, LayoutError } from '../base/errors.js';
import { show } from '../base/text.js';
import { checkExpected, EXPECTED_KEYS, type Expected } from '../convert/expected.js';
import { type BaseId, type DTypeSpec, type IdOf, record } from '../dtype/index.js';
import type { NdView } from '../view/nd-view.js';
import { createView } from '../view/view.js';
import { checkKeys, nameOf } from './foreign.js';

/** The part of an Apache Arrow `DataType` that is read. */
export interface ArrowType {
  /** The member of Arrow's `Type` enum. */
  readonly typeId: number;
  /** Of an integer, time or decimal. */
  readonly bitWidth?: number;
  /** Of an integer. */
  readonly isSigned?: boolean;
  /** Of a float: 0, 1 or 2 for half, single or double. */
  readonly precision?: number;
  /** Of a date, time, timestamp, duration or interval. */
  readonly unit?: number;
  /** Of a fixed-size binary. */
  readonly byteWidth?: number;
  /** Of a fixed-size list. */
  readonly listSize?: number;
  /** Of a fixed-size list: one field, with the type of its items. */
  readonly children?: readonly { readonly type: ArrowType }[] | null;
}

/** The part of an Apache Arrow `Data`, one chunk of a column, that is read. */
export interface ArrowData {
  /** The type of its entries. */
  readonly type: ArrowType;
  /** The number of entries. */
  readonly length: number;
  /** How many of them are null. */
  readonly nullCount: number;
  /** The entries, from the first on. */
  readonly values: unknown;
  /** The items of a list. */
  readonly children: readonly ArrowData[];
}

/** The part of an Apache Arrow `Vector` that is read. */
export interface ArrowVector {
  /** The type of its entries. */
  readonly type: ArrowType;
  /** Its chunks. */
  readonly data: readonly ArrowData[];
}

/** Options of {@link fromArrow}. */
export interface ArrowOptions<T extends DTypeSpec = DTypeSpec, R extends number = number>
  extends Expected<T, R> {
  /** `'throw'`, the default, refuses nulls. With `'ignore'` a null shows whatever its slot holds. */
  readonly nulls?: 'throw' | 'ignore' | undefined;
}

// Members of Arrow's `Type` enum, which its file format fixes.
const INT = 2;
const FLOAT = 3;
const BOOL = 6;
const DECIMAL = 7;
const DATE = 8;
const TIME = 9;
const TIMESTAMP = 10;
const INTERVAL = 11;
const FIXED_SIZE_BINARY = 15;
const FIXED_SIZE_LIST = 16;
const DURATION = 18;

const TIME_UNITS = ['s', 'ms', 'us', 'ns'];

function specOf(type: ArrowType): DTypeSpec {
  const { typeId, bitWidth = 0, unit = 0 } = type;
  switch (typeId) {
    case INT:
      return `${type.isSigned ? 'int' : 'uint'}${bitWidth}`;
    case FLOAT:
      return `float${16 << (type.precision ?? 0)}`;
    case DATE:
      return unit === 0 ? 'int32' : 'M8[ms]';
    case TIME:
      return bitWidth === 32 ? 'int32' : `m8[${TIME_UNITS[unit]}]`;
    case TIMESTAMP:
      return `M8[${TIME_UNITS[unit]}]`;
    case DURATION:
      return `m8[${TIME_UNITS[unit]}]`;
    case INTERVAL:
      if (unit === 0) return 'int32';
      return record(
        unit === 1
          ? { days: 'i4', milliseconds: 'i4' }
          : { months: 'i4', days: 'i4', nanoseconds: 'i8' },
      );
    case DECIMAL:
      return `V${bitWidth / 8}`;
    case FIXED_SIZE_BINARY:
      return `V${type.byteWidth}`;
    default:
      throw new DTypeError(
        `Cannot view Arrow ${typeId === BOOL ? 'booleans: eight share each byte' : `data of type ${show(nameOf(type))}: it is not one run of fixed-width values`}. Copy it with array([...vector], { dtype }).`,
      );
  }
}

function onlyChunk(input: ArrowVector | ArrowData): ArrowData | undefined {
  if (!Array.isArray((input as ArrowVector).data)) return input as ArrowData;
  const chunks = (input as ArrowVector).data.filter((chunk) => chunk?.length !== 0);
  if (chunks.length <= 1) return chunks[0];
  throw new LayoutError(
    `Cannot make one view of an Arrow vector in ${chunks.length} chunks. View each of vector.data, or copy it with array(vector, { dtype }).`,
  );
}

/**
 * Views fixed-width Apache Arrow data: a `Data`, or a `Vector` of one chunk. Each level of fixed-size
 * list adds an axis.
 *
 * @throws {@link LayoutError} for a vector of several chunks.
 * @throws {@link DTypeError} for nulls, and for booleans, strings, dictionaries and other such types.
 * @throws {@link DTypeError} or {@link LayoutError} if it has another `dtype` or `ndim` than given.
 * @example
 * ```ts
 * const prices = fromArrow(makeVector(Float64Array.of(9.5, 12)), { dtype: 'float64', ndim: 1 });
 * ```
 */
export function fromArrow<const T extends DTypeSpec = DTypeSpec, R extends number = number>(
  input: ArrowVector | ArrowData,
  options?: ArrowOptions<T, R>,
): NoInfer<NdView<BaseId<IdOf<T>>, R>> {
  const { nulls = 'throw' } = readOptions('fromArrow', options, [...EXPECTED_KEYS, 'nulls']);
  if (nulls !== 'throw' && nulls !== 'ignore') {
    throw new DTypeError(`nulls must be 'throw' or 'ignore', not ${show(nulls)}.`);
  }
  checkKeys(input, 'an Arrow Vector or Data', ['type', 'length']);
  let data = onlyChunk(input);
  let type: ArrowType | undefined = input.type;
  const shape: unknown[] = [data?.length ?? 0];
  for (; ; type = type.children?.[0]?.type, data = data?.children?.[0]) {
    checkKeys(type, 'an Arrow type', ['typeId']);
    if (data?.nullCount && nulls === 'throw') {
      throw new DTypeError(
        `Cannot view Arrow data with nulls (${data.nullCount} of ${data.length}): a view has no validity bitmap. Fill them in, or pass { nulls: 'ignore' }.`,
      );
    }
    if (type?.typeId !== FIXED_SIZE_LIST) break;
    checkRank(shape.push(type.listSize));
  }
  // Slicing has already moved `values`: a Data's `offset` applies to its validity bitmap alone.
  const values = data?.values ?? new ArrayBuffer(0);
  const view = createView(solver, values, {
    dtype: specOf(type as ArrowType),
    shape: shape as number[],
  });
  return checkExpected(view, options, 'the Arrow data');
}
