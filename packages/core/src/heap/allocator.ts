import type { HeapMemory } from '../memory/exchange.js';

/** A heap's memory, and the means to take and give back parts of it. */
export interface Allocator {
  readonly memory: HeapMemory;
  /** Whether it is ours: nothing else allocates in it, and no C code can have kept a pointer. */
  readonly isOwn: boolean;
  /** Returns the address of `byteLength` bytes, which is at least 1. Throws a `LimitError` otherwise. */
  allocate(byteLength: number): number;
  release(pointer: number): void;
}

/** The `grow` that makes a heap or a block look like a `WebAssembly.Memory`. Nothing calls it. */
export function refuseGrowth(): never {
  throw new RangeError("Only a heap's own module can grow it.");
}
