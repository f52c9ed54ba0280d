/** Several guards that begin and end together. */

import type { BaseView } from '../layout/base-view.js';
import { WRITE } from '../ledger/protocol.js';
import { type AnyGuard, LEND } from '../memory/exchange.js';
import {
  beginWrite,
  claim,
  claimAlone,
  deriveClaim,
  type OwnClaim,
  releaseClaim,
  type Wanted,
} from './claims.js';
import { Guard, NO_ACCESS, NO_CLAIM } from './guard.js';
import { checkNoWriter } from './in-use.js';
import { watchForLeak } from './leaks.js';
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

/** Gives a member the borrow of `lender`, which is restricted until that guard and those made of it end. */
function reborrow(member: Member, lender: AnyGuard): void {
  const { mode, label, guard } = member;
  const extras = guard.more();
  // Read by index, since destructuring makes calls, which a full stack could stop.
  const lent =
    lender instanceof Guard ? lender.lend(mode === WRITE, label) : lendForeign(lender, member);
  try {
    extras.reborrow = new Reborrow(lent[1]).add(lent[0]);
  } catch (error) {
    stranded[stranded.length] = lent[0];
    stranded[stranded.length] = lent[1];
    endStranded();
    throw error;
  }
  guard.claim = lent[0];
  guard.access = mode;
}

/** A borrow in a {@link Group}. */
export interface Member extends Wanted {
  /** It is blank until the group is taken. */
  readonly guard: Guard;
  readonly previous: Member | undefined;
  next: Member | undefined;
}

/**
 * Borrows that are granted all or none. They are chained, since an array would have to be sized or grown
 * first, which costs as much as a borrow. Their guards are not watched for leaks until {@link outlast}.
 */
export class Group {
  private first: Member | undefined = undefined;
  private last: Member | undefined = undefined;

  /** Gives the guard that the borrow will have. */
  add(view: BaseView, mode: Wanted['mode'], label: string | undefined, lender?: AnyGuard): Guard {
    const previous = this.last;
    const guard = new Guard(view, NO_CLAIM, false);
    const member: Member = { view, mode, label, lender, guard, previous, next: undefined };
    if (previous === undefined) this.first = member;
    else previous.next = member;
    this.last = member;
    return guard;
  }

  members(): Member[] {
    const members: Member[] = [];
    for (let member = this.first; member; member = member.next) members.push(member);
    return members;
  }

  /** Grants every member. If this throws, the caller must release the group. */
  take(verify: boolean): void {
    let alone = true;
    for (let member = this.first; member !== undefined; member = member.next) {
      const { view, mode, label, lender, guard } = member;
      if (lender !== undefined) {
        reborrow(member, lender);
        continue;
      }
      const granted = claimAlone(view, mode, label);
      if (granted === undefined) alone = false;
      guard.claim = granted ?? claim(view, mode, label);
      guard.access = mode;
    }
    if (verify || !alone) this.begin(verify);
  }

  /** Gives the guards, which from now on may be dropped without a release. */
  outlast(): Guard[] {
    const guards = this.granted();
    for (const guard of guards) watchForLeak(guard);
    return guards;
  }

  /** As {@link releaseAll}. */
  release(): void {
    for (let member = this.last; member !== undefined; member = member.previous) {
      const { guard } = member;
      if (guard.extras !== undefined) {
        releaseAll(this.granted());
        return;
      }
      // As `guard.release()`, which would also look for it among the watched guards.
      guard.access = NO_ACCESS;
      if (guard.claim !== NO_CLAIM) releaseClaim(guard.claim);
    }
  }

  private granted(): Guard[] {
    return this.members().flatMap(({ guard }) => (guard.claim === NO_CLAIM ? [] : [guard]));
  }

  private begin(verify: boolean): void {
    if (verify) for (const guard of this.granted()) guard.verified();
    // Leases go stale only now that nothing can be refused.
    for (let member = this.first; member !== undefined; member = member.next) {
      if (member.mode === WRITE) beginWrite(member.view, member.guard.claim);
    }
  }
}

/** Gives a guard for each, or throws and leaves none. */
export function takeAll(wanted: readonly Wanted[], verify: boolean): Guard[] {
  const group = new Group();
  for (const { view, mode, label, lender } of wanted) group.add(view, mode, label, lender);
  try {
    group.take(verify);
    return group.outlast();
  } catch (error) {
    stranded[stranded.length] = () => group.release();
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
