import type { DType } from './descriptor.js';
import { dtype } from './dtype.js';
import type { TypedArrays } from './ids.js';
import { nameOfTag } from './scalars.js';

/** The constructor of any typed array. */
export interface TypedArrayConstructor {
  new (
    buffer: ArrayBufferLike,
    byteOffset?: number,
    length?: number,
  ): TypedArrays[keyof TypedArrays];
  readonly BYTES_PER_ELEMENT: number;
}

/** The `Int32` of `Int32Array` and `getInt32`, for an integer or float dtype. */
export function elementName({ name, kind, itemsize }: DType): string {
  return (itemsize === 8 && kind !== 'float' ? 'Big' : '') + name[0].toUpperCase() + name.slice(1);
}

/**
 * The typed array whose elements are this dtype (`Uint8Array` for `bool`). A swapped dtype has none,
 * and neither has `float16` on a runtime without `Float16Array`.
 */
export function typedArrayOf(type: DType): TypedArrayConstructor | undefined {
  if (type.kind === 'bool') return Uint8Array;
  if (!type.isNative || !/^(u?int|float)/.test(type.name)) return undefined;
  return Reflect.get(globalThis, `${elementName(type)}Array`);
}

const byTag = /* @__PURE__ */ new Map<string, DType>();

/** The dtype of a typed array, from its `Symbol.toStringTag`. */
export function dtypeOfTypedArray(tag: string): DType {
  let found = byTag.get(tag);
  if (!found) {
    found = dtype(nameOfTag(tag) as string);
    byTag.set(tag, found);
  }
  return found;
}
