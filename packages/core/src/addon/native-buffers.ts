/** The objects from which Node-API can take the address of a memory. */
import type { Layout } from '../layout/layout.js';
import type { Memory } from '../memory/memory.js';
import type { SharedBlock } from './shared-aliases.js';

export interface NativeBuffer {
  readonly buffer: ArrayBufferLike;
  /** Node-API reaches shared memory only through a view, and cannot measure one that tracks growth. */
  readonly data: DataView | undefined;
  /** Lets an addon reuse its own reference to this. It is 0 for a memory that may change its buffer. */
  readonly id: number;
  /** Where shared memory is, once an addon has said. */
  block: SharedBlock | undefined;
}

let ids = 0;

function createNativeBuffer({ buffer, owner }: Memory): NativeBuffer {
  const isShared = buffer[Symbol.toStringTag] !== 'ArrayBuffer';
  const data = isShared ? new DataView(buffer, 0, buffer.byteLength) : undefined;
  return { buffer, data, id: buffer === owner ? ++ids : 0, block: undefined };
}

/** The object that holds a layout's bytes now. */
export function nativeBufferOf({ memory, end }: Layout): NativeBuffer {
  const known = memory.native as NativeBuffer | undefined;
  if (known?.buffer === memory.buffer && (known.data === undefined || known.data.byteLength >= end))
    return known;
  const native = createNativeBuffer(memory);
  memory.native = native;
  return native;
}
