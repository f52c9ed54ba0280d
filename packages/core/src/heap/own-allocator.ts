/** A heap of our own, in which the wasm backend's kernels work without a copy. */
import { createHeap } from '@arrayborrow/backend-wasm';
import { integer } from '../base/arguments.js';
import { LimitError } from '../base/errors.js';
import { type Allocated, type Allocator, refuseGrowth } from './allocator.js';
import { FreeList } from './free-list.js';

/** Every allocation starts and ends on a multiple of this, the width of a SIMD128 vector. */
const ALIGNMENT = 16;

/** The largest aligned size that a 32-bit Rust module can allocate on a cache line. */
const MAX_BYTES = 2 ** 31 - 64;

const aligned = (byteLength: number): number => Math.ceil(byteLength / ALIGNMENT) * ALIGNMENT;

function reserve(capacity: number): { buffer: ArrayBuffer; byteOffset: number } {
  try {
    // Where the wasm backend cannot run, the others are as well served by any buffer. Address 0 stays null.
    return (
      createHeap(capacity) ?? {
        buffer: new ArrayBuffer(ALIGNMENT + capacity),
        byteOffset: ALIGNMENT,
      }
    );
  } catch (cause) {
    throw new LimitError(`Cannot make a heap of ${capacity} bytes: the runtime refused.`, {
      cause,
    });
  }
}

export function ownAllocator(byteLength: unknown): Allocator {
  const capacity = aligned(integer(byteLength, 'byteLength', 0));
  if (capacity > MAX_BYTES) {
    throw new LimitError(`Cannot make a heap of ${byteLength} bytes: the limit is ${MAX_BYTES}.`);
  }
  const { buffer, byteOffset } = reserve(capacity);
  const list = new FreeList(byteOffset, capacity);

  function allocate(wanted: number): Allocated {
    const piece = list.take(aligned(wanted));
    if (piece) return { pointer: piece.start, release: () => list.giveBack(piece) };
    throw new LimitError(
      `Cannot allocate ${wanted} bytes in the heap: ${list.available} of its ${capacity} bytes are free, and at most ${list.longest} in one piece. Each view takes a multiple of ${ALIGNMENT} bytes. Free views with \`using\` or heap.free(), or make a larger heap.`,
    );
  }

  return { memory: { buffer, native: undefined, grow: refuseGrowth }, allocate, free: undefined };
}
