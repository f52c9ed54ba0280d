/**
 * Two `SharedArrayBuffer` objects for one block of memory have a book each, unless `share` and `attach`
 * joined them. An addon knows addresses, so its loans can be checked against each other even then.
 */
import { DISJOINT } from '@arrayborrow/contract';
import { conflictError } from '../borrow/conflict.js';
import { type Allocation, type Claim, WRITE } from '../ledger/protocol.js';
import { sharedByte } from '../ledger/shared-byte.js';
import type { NdView } from '../view/nd-view.js';

const ADVICE =
  'Their buffers are two objects for the same shared memory. Pass it between threads with share() and attach(), view a WebAssembly.Memory and not its buffer, or work on a copy.';

/** The live loans of shared memory, by its address and then by the allocation they were made on. */
const located = /* @__PURE__ */ new Map<bigint, Map<Allocation, Set<Claim>>>();

/** Throws if `loan` conflicts with one on another book. Returns the function that ends the entry. */
export function enterAt(address: bigint, { layout, solver }: NdView, loan: Claim): () => void {
  const { allocation } = layout.memory;
  const twins = located.get(address) ?? new Map<Allocation, Set<Claim>>();
  for (const [{ book }, loans] of twins) {
    if (book === allocation.book) continue;
    for (const held of loans) {
      if (loan.mode !== WRITE && held.mode !== WRITE) continue;
      const verdict = sharedByte(layout, held.footprint, solver);
      if (verdict !== DISJOINT) throw conflictError(loan, { held, verdict }, ADVICE);
    }
  }
  const own = twins.get(allocation) ?? new Set();
  located.set(address, twins.set(allocation, own.add(loan)));
  return () => {
    if (!own.delete(loan)) return;
    if (own.size === 0) twins.delete(allocation);
    if (twins.size === 0) located.delete(address);
  };
}
