/** Turning a ticket back into a guard. */
import type { Solver } from '@arrayborrow/contract';
import { FormatError, ReleasedGuardError } from '../base/errors.js';
import { show } from '../base/text.js';
import { checkWriteable, deriveClaim, type OwnClaim, releaseClaim } from '../borrow/claims.js';
import { type Guard, guardOf } from '../borrow/guard.js';
import { noteAcquire } from '../borrow/observe.js';
import { endStranded, stranded } from '../borrow/stranded.js';
import { compareRegions } from '../ledger/footprint.js';
import { type Mode, WRITE } from '../ledger/protocol.js';
import type { ReadGuard, WriteGuard } from '../view/guard-types.js';
import type { NdView } from '../view/nd-view.js';
import { bookOfOurs, offersOf } from './offer-books.js';
import { threadName } from './records.js';
import { attach } from './share.js';
import type { SharedMemoryBook } from './shared-book.js';
import { SharedClaim } from './shared-claim.js';
import { type GuardTicket, readTicket, type TicketData } from './ticket.js';

/** The signature of {@link takeOver}. */
export type TakeOverFunction = <G = ReadGuard | WriteGuard>(ticket: GuardTicket<G>) => G;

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
  try {
    const guard = guardOf(view, claim, ticket);
    const verification = guard.extras?.verification;
    if (verification?.contents && ticket.checksum) verification.contents = ticket.checksum;
    return guard;
  } catch (error) {
    stranded[stranded.length] = claim;
    endStranded();
    throw error;
  }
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
