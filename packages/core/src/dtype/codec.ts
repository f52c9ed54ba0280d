import { DTypeError, LimitError } from '../base/errors.js';
import { show } from '../base/text.js';
import type { DType, Field } from './descriptor.js';
import { within } from './dtype.js';
import { type Parts, refuse, scalarParts } from './scalar-codecs.js';

/** Reads and writes single elements of one dtype, at any alignment. */
export interface Codec extends Parts {
  /** Stores `value`, or throws {@link DTypeError} having changed no byte. Padding is left alone. */
  write(data: DataView, byteOffset: number, value: unknown): void;
}

/** Values of a greater {@link heapCost} could end the process with its heap full. */
export const MAX_HEAP_COST = 2 ** 26;

/** About how much heap one element takes as a JavaScript value, where a number takes 1. */
export function heapCost({ kind, fields, base, shape, itemsize, alignment }: DType): number {
  if (fields) return fields.reduce((cost, field) => cost + heapCost(field.dtype) + 2, 8);
  if (shape.length) return shape.reduceRight((cost, length) => 6 + cost * length, heapCost(base));
  if (kind === 'bytes' || kind === 'string') return 4 + itemsize / alignment / 4;
  if (kind === 'void') return 32;
  if (kind === 'complex') return 10;
  return itemsize === 8 && kind !== 'float' && kind !== 'object' ? 4 : 1;
}

/** A function that throws, if one element is too large to be a JavaScript value. */
export function tooLarge(type: DType): (() => never) | undefined {
  if (heapCost(type) <= MAX_HEAP_COST) return undefined;
  return () => {
    throw new LimitError(
      `One element of ${type} is too large to be a value. Reach its parts with field() or reinterpret().`,
    );
  };
}

const codecs = /* @__PURE__ */ new WeakMap<DType, Codec>();

function recordParts(type: DType, fields: readonly Field[]): Parts {
  const members = fields.map((field) => ({
    ...field,
    label: `field ${show(field.name)}`,
    codec: codecOf(field.dtype),
  }));
  // Assigning to `__proto__` is ordinary once an object has an own property of that name.
  const blank = Object.fromEntries(fields.map((field) => [field.name, undefined as unknown]));
  return {
    read(data, at) {
      const value = { ...blank };
      for (const { name, offset, codec } of members) value[name] = codec.read(data, at + offset);
      return value;
    },
    check: (value) =>
      typeof value === 'object' && value && !Array.isArray(value)
        ? members.map(({ name, label, codec }) =>
            within(label, () => codec.check(Reflect.get(value, name))),
          )
        : refuse(value, type, 'an object with every field'),
    store(data, at, values: unknown[]) {
      members.forEach(({ offset, codec }, index) => {
        codec.store(data, at + offset, values[index]);
      });
    },
  };
}

function axisParts(type: DType, axis: number, bytes: number): Parts {
  if (axis === type.shape.length) return codecOf(type.base);
  const length = type.shape[axis];
  const step = bytes / (length || 1);
  const inner = axisParts(type, axis + 1, step);
  return {
    read: (data, at) => Array.from({ length }, (_, index) => inner.read(data, at + index * step)),
    check(value) {
      const items = value as unknown[];
      return (Array.isArray(value) || ArrayBuffer.isView(value)) && items.length === length
        ? Array.from({ length }, (_, index) =>
            within(`[${index}]`, () => inner.check(items[index])),
          )
        : refuse(value, type, `an array of length ${length}`);
    },
    store(data, at, values: unknown[]) {
      values.forEach((value, index) => {
        inner.store(data, at + index * step, value);
      });
    },
  };
}

/** The codec of any dtype but `'object'`, which has no bytes. */
export function codecOf(type: DType): Codec {
  let codec = codecs.get(type);
  if (!codec) {
    const parts = type.fields
      ? recordParts(type, type.fields)
      : type.shape.length
        ? axisParts(type, 0, type.itemsize)
        : scalarParts(type);
    const fail = tooLarge(type);
    const [read, check, store] = [fail ?? parts.read, fail ?? parts.check, parts.store];
    codec = { read, check, store, write: (data, at, value) => store(data, at, check(value)) };
    codecs.set(type, codec);
  }
  return codec;
}

/** Returns `value` if it passes the type predicate of an object dtype, or if there is none. */
export function checkObject(type: DType, value: unknown): unknown {
  const { is } = type;
  if (!is || is(value)) return value;
  throw new DTypeError(`The type predicate of this 'object' dtype rejects ${show(value)}.`);
}
