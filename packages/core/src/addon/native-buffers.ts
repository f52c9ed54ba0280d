/** The objects from which Node-API can take the address of a memory. */
import { weakField } from '../base/weak-field.js';
import type { Layout } from '../layout/layout.js';
import type { Memory } from '../memory/memory.js';

export interface NativeBuffer {
  readonly buffer: ArrayBufferLike;
  /** Node-API reaches shared memory only through a view, and cannot measure one that tracks growth. */
  readonly data: DataView | undefined;
  /** Lets an addon reuse its own reference to this. It is 0 for a memory that may change its buffer. */
  readonly id: number;
  /** Where shared memory starts, once an addon has said. */
  address: number | undefined;
}

const latest = /* @__PURE__ */ weakField<Memory, { native: NativeBuffer }>();
let ids = 0;

function createNativeBuffer({ buffer, owner }: Memory): NativeBuffer {
  const isShared = buffer[Symbol.toStringTag] !== 'ArrayBuffer';
  const data = isShared ? new DataView(buffer, 0, buffer.byteLength) : undefined;
  return { buffer, data, id: buffer === owner ? ++ids : 0, address: undefined };
}

/** The object that holds a layout's bytes now. */
export function nativeBufferOf({ memory, end }: Layout): NativeBuffer {
  const slot = latest.get(memory);
  if (slot === undefined) {
    const native = createNativeBuffer(memory);
    latest.add(memory, { native });
    return native;
  }
  const { buffer, data } = slot.native;
  if (buffer !== memory.buffer || (data !== undefined && data.byteLength < end)) {
    slot.native = createNativeBuffer(memory);
  }
  return slot.native;
}
