/**
 * While a checked function runs synchronously, what it holds for writing is lent to all that it calls.
 * Its claims stay in the book, so this is needed only once one of them has refused another claim.
 */
import { DISJOINT } from '@arrayborrow/contract';
import type { BaseView } from '../layout/base-view.js';
import type { Layout } from '../layout/layout.js';
import { ledger } from '../ledger/ledger.js';
import {
  type Book,
  type Claim,
  FROZEN,
  LEASE,
  type Mode,
  type Refusal,
  type RunningCall,
  WRITE,
} from '../ledger/protocol.js';
import { sharedByte } from '../ledger/shared-byte.js';

function runningCalls(): RunningCall[] {
  const running: RunningCall[] = [];
  for (let call = ledger.calls?.running; call; call = call.outer) running.push(call);
  return running;
}

/** Whether a claim is one that a running function lends. */
export function isLent(claim: Claim): boolean {
  return claim.mode === WRITE && runningCalls().some(({ claims }) => claims.includes(claim));
}

/** Whether a lent claim stands in the way of a view. */
export function meetsLent({ view, mode }: { view: BaseView; mode: Mode }): boolean {
  if (ledger.calls?.running === undefined) return false;
  const refusal = view.layout.memory.allocation.book.obstacle(view.layout, mode, view.solver);
  return refusal !== undefined && isLent(refusal.held);
}

/** Nobody else uses a local book, so the lent claims can step out of it while a claim is tried. */
function claimLocal(
  view: BaseView,
  mode: Mode,
  label: string | undefined,
): Claim<Layout> | Refusal {
  const { layout, solver } = view;
  const { book } = layout.memory.allocation;
  const absent: [Claim[], number][] = [];
  try {
    for (const call of runningCalls()) {
      call.claims.forEach((claim, at) => {
        if (claim.mode !== WRITE || call.bookOf(claim) !== book || !book.holds(claim)) return;
        absent.push([call.claims, at]);
        book.release(claim);
      });
    }
    return book.acquire(layout, mode, label, solver) ?? book.refusal();
  } finally {
    for (const [claims, at] of absent) {
      const old = claims[at];
      claims[at] = book.derive(old.footprint, WRITE, old.label);
      if (old.stack) claims[at].stack = old.stack;
    }
  }
}

/** What stands in the way, apart from `own` and the lent claims. Frozen bytes come first. */
function obstacle(book: Book, view: BaseView, mode: Mode, own?: Claim): Refusal | undefined {
  let found: Refusal | undefined;
  for (const held of book.list()) {
    if (held === own || held.mode === LEASE || (held.mode !== WRITE && mode !== WRITE)) continue;
    const verdict = sharedByte(view.layout, held.footprint, view.solver);
    if (verdict === DISJOINT || isLent(held)) continue;
    if (held.mode === FROZEN) return { held, verdict };
    found ??= { held, verdict };
  }
  return found;
}

/**
 * In a shared book the lent claims must keep other threads out throughout. So the new claim is entered
 * beside them, and checked again afterwards: a rival is then either seen, or refused by it.
 */
function claimShared(
  view: BaseView,
  mode: Mode,
  label: string | undefined,
): Claim<Layout> | Refusal {
  const { book } = view.layout.memory.allocation;
  const early = obstacle(book, view, mode);
  if (early) return early;
  const claim = book.derive(view.layout, mode, label);
  let outcome: Claim<Layout> | Refusal | undefined;
  try {
    outcome = obstacle(book, view, mode, claim) ?? claim;
    return outcome;
  } finally {
    if (outcome !== claim) book.release(claim);
  }
}

/** Enters a claim as if the lent ones were not there, or says what else is in its way. */
export function claimPastLent(
  view: BaseView,
  mode: Mode,
  label: string | undefined,
): Claim<Layout> | Refusal {
  const { book } = view.layout.memory.allocation;
  if (mode === LEASE) for (const call of runningCalls()) call.leasedBy = view.solver;
  return 'adopt' in book ? claimShared(view, mode, label) : claimLocal(view, mode, label);
}
