/** Passing a guard's borrow to another thread. */
import type { Solver } from '@arrayborrow/contract';
import { FormatError, LayoutError, ReleasedGuardError } from '../base/errors.js';
import { randomWords } from '../base/host.js';
import { show } from '../base/text.js';
import { checkWriteable, deriveClaim, type OwnClaim, releaseClaim } from '../borrow/claims.js';
import { Guard, guardOf } from '../borrow/guard.js';
import { noteAcquire, noteRelease } from '../borrow/observe.js';
import { conflictError } from '../ledger/conflict.js';
import { compareRegions } from '../ledger/footprint.js';
import {
  type Book,
  type Claim,
  type Mode,
  READ,
  type SharedBook,
  WRITE,
} from '../ledger/protocol.js';
import { type AnyGuard, isAnyGuard, LEND } from '../memory/exchange.js';
import type { ReadGuard, WriteGuard } from '../view/guard-types.js';
import type { NdView } from '../view/nd-view.js';
import { toView } from '../view/view.js';
import { opponents } from './admission.js';
import { isShared } from './handle.js';
import { Offers } from './offers.js';
import { realmThreads, remember } from './realm.js';
import { threadName } from './records.js';
import { attach, share } from './share.js';
import { SharedMemoryBook } from './shared-book.js';
import { SharedClaim } from './shared-claim.js';
import { type GuardTicket, readTicket, type TicketData } from './ticket.js';

/** The signature of {@link handOver}. */
export type HandOverFunction = <G extends ReadGuard | WriteGuard>(guard: G) => GuardTicket<G>;

/** The signature of {@link takeOver}. */
export type TakeOverFunction = <G = ReadGuard | WriteGuard>(ticket: GuardTicket<G>) => G;

/** What a guard of any copy of the package offers. */
type PublicGuard = AnyGuard & Pick<ReadGuard | WriteGuard, 'mode' | 'label' | 'release'>;

const sideBooks = /* @__PURE__ */ new WeakMap<Book, SharedMemoryBook>();

/**
 * A book of ours on a view's shared ledger. If another copy of the package made the view's own book, this
 * is a second one, and claims pass between the two by being derived in the other.
 */
function bookOfOurs({ layout, solver }: NdView): SharedMemoryBook {
  const { book } = layout.memory.allocation;
  if (book instanceof SharedMemoryBook) return book;
  let side = sideBooks.get(book);
  if (!side) {
    side = new SharedMemoryBook((book as SharedBook).buffer, realmThreads().self, solver);
    sideBooks.set(book, side);
    // Under a key that no ledger has, only so that it hears when a thread stops.
    remember(`offers ${randomWords(4)}`, side);
  }
  return side;
}

function offersOf(book: SharedMemoryBook): Offers {
  book.offers ??= new Offers(book.table);
  return book.offers;
}

/** Throws if this thread has the bytes by another claim too, as when a checked function has lent them. */
function checkSoleHolder({ table }: SharedMemoryBook, view: NdView, asked: Claim): void {
  // A write claim is among its own opponents.
  let allowed = asked.mode === WRITE ? 1 : 0;
  const refusal = table.find(view.layout, view.solver, {
    modes: opponents(asked.mode),
    skip: (slot) => table.owners[slot] !== table.self,
    accept: ({ held }) => held !== asked && (asked.place !== undefined || --allowed < 0),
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
  const verify = ours?.extras?.verification !== undefined;
  const offers = offersOf(book);
  const place = offers.detach(own ?? book.derive(layout, mode, label));
  try {
    if (own) noteRelease(own, book);
    if (ours) ours.more().whyReleased = 'it was handed over. Call takeOver() on its ticket.';
    guard.release();
    return Object.freeze({ handle, label, verify, ...offers.make(place) });
  } catch (error) {
    book.table.free(place);
    throw error;
  }
}

/** Takes an offered entry as it is. */
function takeInPlace(
  book: SharedMemoryBook,
  view: NdView,
  mode: Mode,
  ticket: TicketData,
): OwnClaim | undefined {
  const place = offersOf(book).take(ticket);
  if (!place) return undefined;
  const claim = new SharedClaim(view.layout, mode, ticket.label, threadName(book.table.self));
  claim.place = place;
  book.table.keep(place.slot, claim);
  noteAcquire(claim);
  return claim;
}

/** Derives a claim from an offered entry, in a book that another copy made, and frees the entry. */
function takeByDeriving(
  side: SharedMemoryBook,
  view: NdView,
  mode: Mode,
  ticket: TicketData,
): OwnClaim | undefined {
  let claim: OwnClaim | undefined;
  const place = offersOf(side).take(ticket, () => {
    claim = deriveClaim(view, mode, ticket.label);
  });
  if (place) side.table.free(place);
  else if (claim) releaseClaim(claim);
  return place && claim;
}

function takeOver(solver: Solver, value: unknown): Guard {
  const ticket = readTicket(value);
  const view = attach(solver, ticket.handle);
  const book = bookOfOurs(view);
  if (ticket.slot >= book.table.owners.length) throw alteredError();
  const entry = offersOf(book).entry(ticket);
  if (!entry) throw usedError(view, ticket);
  if (compareRegions(entry.footprint, view.layout) !== 0) throw alteredError();
  if (entry.mode === WRITE) checkWriteable(view);
  const take = book === view.layout.memory.allocation.book ? takeInPlace : takeByDeriving;
  const claim = take(book, view, entry.mode, ticket);
  if (!claim) throw usedError(view, ticket);
  return guardOf(view, claim, ticket);
}

function alteredError(): FormatError {
  return new FormatError(
    'Cannot take over the ticket: it does not match its ledger. Post the result of handOver() unchanged.',
  );
}

function usedError(view: NdView, { label }: TicketData): ReleasedGuardError {
  return new ReleasedGuardError(
    `Cannot take over the borrow${label === undefined ? '' : ` ${show(label)}`} of ${view}: its ticket has been used, or the thread that handed it over has stopped. A ticket gives its guard once, and the sender must live until then.`,
  );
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

/**
 * Gives the guard that a ticket was made of, with its mode and label, and verified if that was. It works
 * once, in any thread, and the bytes are never free in between.
 *
 * @throws {@link ReleasedGuardError} if the ticket has been used, or the thread that made it has stopped
 * and its borrows were freed.
 * @throws {@link FormatError} if it is not a ticket, or has been altered.
 * @example
 * ```ts
 * parentPort.on('message', (ticket) => {
 *   using band = takeOver(ticket);
 * });
 * ```
 */
export function bindTakeOver(solver: Solver): TakeOverFunction {
  return ((ticket: unknown) => takeOver(solver, ticket)) as TakeOverFunction;
}
