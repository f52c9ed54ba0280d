import { type OptionKeys, refuseNearMisses } from '../base/arguments.js';
import { DTypeError, LimitError } from '../base/errors.js';
import { INSPECT } from '../base/host.js';
import { didYouMean } from '../base/near-miss.js';
import { show, showList } from '../base/text.js';
import type { DType, DTypeKind, Field, ID } from './descriptor.js';
import type { DTypeId, FixedId, ObjectId } from './ids.js';
import { nameOfClass, parseScalar, SWAPPED } from './scalars.js';
import type { DTypeSpec, FixedSpec, IdOf, RecordSpec } from './spec.js';
import { unknownDTypeError } from './spelling.js';

/** How deep records and sub-arrays may nest, and how many axes a sub-array may have. */
export const MAX_NESTING = 32;
/** NumPy keeps item sizes in a C `int`. */
const MAX_ITEMSIZE = 0x7fffffff;
/** Counts a record each time it is nested, so that a small spec cannot ask for endless work. */
const MAX_FIELDS = 250_000;
const MAX_INTERNED = 500;
const MAX_SHOWN = 100;

/** Marks a dtype of any copy of the package. Copies rely on its `toJSON` and `is` alone. */
const BRAND = /* @__PURE__ */ Symbol.for('arrayborrow.dtype');

const interned = /* @__PURE__ */ new Map<string, Descriptor>();

/** Options of {@link dtype} and {@link record}. */
export interface DTypeOptions {
  /** Pads records as a C compiler would, and checks any explicit offsets against that rule. */
  readonly align?: boolean | undefined;
}

const DTYPE_KEYS: OptionKeys<DTypeOptions & { is: unknown }> = ['align', 'is'];
const SPEC_KEYS: OptionKeys<RecordSpec> = ['names', 'formats', 'offsets', 'itemsize', 'aligned'];

class Descriptor implements DType {
  declare readonly [ID]: DTypeId;
  declare readonly name: string;
  declare readonly kind: DTypeKind;
  declare readonly itemsize: number;
  declare readonly alignment: number;
  declare readonly fields: DType['fields'];
  declare readonly base: DType;
  declare readonly shape: readonly number[];
  declare readonly isNative: boolean;
  declare readonly is: DType['is'];
  /** How many records deep it is. */
  declare readonly depth: number;
  /** How many fields it has at all depths. */
  declare readonly weight: number;

  get [BRAND](): true {
    return true;
  }

  equals(spec: DTypeSpec): boolean {
    const other = dtype(spec);
    if (other === this) return true;
    const { fields } = other;
    return (
      this.name === other.name &&
      this.itemsize === other.itemsize &&
      this.isNative === other.isNative &&
      this.is === other.is &&
      `${this.shape}` === `${other.shape}` &&
      (this.base === this || this.base.equals(other.base)) &&
      this.fields?.length === fields?.length &&
      !this.fields?.some(({ name, offset, dtype }, at) => {
        const field = fields?.[at];
        return name !== field?.name || offset !== field.offset || !dtype.equals(field.dtype);
      })
    );
  }

  toJSON(): DTypeSpec {
    const { fields, base, itemsize } = this;
    if (!fields) return base === this ? `${this}` : [base.toJSON(), this.shape];
    return {
      names: fields.map((field) => field.name),
      formats: fields.map((field) => field.dtype.toJSON()),
      offsets: fields.map((field) => field.offset),
      itemsize,
      aligned: this.alignment > 1,
    };
  }

  toString(): string {
    if (this.base !== this) return this.base + showList(this.shape);
    if (!this.fields) return this.isNative ? this.name : SWAPPED + this.name;
    const text = this.fields
      .map(({ name, dtype }) => `${/^\w+$/.test(name) ? name : show(name)}: ${dtype}`)
      .join(', ');
    return `{${text.length > MAX_SHOWN ? `${text.slice(0, MAX_SHOWN)}...` : text}}`;
  }

  [INSPECT](): string {
    return `dtype(${this})`;
  }
}

function limit(value: number, most: number, what: string): void {
  if (value > most) throw new LimitError(`A dtype can have at most ${most} ${what}.`);
}

