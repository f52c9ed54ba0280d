/** Casts within one element: the fields of a record, the cells of a sub-array, a run of bytes. */
import type { Solver } from '@arrayborrow/contract';
import { show } from '../base/text.js';
import { tooLarge } from '../dtype/codec.js';
import { within } from '../dtype/dtype.js';
import type { DType, Field } from '../dtype/index.js';
import { nestedCopy, readElement } from '../layout/elements.js';
import { typedArrayTag } from '../memory/source.js';
import { type Caster, scalarCaster } from './cast.js';
import { hasAxes, viewIn, whileReading } from './inputs.js';

/** How to convert. */
export interface Casting {
  readonly solver: Solver;
  /** The public function, as the label of its borrows. */
  readonly label: string;
  readonly lossy: boolean;
}

function toRecord(fields: readonly Field[], from: DType | undefined, how: Casting): Caster {
  const sources = new Map(from?.fields?.map((field) => [field.name, field.dtype]));
  const members = fields.map(({ name, dtype: to }) => {
    const label = `field ${show(name)}`;
    return { name, label, cast: within(label, () => casterOf(to, sources.get(name), how)) };
  });
  return (value) => {
    if (typeof value !== 'object' || !value || Array.isArray(value)) return value;
    const record: Record<string, unknown> = Object.create(null);
    for (const { name, label, cast } of members) {
      record[name] = within(label, () => cast(Reflect.get(value, name)));
    }
    return record;
  };
}

/** The entries of a sequence, stopping as soon as there are more than `most`. */
function entriesOf(sequence: object, most: number): ArrayLike<unknown> {
  if (Array.isArray(sequence) || typeof Reflect.get(sequence, Symbol.iterator) !== 'function') {
    return sequence as ArrayLike<unknown>;
  }
  const entries: unknown[] = [];
  for (const entry of sequence as Iterable<unknown>) if (entries.push(entry) > most) break;
  return entries;
}

/** Converts to the axes of a sub-array from `axis` on. */
function toAxes(to: DType, axis: number, from: DType | undefined, how: Casting): Caster {
  if (axis === to.shape.length) return casterOf(to.base, from?.base, how);
  const inner = toAxes(to, axis + 1, from, how);
  const length = to.shape[axis];
  const fromViews = new Map<DType, Caster>();
  return (value) => {
    if (!hasAxes(value, to.base, true)) return value;
    const view = Array.isArray(value) ? undefined : viewIn(how.solver, value);
    if (!view) {
      const entries = entriesOf(value, length);
      if (entries.length !== length) return value;
      return Array.from({ length }, (_, at) => within(`[${at}]`, () => inner(entries[at])));
    }
    if (`${view.layout.shape}` !== `${to.shape.slice(axis)}`) return value;
    const cast = fromViews.get(view.dtype) ?? toAxes(to, axis, view.dtype, how);
    fromViews.set(view.dtype, cast);
    return cast(
      whileReading(value, view, how.label, () => nestedCopy(view, (at) => readElement(view, at))),
    );
  };
}

/** Copies a `Uint8Array` under a read borrow before `cast` sees it. */
function toBytes(to: DType, cast: Caster, { solver, label }: Casting): Caster {
  return (value) => {
    const view = typedArrayTag(value) === 'Uint8Array' ? viewIn(solver, value) : undefined;
    if (!view) return cast(value);
    // One byte too many is enough to be refused.
    const bytes = (value as Uint8Array).subarray(0, to.itemsize + 1);
    return cast(whileReading(value, view, label, () => new Uint8Array(bytes)));
  };
}

/** Converts values to `to`. `from` is their dtype if they come from a view. */
export function casterOf(to: DType, from: DType | undefined, how: Casting): Caster {
  const fail = tooLarge(to);
  if (fail) return fail;
  if (to.fields) return toRecord(to.fields, from, how);
  if (to.shape.length) return toAxes(to, 0, from, how);
  const cast = scalarCaster(to, from, how.lossy);
  // What is read from a view of bytes is a copy already.
  const mayBorrow = (to.kind === 'bytes' || to.kind === 'void') && from?.kind !== 'void';
  return mayBorrow ? toBytes(to, cast, how) : cast;
}
