import { DTypeError } from '../errors.js';
import { show } from '../text.js';
import type { DType, Field } from './descriptor.js';
import { within } from './dtype.js';
import { type Parts, refuse, scalarParts } from './scalar-codecs.js';

/** Reads and writes single elements of one dtype, at any alignment. */
export interface Codec extends Parts {
  /** Stores `value`, or throws {@link DTypeError} having changed no byte. Padding is left alone. */
  write(data: DataView, byteOffset: number, value: unknown): void;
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
    const { read, check, store } = type.fields
      ? recordParts(type, type.fields)
      : type.shape.length
        ? axisParts(type, 0, type.itemsize)
        : scalarParts(type);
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