function make(
  name: string,
  kind: DTypeKind,
  itemsize: number,
  alignment: number,
  rest: Partial<Descriptor>,
): Descriptor {
  limit(itemsize, MAX_ITEMSIZE, 'bytes');
  const made = new Descriptor();
  const core = { name, kind, itemsize, alignment, fields: undefined, base: made, shape: [] };
  Object.assign(made, core, { isNative: true, is: undefined, depth: 0, weight: 0 }, rest);
  Object.freeze(made.shape);
  Object.freeze(made.fields);
  return Object.freeze(made);
}

/** Returns `value` if it can be a size, an offset or a length. */
export function count(value: unknown, what: string): number {
  if (Number.isSafeInteger(value) && (value as number) >= 0) return (value as number) + 0;
  throw new DTypeError(`${what} must be a non-negative integer, not ${show(value)}.`);
}

function scalar(text: string): Descriptor {
  const parsed = parseScalar(text.replace(/^[<>=|]/, ''));
  if (!parsed) throw unknownDTypeError(text);
  const isNative = text[0] !== SWAPPED || parsed[3] === 1 || parsed[1] === 'object';
  const key = (isNative ? '' : SWAPPED) + parsed[0];
  const made = interned.get(key) ?? make(...parsed, { isNative });
  // Lengths and units are without number, so files could otherwise grow the table for ever.
  if (interned.size < MAX_INTERNED || !/[SUV[]/.test(key)) interned.set(key, made).set(text, made);
  return made;
}

function part(spec: unknown, align: boolean, level: number): Descriptor {
  // A level is a record or a sub-array, and each record may be wrapped in one.
  limit(level / 2 - 1, MAX_NESTING, 'levels of nesting');
  const made = parse(spec, align, level + 1);
  if (made.kind !== 'object') return made;
  throw new DTypeError("'object' has no bytes, so it cannot be part of a record or a sub-array.");
}

function subArray(inner: Descriptor, axes: unknown): Descriptor {
  const { alignment, base, isNative, depth } = inner;
  const outer: unknown[] = Array.isArray(axes) ? axes : [axes];
  limit(outer.length + inner.shape.length, MAX_NESTING, 'axes');
  const shape = [...outer, ...inner.shape].map((axis) => count(axis, 'A sub-array length'));
  if (!shape.length) return inner;
  const cells = shape.reduce((product, axis) => product * (axis || 1), 1);
  limit(cells, MAX_ITEMSIZE, 'elements');
  const itemsize = shape.includes(0) ? 0 : cells * base.itemsize;
  // Reading makes a value of each cell, and no bytes bound how many a sub-array of size 0 has.
  const weight = itemsize ? inner.weight : cells * ((base as Descriptor).weight + 1);
  limit(weight, MAX_FIELDS, 'fields and cells of no size');
  return make('subarray', 'subarray', itemsize, alignment, {
    base,
    shape,
    isNative,
    depth,
    weight,
  });
}

function structure(spec: RecordSpec, inherited: boolean, level: number): Descriptor {
  const { names, formats, offsets, itemsize, aligned = inherited, ...unknown } = spec;
  const lists = offsets === undefined ? [names, formats] : [names, formats, offsets];
  const [stray] = Object.keys(unknown);
  if (
    stray !== undefined ||
    !lists.every((list) => Array.isArray(list) && list.length === names.length)
  ) {
    throw new DTypeError(
      `A record spec is { names, formats, offsets?, itemsize? }, with arrays of one length.${didYouMean(stray ?? '', SPEC_KEYS)} For { name: dtype }, use record().`,
    );
  }
  const seen = new Set<string>();
  let [end, alignment, depth, weight] = [0, 1, 0, 0];
  const fields = Array.from(names, (name, at): Field => {
    const label = `field ${show(name)}`;
    if (typeof name !== 'string' || seen.has(name)) {
      throw new DTypeError(`Cannot add ${label}: each field needs a string of its own as a name.`);
    }
    seen.add(name);
    const dtype = within(label, () => part(formats[at], aligned, level));
    const step = aligned ? dtype.alignment : 1;
    const offset = offsets ? count(offsets[at], `The offset of ${label}`) : roundUp(end, step);
    if (offset % step) {
      throw new DTypeError(
        `The offset of ${label} is ${offset}, but an aligned ${dtype} needs a multiple of ${step}. Move it, or drop align.`,
      );
    }
    end = Math.max(end, offset + dtype.itemsize);
    alignment = Math.max(alignment, step);
    depth = Math.max(depth, dtype.depth);
    weight += dtype.weight + 1;
    limit(weight, MAX_FIELDS, 'fields');
    return Object.freeze({ name, offset, dtype });
  });
  limit(++depth, MAX_NESTING, 'levels of nesting');
  const size = itemsize === undefined ? roundUp(end, alignment) : count(itemsize, 'itemsize');
  if (size < end || size % alignment) {
    throw new DTypeError(
      `itemsize is ${size}, but the fields need ${size < end ? `${end} bytes` : `a multiple of ${alignment}`}.`,
    );
  }
  const isNative = fields.every((field) => field.dtype.isNative);
  return make('record', 'record', size, alignment, { fields, isNative, depth, weight });
}

function parse(spec: unknown, align: boolean, level: number): Descriptor {
  if (typeof spec === 'string') return interned.get(spec) ?? scalar(spec);
  if (spec instanceof Descriptor) return spec;
  const named = nameOfClass(spec);
  if (named) return parse(named, align, level);
  if (Array.isArray(spec)) {
    // NumPy's list of (name, type) pairs can have two entries too.
    if (typeof spec.at(-1)?.[1] === 'string' && Array.isArray(spec.at(-1))) {
      throw new DTypeError('For a list of [name, type] pairs, use fromDescr() or record().');
    }
    if (spec.length === 2) return subArray(part(spec[0], align, level), spec[1]);
  } else if (typeof spec === 'object' && spec) {
    if (!(BRAND in spec)) return structure(spec as RecordSpec, align, level);
    const foreign = spec as Descriptor;
    return foreign.is ? objectOf(foreign.is) : parse(foreign.toJSON(), false, level);
  }
  throw new DTypeError(
    `Cannot make a dtype from ${show(spec)}. Use a name, a code, a typed array class, [dtype, shape] or { names, formats }.`,
  );
}

function objectOf(is: (value: unknown) => boolean): Descriptor {
  return make('object', 'object', 8, 8, { is });
}

/** Rounds `offset` up to a multiple of `step`. */
export function roundUp(offset: number, step: number): number {
  return Math.ceil(offset / step) * step;
}

/** Runs `work`, and says in any {@link DTypeError} it throws that it happened in `place`. */
export function within<T>(place: string, work: () => T): T {
  try {
    return work();
  } catch (error) {
    throw error instanceof DTypeError ? new DTypeError(`In ${place}: ${error.message}`) : error;
  }
}

/**
 * The `'object'` dtype with a type predicate, which is checked at each read and write.
 *
 * @example
 * ```ts
 * const text = dtype('object', { is: (value) => typeof value === 'string' });
 * ```
 */
export function dtype<T>(
  spec: 'object',
  options: { readonly is: (value: unknown) => value is T },
): DType<ObjectId<T>>;
/** A dtype of fixed size, which may be a type parameter. */
export function dtype<D extends FixedId>(spec: FixedSpec<D>, options?: DTypeOptions): DType<D>;
/**
 * Makes a dtype from a name, a NumPy code, a typed array class, `[spec, shape]` or `{ names,
 * formats, offsets?, itemsize? }`. Its layout is the one NumPy gives the same spec.
 *
 * @throws {@link DTypeError} if the spec is not valid.
 * @throws {@link LimitError} past 32 levels of nesting, 250,000 fields or 2^31 - 1 bytes.
 * @example
 * ```ts
 * dtype('>i4').isNative; // false on a little-endian machine
 * dtype({ names: ['tag', 'x'], formats: ['u1', 'f8'] }, { align: true }).itemsize; // 16
 * ```
 */
export function dtype<const S extends DTypeSpec>(spec: S, options?: DTypeOptions): DType<IdOf<S>>;
export function dtype(spec: DTypeSpec, options?: DTypeOptions & { readonly is?: unknown }): DType {
  if (options !== undefined) refuseNearMisses('dtype', options, DTYPE_KEYS);
  const made = parse(spec, Boolean(options?.align), 0);
  const is = options?.is;
  if (is === undefined) return made;
  if (made.kind === 'object' && typeof is === 'function') return objectOf(is as () => boolean);
  throw new DTypeError("The option 'is' must be a function, and only 'object' takes it.");
}
