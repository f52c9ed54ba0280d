/**
 * Several guards that begin and end together, all or none.
 *
 * Each guard of a group is a *member*. Until the group is taken, a member's claim is in no book, and only
 * says what it asks for. Members are chained, since an array would cost as much as a borrow.
 */

import type { BaseView } from '../layout/base-view.js';
import { WRITE } from '../ledger/protocol.js';
import { type AnyGuard, LEND } from '../memory/exchange.js';
import {
  beginWrite,
  bookOf,
  claim,
  deriveClaim,
  enterAlone,
  type OwnClaim,
  type Wanted,
} from './claims.js';
import { Guard, NO_ACCESS } from './guard.js';
import { checkNoWriter } from './in-use.js';
import { watchForLeak } from './leaks.js';
import { observesReleases } from './observe.js';
import { Reborrow } from './reborrow.js';
import { endStranded, stranded } from './stranded.js';

/** The first member of a request, if it has any. */
export type Chain = Guard | undefined;

/** Makes a member, which is not watched for leaks until {@link outlast}. */
export function member(
  view: BaseView,
  mode: Wanted['mode'],
  label: string | undefined,
  lender?: AnyGuard,
): Guard {
  const asked = { footprint: view.layout, mode, label, place: undefined };
  const guard = new Guard(view, asked, false);
  if (lender !== undefined) guard.more().lender = lender;
  return guard;
}

/** What a member asks for. */
export function wantOf({ view, claim, extras }: Guard): Wanted {
  return { view, mode: claim.mode as Wanted['mode'], label: claim.label, lender: extras?.lender };
}

export function membersOf(first: Chain): Guard[] {
  const members: Guard[] = [];
  for (let guard = first; guard !== undefined; guard = guard.following) members.push(guard);
  return members;
}

/** Another copy's guard enters a claim of its own, and keeps it until it gets the borrow back. */
function lendForeign(lender: AnyGuard, { view, claim }: Guard): [OwnClaim, () => void] {
  const { mode, label } = claim;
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

/** Gives a member the borrow of `lender`, which is restricted until that guard and those made of it end. */
function reborrow(guard: Guard, lender: AnyGuard): void {
  const { mode, label } = guard.claim;
  const extras = guard.more();
  extras.lender = undefined;
  // Read by index, since destructuring makes calls, which a full stack could stop.
  const lent =
    lender instanceof Guard ? lender.lend(mode === WRITE, label) : lendForeign(lender, guard);
  try {
    extras.reborrow = new Reborrow(lent[1]).add(lent[0]);
  } catch (error) {
    stranded[stranded.length] = lent[0];
    stranded[stranded.length] = lent[1];
    endStranded();
    throw error;
  }
  guard.claim = lent[0];
}

/** Follows the grant of every member. Leases go stale only now that nothing can be refused. */
function begin(first: Chain, verify: boolean): void {
  if (verify) for (const guard of membersOf(first)) guard.verified();
  for (let guard = first; guard !== undefined; guard = guard.following) {
    if (guard.claim.mode === WRITE) beginWrite(guard.view, guard.claim);
  }
}

/** Grants every member. If this throws, the caller must release them. */
export function takeChain(first: Chain, verify: boolean): void {
  let alone = true;
  for (let guard = first; guard !== undefined; guard = guard.following) {
    const { view, claim: asked } = guard;
    const lender = guard.extras?.lender;
    if (lender !== undefined) {
      reborrow(guard, lender);
    } else if (!enterAlone(view, asked)) {
      guard.claim = claim(view, asked.mode, asked.label);
      alone = false;
    }
  }
  if (verify || !alone) begin(first, verify);
}

/** From now on the guards may be dropped, one by one, without a release. */
export function outlast(members: readonly Guard[]): void {
  for (const guard of members) watchForLeak(guard);
  // By index, so that a full stack cannot leave the chain half cut.
  for (let i = 0; i < members.length; i++) members[i].following = undefined;
}

/** As {@link releaseAll}, and quicker if no listener watches and the guards have no extras. */
export function releaseChain(first: Chain): void {
  let guard = first;
  if (!observesReleases()) {
    // As `guard.release()`, which would also look for it among the watched guards.
    for (; guard !== undefined && guard.extras === undefined; guard = guard.following) {
      guard.access = NO_ACCESS;
      bookOf(guard.claim).release(guard.claim);
    }
  }
  if (guard !== undefined) releaseAll(membersOf(guard));
}

/** Gives a guard for each, or throws and leaves none. */
export function takeAll(wanted: readonly Wanted[], verify: boolean): Guard[] {
  const members = wanted.map(({ view, mode, label, lender }) => member(view, mode, label, lender));
  for (let i = 1; i < members.length; i++) members[i - 1].following = members[i];
  try {
    takeChain(members[0], verify);
    outlast(members);
    return members;
  } catch (error) {
    stranded[stranded.length] = () => releaseAll(members);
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
