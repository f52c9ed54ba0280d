/**
 * Two `SharedArrayBuffer` objects for one block of memory have a book each, unless `share` and `attach`
 * joined them. An addon knows addresses, so its borrows can be checked against each other even then.
 */
import { DISJOINT } from '@arrayborrow/contract';
import { createFinalizers, Weak } from '../base/host-weak.js';
import { conflictError } from '../ledger/conflict.js';
import { type Allocation, type Claim, type Mode, WRITE } from '../ledger/protocol.js';
import { sharedByte } from '../ledger/shared-byte.js';
import type { NdView } from '../view/nd-view.js';
import { LABEL } from './argument-names.js';

const ADVICE =
  'Their buffers are two objects for the same shared memory. Pass it between threads with share() and attach(), view a WebAssembly.Memory and not its buffer, or work on a copy.';

/** The shared memory at one address. It lasts as long as a buffer that addons have seen there. */
export interface SharedBlock {
  readonly first: WeakRef<Allocation>;
  /** Whether another allocation has been seen at the address. Until then borrows need no check. */
  isAliased: boolean;
}

export interface LocatedBorrow {
  readonly view: NdView;
  readonly mode: Mode;
  /** Where its memory is, if that is shared. */
  block: SharedBlock | undefined;
}

const blocks = /* @__PURE__ */ new Map<bigint, WeakRef<SharedBlock>>();
const finalizers = /* @__PURE__ */ createFinalizers((address: bigint) => {
  if (!blocks.get(address)?.deref()) blocks.delete(address);
});

/** Records that an allocation is at `address`. */
export function blockAt(address: bigint, allocation: Allocation): SharedBlock {
  const known = blocks.get(address)?.deref();
  if (known) {
    known.isAliased ||= known.first.deref() !== allocation;
    return known;
  }
  const block = { first: new Weak(allocation), isAliased: false };
  blocks.set(address, new Weak(block));
  finalizers?.register(block, address);
  return block;
}

function claimOf({ view, mode }: LocatedBorrow): Claim {
  return { footprint: view.layout, mode, label: LABEL, place: undefined };
}

/** Throws if `borrow` conflicts with a live borrow of the same block that is on another book. */
export function checkAliases(
  borrow: LocatedBorrow,
  live: readonly (LocatedBorrow | undefined)[],
): void {
  const { layout, solver } = borrow.view;
  for (const held of live) {
    if (!held || held.block !== borrow.block || held.view.layout.memory.aliases(layout.memory))
      continue;
    if (borrow.mode !== WRITE && held.mode !== WRITE) continue;
    const verdict = sharedByte(layout, held.view.layout, solver);
    if (verdict !== DISJOINT)
      throw conflictError(claimOf(borrow), { held: claimOf(held), verdict }, ADVICE);
  }
}
