import { DTypeError } from '../base/errors.js';
import { show } from '../base/text.js';
import type { WasmMemory } from '../ledger/protocol.js';
import { isAnyGuard, isAnyView } from './exchange.js';
import { detached, type Memory, memoryOf, type Owner } from './memory.js';

/** Memory that a view can be made of. It may come from any realm. */
export type Source = ArrayBufferView | ArrayBufferLike | WasmMemory;

/** The part of a memory that a source covers. */
export interface Span {
  readonly memory: Memory;
  readonly byteOffset: number;
  readonly byteLength: number;
  /** For a typed array, the name of its built-in class. */
  readonly tag: string | undefined;
}

const TYPED_ARRAY: Uint8Array = /* @__PURE__ */ Object.getPrototypeOf(Uint8Array.prototype);

/** Engines inline a call of this getter, but not `Reflect.get`. */
const tagOf = /* @__PURE__ */ (() =>
  Object.getOwnPropertyDescriptor(TYPED_ARRAY, Symbol.toStringTag)?.get)() as () =>
  | string
  | undefined;

/** The built-in class of a typed array of any realm, or `undefined` for any other value. */
export function typedArrayTag(value: unknown): string | undefined {
  return tagOf.call(value);
}

/** Whether a built-in getter accepts `value`: the one test of class that works across realms. */
function hasBrand(prototype: object | undefined, getter: string, value: unknown): boolean {
  try {
    return Reflect.get(prototype as object, getter, value) !== undefined;
  } catch {
    return false;
  }
}

/** Optimised code in Node 24 can find `ArrayBuffer.isView` false for a `DataView`. */
function isArrayBufferView(value: unknown): value is ArrayBufferView {
  if (ArrayBuffer.isView(value)) return true;
  const tagged = (value as DataView | undefined)?.[Symbol.toStringTag] === 'DataView';
  return tagged && hasBrand(DataView.prototype, 'buffer', value);
}

function isOwner(value: unknown): value is Owner {
  switch ((value as ArrayBuffer | undefined)?.[Symbol.toStringTag] as string | undefined) {
    case 'ArrayBuffer':
      return hasBrand(ArrayBuffer.prototype, 'byteLength', value);
    case 'SharedArrayBuffer':
      // A page without cross-origin isolation hides the constructor, yet can hold an instance.
      return hasBrand(globalThis.SharedArrayBuffer?.prototype ?? value, 'byteLength', value);
    case 'WebAssembly.Memory':
      return hasBrand(Reflect.get(globalThis, 'WebAssembly')?.Memory.prototype, 'buffer', value);
    default:
      return Array.isArray(value);
  }
}

function spanOfArrayBufferView(source: ArrayBufferView): Span {
  const tag = typedArrayTag(source);
  try {
    const { byteOffset, byteLength } = source;
    // Once its buffer is gone a DataView throws, but a typed array only looks empty until asked.
    if (tag !== undefined && byteLength === 0) TYPED_ARRAY.at.call(source, 0);
    return { memory: memoryOf(source.buffer), byteOffset, byteLength, tag };
  } catch {
    throw detached();
  }
}

/** What holds the elements of a source or a plain array, whether or not it is detached. */
export function ownerOf(source: unknown): Owner {
  if (isArrayBufferView(source)) return source.buffer;
  if (isOwner(source)) return source;
  if (isAnyView(source) || isAnyGuard(source)) {
    throw new DTypeError(
      isAnyView(source)
        ? 'Expected memory, but got a view. Use its methods, such as reshape and reinterpret.'
        : 'Cannot take a guard here. Pass guard.view.',
    );
  }
  throw new DTypeError(
    `Expected a typed array, DataView, ArrayBuffer, SharedArrayBuffer or WebAssembly.Memory, but got ${show(source)}. Use array() to copy other values into memory.`,
  );
}

/** Finds the memory behind a source or a plain array. */
export function spanOf(source: unknown): Span {
  if (isArrayBufferView(source)) return spanOfArrayBufferView(source);
  const memory = memoryOf(ownerOf(source));
  return { memory, byteOffset: 0, byteLength: memory.measure(), tag: undefined };
}
