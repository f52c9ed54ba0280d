import type { HeapMemory } from '../memory/exchange.js';

export interface Allocated {
  readonly pointer: number;
  /** Gives the bytes back. Call it at most once. */
  readonly release: () => void;
}

/** A heap's memory, and the means to take and give back parts of it. */
export interface Allocator {
  readonly memory: HeapMemory;
  /** Takes `byteLength` bytes, which is at least 1, or throws a `LimitError`. */
  allocate(byteLength: number): Allocated;
  /** The module's `free`, for what it allocated itself. Our own heap has no module, and so has none. */
  readonly free: ((pointer: number) => unknown) | undefined;
}

/** The `grow` that makes a heap or a block look like a `WebAssembly.Memory`. Nothing calls it. */
export function refuseGrowth(): never {
  throw new RangeError("Only a heap's own module can grow it.");
}
