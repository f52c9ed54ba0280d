/**
 * Two `SharedArrayBuffer` objects for one block of memory have a book each, unless `share` and `attach`
 * joined them. An addon knows addresses, so its borrows can be checked against each other even then.
 */
import { DISJOINT } from '@arrayborrow/contract';
import { conflictError } from '../ledger/conflict.js';
import { type Allocation, type Claim, WRITE } from '../ledger/protocol.js';
import { sharedByte } from '../ledger/shared-byte.js';
import type { NdView } from '../view/nd-view.js';

const ADVICE =
  'Their buffers are two objects for the same shared memory. Pass it between threads with share() and attach(), view a WebAssembly.Memory and not its buffer, or work on a copy.';

/** The live borrows of shared memory, by its address and then by the allocation they were made on. */
const located = /* @__PURE__ */ new Map<number, Map<Allocation, Set<Claim>>>();

/** Throws if `borrow` conflicts with one on another book. Returns the function that ends the entry. */
export function enterAt(address: number, { layout, solver }: NdView, borrow: Claim): () => void {
  const { allocation } = layout.memory;
  const aliases = located.get(address) ?? new Map<Allocation, Set<Claim>>();
  for (const [{ book }, borrows] of aliases) {
    if (book === allocation.book) continue;
    for (const held of borrows) {
      if (borrow.mode !== WRITE && held.mode !== WRITE) continue;
      const verdict = sharedByte(layout, held.footprint, solver);
      if (verdict !== DISJOINT) throw conflictError(borrow, { held, verdict }, ADVICE);
    }
  }
  const own = aliases.get(allocation) ?? new Set();
  located.set(address, aliases.set(allocation, own.add(borrow)));
  return () => {
    if (!own.delete(borrow)) return;
    if (own.size === 0) aliases.delete(allocation);
    if (aliases.size === 0) located.delete(address);
  };
}
