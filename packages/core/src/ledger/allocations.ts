/** Finds the allocation behind a buffer, which is the same one in every realm of a thread. */
import type { WeakField } from '../base/weak-field.js';
import { LocalBook } from './local-book.js';
import type { Allocation, Ledger, WasmMemory } from './protocol.js';

const WASM_PAGE = 65_536;

export type Allocations = Pick<Ledger, 'allocationOf' | 'allocationOfMemory'>;

/** Where allocations are recorded. */
export interface AllocationStore {
  readonly known: WeakField<object, Allocation>;
  readonly memories: Set<WeakRef<WasmMemory>>;
  /** The `WeakRef` of the realm that `memories` belongs to. */
  readonly Weak: WeakRefConstructor;
}

/** `keeperOf` says who else keeps the book of an owner that is new to the store, if anyone does. */
export function allocationsIn(
  { known, memories, Weak }: AllocationStore,
  keeperOf?: (owner: object) => Allocations | undefined,
): Allocations {
  /** Growth gives a memory a new buffer unannounced, so a new buffer may be an old allocation. */
  function allocationAfterGrowth(owner: ArrayBufferLike | unknown[]): Allocation | undefined {
    if (Array.isArray(owner) || owner.byteLength % WASM_PAGE !== 0) return undefined;
    for (const reference of memories) {
      const memory = reference.deref();
      if (!memory) memories.delete(reference);
      else if (memory.buffer === owner) return known.get(memory);
    }
    return undefined;
  }

  function allocationOf(owner: ArrayBufferLike | unknown[]): Allocation {
    let allocation = known.get(owner);
    if (!allocation) {
      allocation = allocationAfterGrowth(owner) ?? keeperOf?.(owner)?.allocationOf(owner);
      allocation ??= { book: new LocalBook() };
      known.add(owner, allocation);
    }
    return allocation;
  }

  function allocationOfMemory(memory: WasmMemory): Allocation {
    // The keeper must learn of the memory too, or it would not know the buffers that growth makes.
    if (!known.get(memory)) keeperOf?.(memory.buffer)?.allocationOfMemory(memory);
    const allocation = allocationOf(memory.buffer);
    if (!known.get(memory)) {
      known.add(memory, allocation);
      memories.add(new Weak(memory));
    }
    return allocation;
  }

  return { allocationOf, allocationOfMemory };
}
