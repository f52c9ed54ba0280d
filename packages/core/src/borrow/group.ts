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
import { cleanUpAfterError } from './clean-up.js';
import { Guard } from './guard.js';
import { Reborrow } from './reborrow.js';

/** Another copy's guard enters a claim of its own, and keeps it until it gets the borrow back. */
function lendForeign(lender: AnyGuard, { view, mode, label }: Wanted): [OwnClaim, () => void] {
  const giveBack = lender[LEND](mode === WRITE, label);
  try {
    return [deriveClaim(view, mode, label), giveBack];
  } catch (error) {
    giveBack();
    throw error;
  }
}

/** A guard with the borrow of `lender`, which is restricted until this one and those made of it end. */
export function reborrowFrom(lender: AnyGuard, wanted: Wanted): Guard {
  const { view, mode, label } = wanted;
  const [granted, giveBack] =
    lender instanceof Guard ? lender.lend(mode === WRITE, label) : lendForeign(lender, wanted);
  try {
    const guard = new Guard(view, granted);
    guard.more().reborrow = new Reborrow(giveBack).add(granted);
    return guard;
  } catch (error) {
    giveBack();
    throw error;
  }
}

/** Gives a guard for every member, or throws and leaves none. */
export function takeAll(members: readonly Wanted[], verify: boolean): Guard[] {
  const guards: Guard[] = new Array(members.length);
  try {
    let alone = true;
    for (let i = 0; i < members.length; i++) {
      const { view, mode, label, lender } = members[i];
      if (lender !== undefined) {
        guards[i] = reborrowFrom(lender, members[i]);
        continue;
      }
      const granted = claimAlone(view, mode, label);
      if (granted === undefined) alone = false;
      guards[i] = new Guard(view, granted ?? claim(view, mode, label));
    }
    if (verify) for (const guard of guards) guard.verified();
    // Leases go stale only now that nothing can be refused.
    for (let i = 0; !alone && i < members.length; i++) {
      if (members[i].mode === WRITE) beginWrite(members[i].view, guards[i].claim);
    }
    return guards;
  } catch (error) {
    giveUp(guards);
    throw error;
  }
}

function giveUp(some: readonly Guard[]): void {
  cleanUpAfterError(() => releaseAll(some.filter(Boolean)));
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
