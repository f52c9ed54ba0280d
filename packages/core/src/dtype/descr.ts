import { DTypeError, LimitError } from '../base/errors.js';
import { show } from '../base/text.js';
import type { DType } from './descriptor.js';
import { dtype, MAX_NESTING, within } from './dtype.js';
import { byteOrderMark, fieldsAndGaps } from './flatten.js';
import { parseNumpyCode, repeated } from './numpy-codes.js';
import { FIXED } from './scalars.js';
import type { DTypeSpec } from './spec.js';

/** One entry of a record's descr. An entry of raw bytes with the name `''` is padding. */
export type DescrField = readonly [
  name: string | readonly [title: unknown, name: string],
  type: Descr,
  shape?: number | readonly number[],
];

/** NumPy's `descr`, with arrays for its lists and tuples: a code, a record, or a sub-array. */
export type Descr =
  string | readonly DescrField[] | readonly [base: Descr, shape: readonly number[]];

function codeOf(type: DType): string {
  // NumPy has no bfloat16. This is how it saves the one from the ml_dtypes package.
  if (type.name === 'bfloat16') return `${byteOrderMark(type)}V2`;
  const mark = type.alignment === 1 || type.kind === 'object' ? '|' : byteOrderMark(type);
  const code = FIXED.find(([name]) => name === type.name)?.[1];
  return mark + (code ?? type.name.replace('datetime64', 'M8').replace('timedelta64', 'm8'));
}

function isPadding(name: unknown, type: DType): boolean {
  return name === '' && (type.kind === 'void' || type.kind === 'subarray');
}

/**
 * Describes a dtype as NumPy does in a `.npy` header. `numpy.lib.format.descr_to_dtype` reads it.
 *
 * @throws {@link DTypeError} if fields overlap or are out of order, which a descr cannot express.
 * @example
 * ```ts
 * toDescr(record({ tag: 'u1', x: '<f4' }, { align: true }));
 * // [['tag', '|u1'], ['', '|V3'], ['x', '<f4']]
 * ```
 */
export function toDescr(spec: DTypeSpec): Descr {
  const type: DType = dtype(spec);
  if (type.shape.length) return [toDescr(type.base), [...type.shape]];
  if (!type.fields) return codeOf(type);
  return fieldsAndGaps(type, "NumPy's descr").map((entry): DescrField => {
    if (typeof entry === 'number') return ['', `|V${entry}`];
    const { base, shape } = entry.dtype;
    if (isPadding(entry.name, entry.dtype) || (!entry.name && base.name === 'bfloat16')) {
      throw new DTypeError(`NumPy would read the nameless field of ${type} as padding. Name it.`);
    }
    return shape.length ? [entry.name, toDescr(base), [...shape]] : [entry.name, toDescr(base)];
  });
}

function isShape(value: unknown): value is number | number[] {
  return typeof (Array.isArray(value) ? (value[0] ?? 0) : value) === 'number';
}

/** Reads a descr as `numpy.load` does, for which one nameless entry is still a record. */
export function parseDescr(descr: unknown, level = 0): DType {
  if (typeof descr === 'string') return parseNumpyCode(descr.replace(/^([<>])V2$/, '$1bfloat16'));
  if (!Array.isArray(descr)) {
    throw new DTypeError(`A descr is a code or an array of fields, not ${show(descr)}.`);
  }
  if (level > 2 * MAX_NESTING) {
    throw new LimitError(`A dtype can have at most ${MAX_NESTING} levels of nesting.`);
  }
  if (descr.length === 2 && isShape(descr[1])) {
    return repeated(parseDescr(descr[0], level + 1), descr[1]);
  }
  const spec = { names: [] as string[], formats: [] as DType[], offsets: [] as number[] };
  let itemsize = 0;
  for (const entry of descr) {
    if (!Array.isArray(entry) || entry.length < 2 || entry.length > 3) {
      throw new DTypeError(`Each field of a descr is [name, type, shape?], not ${show(entry)}.`);
    }
    const name = Array.isArray(entry[0]) ? entry[0][1] : entry[0];
    const type: DType = within(`field ${show(name)}`, () => {
      const base = parseDescr(entry[1], level + 1);
      return entry[2] === undefined ? base : repeated(base, entry[2] as number[]);
    });
    if (!isPadding(name, type)) {
      spec.names.push(name);
      spec.formats.push(type);
      spec.offsets.push(itemsize);
    }
    itemsize += type.itemsize;
  }
  return dtype({ ...spec, itemsize });
}

/**
 * Makes a dtype from NumPy's `dtype.descr`, `dtype.str` or the `descr` of a `.npy` header. Padding
 * becomes offsets, and field titles are dropped. It takes NumPy's other spellings too, such as
 * `'double'` and `'i4,f8'`.
 *
 * @throws {@link DTypeError} if the descr is not valid, names `longdouble`, or names a type such as
 * `'<L'` whose width depends on the platform.
 * @throws {@link LimitError} past the limits of {@link dtype}.
 * @example
 * ```ts
 * fromDescr([['tag', '|u1'], ['', '|V3'], ['x', '<f4']]).itemsize; // 8
 * ```
 */
export function fromDescr(descr: Descr): DType {
  // `dtype.descr` wraps a type that is not a record in a single nameless entry.
  const only: unknown = Array.isArray(descr) && descr.length === 1 && descr[0];
  return parseDescr(Array.isArray(only) && only.length === 2 && only[0] === '' ? only[1] : descr);
}
