import type { Solver } from '@arrayborrow/contract';
import {
  bookOf,
  claim,
  claimAlone,
  deriveClaim,
  type OwnClaim,
  releaseClaim,
} from '../borrow/claims.js';
import { releaseAll, takeAll } from '../borrow/group.js';
import type { Guard } from '../borrow/guard.js';
import { addUser } from '../borrow/in-use.js';
import { type Watched, watchForLeak } from '../borrow/leaks.js';
import { Verification } from '../borrow/verification.js';
import {
  type Asked,
  type Book,
  type Calls,
  type Claim,
  READ,
  type Refusal,
  type RunningCall,
  WRITE,
} from '../ledger/protocol.js';
import { type AnyGuard, isAnyGuard } from '../memory/exchange.js';
import type { NdView } from '../view/nd-view.js';
import { type Checks, isAnOutput, type Parameter, viewOfArgument } from './checked-arguments.js';
import { callsFrom, claimPastLent, isLent } from './checked-lending.js';

/** What few calls have. */
class Extras {
  /** The borrows taken from guards among the arguments. */
  readonly reborrows: Guard[] = [];
  /** The guards that are written, each with its place in `claims`. */
  readonly outputs: [AnyGuard, number][] = [];
  readonly verifications: Verification[] = [];
  /** They are collected with a call whose promise never settles, or whose callback is dropped. */
  readonly watched: Watched[] = [];
}

/** The borrows of one call of a checked function. */
export class CheckedCall implements RunningCall {
  readonly outer: RunningCall | undefined;
  readonly claims: OwnClaim[];
  leasedBy: Solver | undefined;
  private readonly calls: Calls;
  private extras: Extras | undefined;
  /** Whether the borrows outlast the function's return. */
  private pending: boolean;

  /** How many of `claims` are filled in. Until the function runs, the rest are holes. */
  private count: number;

  constructor(calls: Calls, { parameters }: Checks) {
    this.outer = calls.running;
    // An array that grew by `push` would take more memory than all the rest of the call.
    this.claims = new Array(parameters.length);
    this.count = 0;
    this.leasedBy = undefined;
    this.calls = calls;
    this.extras = undefined;
    this.pending = false;
  }

  bookOf(held: Claim): Book {
    return bookOf(held as OwnClaim);
  }

  lends(held: Claim): boolean {
    return isLent(callsFrom(this), held);
  }

  claimPastLent(asked: Asked): Claim | Refusal {
    return claimPastLent(callsFrom(this), asked);
  }

  /** Borrows the arguments and starts to lend. Follow it with {@link leave}, even if it throws. */
  enter(checks: Checks, args: readonly unknown[]): void {
    const { parameters, views, inPlace } = checks;
    let mayMeetLeases = false;
    for (let i = 0; i < parameters.length; i++) {
      const parameter = parameters[i];
      const { at, mode, label } = parameter;
      const bare = views.known(args[at]);
      const view = bare ?? viewOfArgument(checks, args, parameter);
      if (view === undefined || (inPlace && mode === READ && isAnOutput(checks, args, view)))
        continue;
      if (bare === undefined && isAnyGuard(args[at])) {
        this.addGuard(args[at] as AnyGuard, view, parameter, checks.verify);
        continue;
      }
      const alone = claimAlone(view, mode, label);
      this.claims[this.count] = alone ?? claim(view, mode, label, checks.advise);
      this.count++;
      if (alone === undefined && mode === WRITE) mayMeetLeases = true;
    }
    if (this.count < parameters.length) this.claims.length = this.count;
    if (checks.verify)
      this.more().verifications.push(...this.claims.map((held) => new Verification(held)));
    // Leases go stale only now that no argument can be refused.
    if (mayMeetLeases) this.beginWrites(views.solver);
    if (this.extras !== undefined) this.giveBackOutputs(this.extras);
    this.calls.running = this;
  }

  /** Keeps the borrows, without lending them, until {@link end}. */
  outlast(): void {
    const { watched, outputs } = this.more();
    for (const held of this.claims) {
      if (held.mode === WRITE) this.calls.pending.add(held);
      const book = (): Book => this.bookOf(held);
      watched.push({
        claim: held,
        get released() {
          return !book().holds(held);
        },
      });
    }
    for (const each of watched) watchForLeak(each);
    for (const [guard, at] of outputs) addUser(guard, this.claims[at]);
    this.pending = true;
  }

  /** Throws if anything went around a verified borrow. Later calls do nothing. */
  verify(): void {
    if (this.extras === undefined) return;
    for (const verification of this.extras.verifications.splice(0)) verification.check();
  }

  /** Stops lending, as the function has returned or thrown. */
  leave(): void {
    const { calls, outer } = this;
    // A full stack may have stopped calls within this one before they could leave.
    for (
      let inner = calls.running;
      inner !== this && inner !== outer && inner;
      inner = inner.outer
    ) {
      for (const held of inner.claims) if (held) inner.bookOf(held).release(held);
    }
    if (this.pending) this.endLeases();
    else this.release();
    calls.running = outer;
  }

  /** Verifies the borrows and ends them, whether or not that throws. */
  end(): void {
    try {
      this.verify();
    } finally {
      this.release();
    }
  }

  private release(): void {
    const { claims } = this;
    if (this.leasedBy !== undefined) this.endLeases();
    for (let i = this.count - 1; i >= 0; i--) releaseClaim(claims[i]);
    if (this.extras !== undefined) releaseAll(this.extras.reborrows);
  }

  /** The function may write after a lease was taken on what it lent, and no new borrow would say so. */
  private endLeases(): void {
    const solver = this.leasedBy;
    if (solver === undefined) return;
    this.leasedBy = undefined;
    this.beginWrites(solver);
  }

  private beginWrites(solver: Solver): void {
    for (const held of this.claims) {
      if (held.mode !== WRITE) continue;
      const book = this.bookOf(held);
      if (book.holds(held)) book.beginWrite(held, solver);
    }
  }

  private more(): Extras {
    this.extras ??= new Extras();
    return this.extras;
  }

  private addGuard(
    guard: AnyGuard,
    view: NdView,
    { mode, label }: Parameter,
    verify: boolean,
  ): void {
    const { reborrows, outputs, verifications } = this.more();
    const [reborrow] = takeAll([{ view, mode, label, lender: guard }], false);
    reborrows.push(reborrow);
    if (mode === WRITE) {
      this.claims[this.count] = deriveClaim(view, mode, label);
      outputs.push([guard, this.count++]);
      return;
    }
    addUser(guard, reborrow.claim);
    if (verify) verifications.push(new Verification(reborrow.claim));
  }

  /** The function writes through the very guard that it was given, which must therefore be usable. */
  private giveBackOutputs({ reborrows }: Extras): void {
    for (const reborrow of reborrows) if (reborrow.claim.mode === WRITE) reborrow.release();
  }
}
