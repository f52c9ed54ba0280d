/** Several guards that begin and end together. */

import { WRITE } from '../ledger/protocol.js';
import { type AnyGuard, LEND } from '../memory/exchange.js';
import {
  beginWrite,
  claim,
  claimAlone,
  deriveClaim,
  type OwnClaim,
  type Wanted,
} from './claims.js';
import { Guard } from './guard.js';
import { checkNoWriter } from './in-use.js';
import { Reborrow } from './reborrow.js';
import { endStranded, stranded } from './stranded.js';

/** Another copy's guard enters a claim of its own, and keeps it until it gets the borrow back. */
function lendForeign(lender: AnyGuard, { view, mode, label }: Wanted): [OwnClaim, () => void] {
  checkNoWriter(lender, view, mode, label);
  const giveBack = lender[LEND](mode === WRITE, label);
  try {
    return [deriveClaim(view, mode, label), giveBack];
  } catch (error) {
    stranded[stranded.length] = giveBack;
    endStranded();
    throw error;
  }
}

/** A guard with the borrow of `lender`, which is restricted until this one and those made of it end. */
export function reborrowFrom(lender: AnyGuard, wanted: Wanted): Guard {
  const { view, mode, label } = wanted;
  // Read by index, since destructuring makes calls, which a full stack could stop.
  const lent =
    lender instanceof Guard ? lender.lend(mode === WRITE, label) : lendForeign(lender, wanted);
  try {
    const guard = new Guard(view, lent[0]);
    guard.more().reborrow = new Reborrow(lent[1]).add(lent[0]);
    return guard;
  } catch (error) {
    stranded[stranded.length] = lent[0];
    stranded[stranded.length] = lent[1];
    endStranded();
    throw error;
  }
}

/** Gives a guard for every member, or throws and leaves none. */
export function takeAll(members: readonly Wanted[], verify: boolean): Guard[] {
  const guards: Guard[] = new Array(members.length);
  let granted: OwnClaim | undefined;
  try {
    let alone = true;
    for (let i = 0; i < members.length; i++) {
      const { view, mode, label, lender } = members[i];
      if (lender !== undefined) {
        guards[i] = reborrowFrom(lender, members[i]);
        continue;
      }
      granted = claimAlone(view, mode, label);
      if (granted === undefined) alone = false;
      granted ??= claim(view, mode, label);
      guards[i] = new Guard(view, granted);
    }
    if (verify) for (const guard of guards) guard.verified();
    // Leases go stale only now that nothing can be refused.
    for (let i = 0; !alone && i < members.length; i++) {
      if (members[i].mode === WRITE) beginWrite(members[i].view, guards[i].claim);
    }
    return guards;
  } catch (error) {
    // A copy, so that only this block pays for a closure.
    const some = guards;
    stranded[stranded.length] = () => releaseAll(some.filter(Boolean));
    stranded[stranded.length] = granted;
    endStranded();
    throw error;
  }
}

/**
 * Releases guards, and those that `narrow`, `split` or `downgrade` made of them. If verification fails,
 * it releases all the others and then throws the first error.
 */
export function releaseAll(guards: readonly Guard[]): void {
  let left = guards.length;
  for (; left > 0 && guards[left - 1].extras === undefined; left--) guards[left - 1].release();
  if (left > 0) releaseWithExtras(guards.slice(0, left));
}

function releaseWithExtras(guards: Guard[]): void {
  const errors: unknown[] = [];
  // The list grows as it is walked.
  for (const guard of guards) {
    try {
      guard.release();
    } catch (error) {
      errors.push(error);
    }
    guards.push(...(guard.extras?.derived ?? []));
  }
  if (errors.length > 0) throw errors[0];
}
