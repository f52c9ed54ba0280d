/** Turning a guard into a ticket for another thread. */
import type { Solver } from '@arrayborrow/contract';
import { LayoutError } from '../base/errors.js';
import { show } from '../base/text.js';
import { Guard } from '../borrow/guard.js';
import { noteRelease } from '../borrow/observe.js';
import { conflictError } from '../ledger/conflict.js';
import { type Claim, type Mode, READ, WRITE } from '../ledger/protocol.js';
import { type AnyGuard, isAnyGuard, LEND } from '../memory/exchange.js';
import type { ReadGuard, WriteGuard } from '../view/guard-types.js';
import type { NdView } from '../view/nd-view.js';
import { toView } from '../view/view.js';
import { opponents } from './admission.js';
import { isShared } from './handle.js';
import { bookOfOurs, offersOf } from './offer-books.js';
import { share } from './share.js';
import type { SharedMemoryBook } from './shared-book.js';
import type { GuardTicket, TicketData } from './ticket.js';

/** The signature of {@link handOver}. */
export type HandOverFunction = <G extends ReadGuard | WriteGuard>(guard: G) => GuardTicket<G>;

/** What a guard of any copy of the package offers. */
type PublicGuard = AnyGuard & Pick<ReadGuard | WriteGuard, 'mode' | 'label' | 'release'>;

/** Throws if this thread has the bytes by another claim too, as when a checked function has lent them. */
function checkSoleHolder({ table }: SharedMemoryBook, view: NdView, asked: Claim): void {
  // A write claim is among its own opponents. Without the very object, one opponent must be it.
  let allowed = asked.mode === WRITE && asked.place === undefined ? 1 : 0;
  const refusal = table.find(view.layout, view.solver, {
    modes: opponents(asked.mode),
    skip: (slot) => table.owners[slot] !== table.self,
    accept: ({ held }) => held !== asked && --allowed < 0,
  });
  if (!refusal) return;
  throw conflictError(
    asked,
    refusal,
    'The guard is only lent by that borrow, so it cannot be handed over. Hand over a guard that was borrowed outside any checked function.',
  );
}

function handOver(solver: Solver, guard: PublicGuard): TicketData {
  if (!isAnyGuard(guard)) {
    throw new LayoutError(
      `handOver takes a guard from readonly() or readwrite(), not ${show(guard)}. To post a view, use share().`,
    );
  }
  const { label } = guard;
  const mode: Mode = guard.mode === 'readwrite' ? WRITE : READ;
  const ours = guard instanceof Guard ? guard : undefined;
  if (ours) ours.checkOwned('hand over');
  else guard[LEND](mode === WRITE, label)();
  const view = toView(solver, guard.view);
  const { layout } = view;
  if (!isShared(layout.memory.source)) {
    throw new LayoutError(
      `Cannot hand over the ${guard}: it is not in shared memory. Use a SharedArrayBuffer, a shared WebAssembly.Memory or zeros(shape, { shared: true }).`,
    );
  }
  const handle = share(solver, view, undefined);
  const book = bookOfOurs(view);
  const own = book === layout.memory.allocation.book ? ours?.claim : undefined;
  book.table.tick();
  checkSoleHolder(book, view, own ?? { footprint: layout, mode, label, place: undefined });
  const verification = ours?.extras?.verification;
  const verified = { verify: verification !== undefined, checksum: verification?.contents };
  const offers = offersOf(book);
  const place = offers.detach(own ?? book.derive(layout, mode, label));
  try {
    if (own) noteRelease(own, book);
    if (ours) ours.more().whyReleased = 'it was handed over. Call takeOver() on its ticket.';
    guard.release();
    return Object.freeze({ handle, label, ...verified, ...offers.make(place) });
  } catch (error) {
    book.table.free(place);
    throw error;
  }
}

/**
 * Consumes a guard on shared memory, and returns a ticket to post to another thread. The bytes stay
 * borrowed, by this thread, until {@link takeOver} is called on the ticket. To end the borrow of a ticket
 * that will not be used, take it over here and release it.
 *
 * It shares the allocation, as {@link share} does, if that has not been done.
 *
 * @throws {@link LayoutError} if it is not a guard, or not of shared memory.
 * @throws {@link ReleasedGuardError} if the guard has been released or consumed.
 * @throws {@link BorrowConflictError} if the guard is lent to a call, or its own borrow is only lent to it.
 * @throws {@link BypassError} if the guard is verified and its bytes have changed.
 * @example
 * ```ts
 * const guards = image.chunks(0, workers.length).map((band) => band.readwrite());
 * guards.forEach((guard, i) => workers[i].postMessage(handOver(guard)));
 * ```
 */
export function bindHandOver(solver: Solver): HandOverFunction {
  return ((guard: PublicGuard) => handOver(solver, guard)) as unknown as HandOverFunction;
}
