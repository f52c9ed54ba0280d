import { environment } from '../base/host.js';
import { weakField } from '../base/weak-field.js';
import { LocalBook } from './local-book.js';
import { type Allocation, LEDGER_VERSION, type Ledger, type WasmMemory } from './protocol.js';

const WASM_PAGE = 65_536;

function createLedger(): Ledger {
  const allocations = weakField<object, Allocation>();
  const memories = new Set<WeakRef<WasmMemory>>();

  /** Growth gives a memory a new buffer unannounced, so a new buffer may be an old allocation. */
  function allocationAfterGrowth(owner: ArrayBufferLike | unknown[]): Allocation | undefined {
    if (Array.isArray(owner) || owner.byteLength % WASM_PAGE !== 0) return undefined;
    for (const reference of memories) {
      const memory = reference.deref();
      if (!memory) memories.delete(reference);
      else if (memory.buffer === owner) return allocations.get(memory);
    }
    return undefined;
  }

  function allocationOf(owner: ArrayBufferLike | unknown[]): Allocation {
    let allocation = allocations.get(owner);
    if (!allocation) {
      allocation = allocationAfterGrowth(owner) ?? { book: new LocalBook() };
      allocations.add(owner, allocation);
    }
    return allocation;
  }

  function allocationOfMemory(memory: WasmMemory): Allocation {
    const allocation = allocationOf(memory.buffer);
    if (!allocations.get(memory)) {
      allocations.add(memory, allocation);
      memories.add(new WeakRef(memory));
    }
    return allocation;
  }

  const debug = /^(1|true)$/i.test(environment('ARRAYBORROW_DEBUG') ?? '');
  return { version: LEDGER_VERSION, debug, allocationOf, allocationOfMemory };
}

const KEY = Symbol.for('arrayborrow.ledger');
if (!(KEY in globalThis)) Object.defineProperty(globalThis, KEY, { value: createLedger() });

/** The realm's one ledger: ours if this copy of the package was the first to load. */
export const ledger: Ledger = Reflect.get(globalThis, KEY);
