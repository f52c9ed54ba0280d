/**
 * The allocations of one memory that have views. Every `wasmHeap` of that memory, in any copy of the
 * package, uses the registry that the first one made. So its public members are append-only.
 */
import type { Solver } from '@arrayborrow/contract';
import { createFinalizers, Weak } from '../base/host-weak.js';
import { rangeOf } from '../ledger/footprint.js';
import { LocalBook } from '../ledger/local-book.js';
import { type Allocation, type Claim, type Footprint, READ, WRITE } from '../ledger/protocol.js';
import type { HeapBlock, HeapMemory } from '../memory/exchange.js';
import { Block } from './block.js';

/** What is known of one allocation. */
export interface Entry {
  readonly pointer: number;
  /** One past its last byte. If the module allocated it, this is as far as any view has reached. */
  readonly end: number;
  /** How to free it, if a heap allocated it. */
  readonly release: (() => void) | undefined;
}

interface Filed extends Entry {
  end: number;
  /** Its place in the index, until it is removed. */
  claim: Claim | undefined;
  block: Block<Filed> | WeakRef<Block<Filed>> | undefined;
  /** Its place among the young entries, or -1. */
  youngAt: number;
}

function emptyEntry(pointer: number, release: Entry['release']): Filed {
  return { pointer, end: pointer, release, claim: undefined, block: undefined, youngAt: -1 };
}

function liveBlock({ block }: Filed): Block<Filed> | undefined {
  return block === undefined || block instanceof Block ? block : block.deref();
}

export class Registry {
  readonly #memory: HeapMemory;
  readonly #solver: Solver;
  readonly #onCollected: (entry: Entry) => boolean;
  /** The entries of what the module allocated, by pointer. */
  readonly #viewed = new Map<number, Filed>();
  /** A book, used as an index of ranges: what a heap allocated is a write, and the rest are reads. */
  readonly #index = new LocalBook();
  /**
   * The entries that still hold their blocks strongly. A `WeakRef` would keep each block until the end
   * of the turn, even one that was freed, and a loop could so fill the JavaScript heap.
   */
  readonly #young: Filed[] = [];
  #isSweepDue = false;
  readonly #finalizers = createFinalizers<Filed>((entry) => this.#collected(entry));

  /** @param onCollected - Told of an entry whose views are all gone. It returns false to be asked again. */
  constructor(memory: HeapMemory, solver: Solver, onCollected: (entry: Entry) => boolean) {
    this.#memory = memory;
    this.#solver = solver;
    this.#onCollected = onCollected;
  }

  /** The entry that {@link Registry.blockOf} gave a block for. */
  entryOf(block: HeapBlock): Entry {
    return (block as Block<Filed>).entry;
  }

  /** The allocation that a heap made and that `address` lies in, if any. */
  allocatedAround(address: number): Entry | undefined {
    return this.#find(rangeOf(address, address + 1, undefined), READ);
  }

  /** Enters what a heap allocated. */
  addAllocated(pointer: number, end: number, release: () => void): Entry {
    return this.#extend(emptyEntry(pointer, release), end);
  }

  /** Enters what the module allocated. If that is known already, it is made to reach `end`. */
  addViewed(pointer: number, end: number): Entry {
    const entry = this.#viewed.get(pointer) ?? emptyEntry(pointer, undefined);
    this.#viewed.set(pointer, entry);
    return end > entry.end ? this.#extend(entry, end) : entry;
  }

  /** The owner to give the views of an entry. */
  blockOf(entry: Entry): HeapBlock {
    const filed = entry as Filed;
    const block = liveBlock(filed);
    if (block) return block;
    filed.block = new Block(this.#memory, filed);
    filed.youngAt = this.#young.push(filed) - 1;
    if (!this.#isSweepDue) Promise.resolve().then(() => this.#sweep());
    this.#isSweepDue = true;
    return filed.block;
  }

  /** Removes every entry that has a byte in a range, and cuts off its views. */
  clear(start: number, end: number): void {
    const range = rangeOf(start, end, undefined);
    for (let entry = this.#find(range, WRITE); entry; entry = this.#find(range, WRITE)) {
      this.#remove(entry);
      liveBlock(entry)?.end();
    }
  }

  #extend(entry: Filed, end: number): Filed {
    if (entry.claim) this.#index.release(entry.claim);
    entry.end = end;
    const mode = entry.release ? WRITE : READ;
    entry.claim = this.#index.derive(rangeOf(entry.pointer, end, entry), mode, undefined);
    return entry;
  }

  #find(range: Footprint, mode: typeof READ | typeof WRITE): Filed | undefined {
    const found = this.#index.obstacle(range, mode, this.#solver)?.held.footprint;
    return (found as { memory: Filed } | undefined)?.memory;
  }

  #remove(entry: Filed): void {
    if (entry.claim) this.#index.release(entry.claim);
    entry.claim = undefined;
    if (!entry.release) this.#viewed.delete(entry.pointer);
    if (entry.youngAt < 0) return;
    const last = this.#young.pop() as Filed;
    last.youngAt = entry.youngAt;
    if (last !== entry) this.#young[last.youngAt] = last;
  }

  #sweep(): void {
    this.#isSweepDue = false;
    for (const entry of this.#young.splice(0)) {
      entry.youngAt = -1;
      this.#finalizers?.register(entry.block as Block<Filed>, entry);
      entry.block = new Weak(entry.block as Block<Filed>);
    }
  }

  #collected(entry: Filed): void {
    // It may have been freed, or viewed again, since.
    if (!entry.claim || liveBlock(entry)) return;
    if (this.#onCollected(entry)) this.#remove(entry);
    else this.#finalizers?.register({}, entry);
  }
}

const KEY = /* @__PURE__ */ Symbol.for('arrayborrow.heaps');

/** The registry of an allocation, which `create` makes if there is none. */
export function registryOf(allocation: Allocation, create: () => Registry): Registry {
  if (!(KEY in globalThis)) Object.defineProperty(globalThis, KEY, { value: new WeakMap() });
  const registries: WeakMap<Allocation, Registry> = Reflect.get(globalThis, KEY);
  const registry = registries.get(allocation) ?? create();
  registries.set(allocation, registry);
  return registry;
}
