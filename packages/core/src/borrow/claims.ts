/** Every claim that this copy of the package enters or ends passes through here. */
import { DEFAULT_MAX_WORK, DISJOINT } from '@arrayborrow/contract';
import { NotWriteableError } from '../base/errors.js';
import { showList } from '../base/text.js';
import type { BaseView } from '../layout/base-view.js';
import { DISTINCT, type Layout, READ_ONLY } from '../layout/layout.js';
import { conflictError, frozenError } from '../ledger/conflict.js';
import { ledger } from '../ledger/ledger.js';
import { isLocalBook } from '../ledger/local-book.js';
import {
  type Book,
  type Claim,
  FROZEN,
  type Mode,
  type READ,
  type Refusal,
  WRITE,
} from '../ledger/protocol.js';
import type { AnyGuard } from '../memory/exchange.js';
import {
  isObserved,
  noteAcquire,
  noteConflict,
  noteRelease,
  observesAcquires,
  observesReleases,
} from './observe.js';
import { endStranded, stranded } from './stranded.js';

/** A claim that this copy entered, and so one whose memory it can find again. */
export type OwnClaim = Claim<Layout>;

/** Throws unless the view itself, whatever else is borrowed, may be written. */
export function checkWriteable(view: BaseView): void {
  if (view.writability === DISTINCT) return;
  if (view.writability === READ_ONLY) {
    throw new NotWriteableError(
      `Cannot borrow ${view} for writing: the view is read-only or broadcast. Borrow it with readonly(), or write to a copy.`,
    );
  }
  const verdict = view.solver.selfOverlap(view.layout, DEFAULT_MAX_WORK);
  if (verdict !== DISJOINT) {
    const cause =
      verdict >= 0
        ? `two of its elements share byte ${verdict}`
        : 'whether it overlaps itself was undecided at the work limit';
    throw new NotWriteableError(
      `Cannot borrow ${view} with strides ${showList(view.layout.byteStrides)} for writing: ${cause}. Borrow it with readonly(), or write to a copy.`,
    );
  }
  view.writability = DISTINCT;
}

/** Gives advice for a conflict with a certain claim, if there is better than the usual. */
export type Adviser = (held: Claim) => string | undefined;

/** The advice for a conflict with a checked function that has returned and not yet finished. */
export const NOT_LENT =
  'A checked function holds it, and lends it only until its first await or its return. Call an unchecked function there, or wait until the checked one has finished.';

function enter(view: BaseView, mode: Mode, label: string | undefined): OwnClaim | undefined {
  const { layout } = view;
  const { memory } = layout;
  memory.require(layout.end);
  if (mode === WRITE && view.writability !== DISTINCT) checkWriteable(view);
  const granted = memory.allocation.book.acquire(layout, mode, label, view.solver);
  try {
    if (granted !== undefined && observesAcquires()) noteAcquire(granted);
    return granted;
  } catch (error) {
    stranded[stranded.length] = granted;
    endStranded();
    throw error;
  }
}

/** Follows a refusal by the book. The claim is granted after all if only lent claims are in its way. */
function afterRefusal(
  view: BaseView,
  mode: Mode,
  label: string | undefined,
  loud: boolean,
  advise?: Adviser,
): OwnClaim | undefined {
  const retried = endStranded() ? enter(view, mode, label) : undefined;
  if (retried !== undefined) return retried;
  const { layout: footprint, solver } = view;
  const { book } = footprint.memory.allocation;
  const running = ledger.calls?.running;
  let refusal = book.refusal();
  if (running?.lends(refusal.held)) {
    const asked = { book, footprint, mode, label, solver };
    const outcome = running.claimPastLent(asked) as OwnClaim | Refusal;
    if (!('held' in outcome)) {
      try {
        if (observesAcquires()) noteAcquire(outcome);
        return outcome;
      } catch (error) {
        stranded[stranded.length] = outcome;
        endStranded();
        throw error;
      }
    }
    refusal = outcome;
  }
  const { held } = refusal;
  if (held.mode === FROZEN) throw frozenError(view, refusal);
  if (!loud && !isObserved()) return undefined;
  const requested: Claim = { footprint, mode, label, place: undefined };
  noteConflict(requested, refusal);
  if (!loud) return undefined;
  throw conflictError(
    requested,
    refusal,
    ledger.calls?.pending.has(held) ? NOT_LENT : advise?.(held),
  );
}

/** Whether a claim on the view could be refused only by its book, and no listener would be told of it. */
function isBeyondDoubt(view: BaseView, mode: Mode): boolean {
  const { memory, end } = view.layout;
  const known = memory.probe.length;
  if (known < end || known === 0 || observesAcquires()) return false;
  return mode !== WRITE || view.writability === DISTINCT;
}

/**
 * Claims a view if nothing is in doubt and nothing else on its memory is claimed, as is mostly so. It
 * needs no {@link beginWrite}. It is short and calls little, so that engines inline it whole.
 */
export function claimAlone(
  view: BaseView,
  mode: typeof READ | typeof WRITE,
  label: string | undefined,
): OwnClaim | undefined {
  if (!isBeyondDoubt(view, mode)) return undefined;
  const { layout } = view;
  return layout.memory.allocation.book.acquireAlone(layout, mode, label);
}

/** As {@link claimAlone}, for a claim that is made already. Only this copy's books take such a claim. */
export function enterAlone(view: BaseView, asked: OwnClaim): boolean {
  if (!isBeyondDoubt(view, asked.mode)) return false;
  const { book } = view.layout.memory.allocation;
  return isLocalBook(book) && book.enterAlone(asked);
}

/** Claims a view, or returns nothing on a conflict. Follow a write claim with {@link beginWrite}. */
export function tryClaim(
  view: BaseView,
  mode: Mode,
  label: string | undefined,
): OwnClaim | undefined {
  return enter(view, mode, label) ?? afterRefusal(view, mode, label, false);
}

/** Claims a view, or throws. Follow a write claim with {@link beginWrite}. */
export function claim(
  view: BaseView,
  mode: Mode,
  label: string | undefined,
  advise?: Adviser,
): OwnClaim {
  return (enter(view, mode, label) ?? afterRefusal(view, mode, label, true, advise)) as OwnClaim;
}

/** Makes leases on the claim's bytes stale. Call it once every claim of a group is granted. */
export function beginWrite(view: BaseView, granted: OwnClaim): OwnClaim {
  view.layout.memory.allocation.book.beginWrite(granted, view.solver);
  return granted;
}

/** Claims a view whose bytes the caller already holds at least as strongly. */
export function deriveClaim(view: BaseView, mode: Mode, label: string | undefined): OwnClaim {
  const { layout } = view;
  const derived = layout.memory.allocation.book.derive(layout, mode, label);
  try {
    if (observesAcquires()) noteAcquire(derived);
    return derived;
  } catch (error) {
    stranded[stranded.length] = derived;
    endStranded();
    throw error;
  }
}

/** The book of a claim. A book's newest few claims point at it, which saves three loads. */
export function bookOf({ place, footprint }: OwnClaim): Book {
  return isLocalBook(place) ? place : footprint.memory.allocation.book;
}

/** Ends a claim, if it has not ended already. */
export function releaseClaim(held: OwnClaim): void {
  const book = bookOf(held);
  if (observesReleases() && book.holds(held)) noteRelease(held, book);
  else book.release(held);
}

/** One member of a group of borrows. */
export interface Wanted {
  readonly view: BaseView;
  readonly mode: typeof READ | typeof WRITE;
  readonly label: string | undefined;
  /** The caller's guard, if the borrow is to be taken from that. */
  readonly lender?: AnyGuard | undefined;
}
