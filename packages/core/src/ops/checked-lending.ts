/**
 * While a checked function runs synchronously, what it holds for writing is lent to all that it calls.
 * Its claims stay in the book, so this is needed only once one of them has refused another claim. Borrows
 * reach it through the running call, which keeps it out of a bundle that has no `checked`.
 */
import { DISJOINT } from '@arrayborrow/contract';
import {
  type Asked,
  type Claim,
  FROZEN,
  LEASE,
  type Refusal,
  type RunningCall,
  type SharedBook,
  WRITE,
} from '../ledger/protocol.js';
import { sharedByte } from '../ledger/shared-byte.js';

/** A call and those around it. */
export function callsFrom(innermost: RunningCall): RunningCall[] {
  const calls: RunningCall[] = [];
  for (let call: RunningCall | undefined = innermost; call; call = call.outer) calls.push(call);
  return calls;
}

/** Whether one of the calls lends a claim. */
export function isLent(calls: readonly RunningCall[], claim: Claim): boolean {
  return claim.mode === WRITE && calls.some(({ claims }) => claims.includes(claim));
}

/** Nobody else uses a local book, so the lent claims can step out of it while a claim is tried. */
function claimLocal(calls: readonly RunningCall[], asked: Asked): Claim | Refusal {
  const { book, footprint, mode, label, solver } = asked;
  const absent: [Claim[], number][] = [];
  try {
    for (const call of calls) {
      call.claims.forEach((claim, at) => {
        if (claim.mode !== WRITE || call.bookOf(claim) !== book || !book.holds(claim)) return;
        absent.push([call.claims, at]);
        book.release(claim);
      });
    }
    return book.acquire(footprint, mode, label, solver) ?? book.refusal();
  } finally {
    for (const [claims, at] of absent) {
      const old = claims[at];
      claims[at] = book.derive(old.footprint, WRITE, old.label);
      if (old.stack) claims[at].stack = old.stack;
    }
  }
}

/** What stands in the way, apart from `own` and the lent claims. Frozen bytes come first. */
function obstacle(calls: readonly RunningCall[], asked: Asked, own?: Claim): Refusal | undefined {
  const { book, footprint, mode, solver } = asked;
  let found: Refusal | undefined;
  const near = (book as SharedBook).obstacles?.(footprint, mode, solver);
  for (const held of near ?? book.list()) {
    if (held === own || held.mode === LEASE || (held.mode !== WRITE && mode !== WRITE)) continue;
    const verdict = sharedByte(footprint, held.footprint, solver);
    if (verdict === DISJOINT || isLent(calls, held)) continue;
    if (held.mode === FROZEN) return { held, verdict };
    found ??= { held, verdict };
  }
  return found;
}

/**
 * In a shared book the lent claims must keep other threads out throughout. So the new claim is entered
 * beside them, and checked again afterwards: a rival is then either seen, or refused by it.
 */
function claimShared(calls: readonly RunningCall[], asked: Asked): Claim | Refusal {
  const { book, footprint, mode, label } = asked;
  const early = obstacle(calls, asked);
  if (early) return early;
  const claim = book.derive(footprint, mode, label);
  let outcome: Claim | Refusal | undefined;
  try {
    outcome = obstacle(calls, asked, claim) ?? claim;
    return outcome;
  } finally {
    if (outcome !== claim) book.release(claim);
  }
}

/** See {@link RunningCall.claimPastLent}. */
export function claimPastLent(calls: readonly RunningCall[], asked: Asked): Claim | Refusal {
  if (asked.mode === LEASE) for (const call of calls) call.leasedBy = asked.solver;
  return 'adopt' in asked.book ? claimShared(calls, asked) : claimLocal(calls, asked);
}
