import type { Solver } from '@arrayborrow/contract';
import { rangeOf } from '../ledger/footprint.js';
import { WRITE } from '../ledger/protocol.js';
import { type Memory, memoryOf } from '../memory/memory.js';
import type { NdView } from '../view/nd-view.js';
import type { Allocator } from './allocator.js';
import { freeBlock } from './free.js';
import { type Entry, Registry, registryOf } from './registry.js';

/** What the methods of one heap share. */
export class HeapState {
  readonly solver: Solver;
  readonly allocator: Allocator;
  /** The whole heap. */
  readonly memory: Memory;
  readonly registry: Registry;
  /** The address that each view was made for. Views derived from those are not here. */
  readonly pointers = new WeakMap<NdView, number>();
  readonly free = (view: unknown): void => freeBlock(this, view);

  constructor(solver: Solver, allocator: Allocator) {
    this.solver = solver;
    this.allocator = allocator;
    this.memory = memoryOf(allocator.memory);
    this.registry = registryOf(
      this.memory.allocation,
      () => new Registry(allocator.memory, solver, (entry) => this.#collect(entry)),
    );
  }

  /** Frees an allocation whose views were all collected, unless C may have kept a pointer to it. */
  #collect({ pointer, end, release }: Entry): boolean {
    if (this.allocator.free) return true;
    // A typed array that a guard handed out is no view, yet it can still be borrowed.
    const range = rangeOf(pointer, end, undefined);
    if (this.memory.allocation.book.obstacle(range, WRITE, this.solver)) return false;
    release?.();
    return true;
  }
}
