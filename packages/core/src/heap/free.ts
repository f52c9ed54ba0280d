/** `heap.free`. */
import { LayoutError } from '../base/errors.js';
import { show } from '../base/text.js';
import { noteConflict } from '../borrow/observe.js';
import { endStranded, stranded } from '../borrow/stranded.js';
import { conflictError, frozenError } from '../ledger/conflict.js';
import { rangeOf } from '../ledger/footprint.js';
import { type Claim, FROZEN, WRITE } from '../ledger/protocol.js';
import { HEAP, type HeapBlock, isAnyGuard, isAnyView, isHeapBlock } from '../memory/exchange.js';
import { memoryOf } from '../memory/memory.js';
import type { NdView } from '../view/nd-view.js';
import { toView } from '../view/view.js';
import type { HeapState } from './heap-state.js';
import type { Entry } from './registry.js';

const LABEL = 'heap.free';

function blockIn(heap: HeapState, view: NdView): HeapBlock {
  const { owner } = view.layout.memory;
  if (isHeapBlock(owner) && memoryOf(owner[HEAP]).aliases(heap.memory)) return owner;
  throw new LayoutError(
    `Cannot free ${view}: it is not from this heap. Pass a view that heap.zeros(), heap.array() or heap.view() gave.`,
  );
}

/** Throws unless a view stands for the whole of its allocation. */
function checkWhole({ pointers, registry }: HeapState, view: NdView, entry: Entry): void {
  const { start, end, dense } = view.layout;
  const asked = pointers.get(view) ?? (dense && end === entry.end ? start : undefined);
  const { pointer } = registry.allocatedAround(entry.pointer) ?? entry;
  if (asked === pointer) return;
  throw new LayoutError(
    `Cannot free ${view}: it is only part of the allocation at address ${pointer}. Free the view of the whole.`,
  );
}

/**
 * Cuts off all views of an allocation, unless any of its bytes is borrowed. It asks the book itself,
 * since a borrow that a checked function lends to its callees must still keep them from freeing it.
 */
function endViews({ memory, registry, solver }: HeapState, view: NdView, entry: Entry): void {
  const { book } = memory.allocation;
  const footprint = rangeOf(entry.pointer, entry.end, memory);
  endStranded();
  const granted = book.acquire(footprint, WRITE, LABEL, solver);
  if (granted === undefined) {
    const refusal = book.refusal();
    if (refusal.held.mode === FROZEN) throw frozenError(view, refusal);
    const requested: Claim = { footprint, mode: WRITE, label: LABEL, place: undefined };
    noteConflict(requested, refusal);
    throw conflictError(
      requested,
      refusal,
      'Nothing was freed. Release the borrow, or await the call that holds it, and then free the view.',
    );
  }
  try {
    // The bytes count as written, so leases on them go stale.
    book.beginWrite(granted, solver);
    registry.clear(entry.pointer, entry.end);
    book.release(granted);
  } catch (error) {
    stranded[stranded.length] = granted;
    endStranded();
    throw error;
  }
  // One that waits for other bytes as well must learn now that these are gone.
  for (const waiter of book.line.waiters()) waiter.wake();
}

export function freeBlock(heap: HeapState, value: unknown): void {
  if (!isAnyView(value)) {
    const advice = isAnyGuard(value)
      ? 'Release the guard, and pass guard.view.'
      : "Pass a bare pointer to the module's own free.";
    throw new LayoutError(`heap.free takes a view, not ${show(value)}. ${advice}`);
  }
  const view = toView(heap.solver, value);
  const block = blockIn(heap, view);
  if (block.freed) return;
  const entry = heap.registry.entryOf(block);
  checkWhole(heap, view, entry);
  endViews(heap, view, entry);
  // Only now, with no claim left: another thread may be given the address at once.
  if (entry.release) entry.release();
  else heap.allocator.free?.(entry.pointer);
}
