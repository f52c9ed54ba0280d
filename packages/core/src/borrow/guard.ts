import { axisOf, integer } from '../base/arguments.js';
import type { BorrowMode } from '../base/borrow-info.js';
import { LayoutError, NotWriteableError } from '../base/errors.js';
import { show } from '../base/text.js';
import type { Accessors } from '../layout/accessors.js';
import type { BaseView } from '../layout/base-view.js';
import { locate, writeElement } from '../layout/elements.js';
import type { Raw } from '../layout/raw.js';
import { rangeOfAxis } from '../layout/slice.js';
import { rawOf, typedArrayFor } from '../layout/typed-array.js';
import { reborrowConflict } from '../ledger/conflict.js';
import { FROZEN, type Mode, READ, WRITE } from '../ledger/protocol.js';
import { type AnyGuard, LEND } from '../memory/exchange.js';
import { checkWriteable, deriveClaim, type OwnClaim, releaseClaim } from './claims.js';
import { GuardBase } from './guard-base.js';
import { checkNoWriter, userOf } from './in-use.js';
import { forgetIfNewest } from './leaks.js';
import type { VerifyOptions } from './options.js';
import { type Reborrow, releaseWithReborrow } from './reborrow.js';
import { endStranded, stranded } from './stranded.js';
import { Verification } from './verification.js';

export const NO_ACCESS = 0;

/**
 * The claim of a blank guard. No book holds it and it allows nothing, so the guard counts as released.
 *
 * The fast ways to borrow make the guard first, so that nothing can fail once the claim is entered. That
 * spares them a `try` around `new Guard`, in which engines do not inline a derived constructor.
 */
export const NO_CLAIM = {
  footprint: undefined,
  mode: NO_ACCESS,
  label: undefined,
  place: undefined,
} as unknown as OwnClaim;

/** What few guards have. It is kept apart, so that the others stay small and end quickly. */
interface Extras {
  verification?: Verification | undefined;
  /** The borrow that this guard has from another. */
  reborrow?: Reborrow | undefined;
  /** The guard that a member of a group is to have its borrow from, until it has. */
  lender?: AnyGuard | undefined;
  /** The claims that this guard is lent to. */
  lentTo?: Set<OwnClaim>;
  /** The guards that replaced this one when it was consumed. */
  derived?: readonly Guard[];
  /** Why it was released, if that may come as a surprise. */
  whyReleased?: string;
}

/** Both `ReadGuard` and `WriteGuard`: with one class, the code that makes and ends them stays fast. */
export class Guard extends GuardBase implements AnyGuard {
  /** What the guard may do now. It is less than its claim's mode during a reborrow and after release. */
  access: Mode | typeof NO_ACCESS;
  /** The next member of its group, until the group may be dropped. */
  following: Guard | undefined;
  /** Until it is set it comes from the prototype, and takes no room. */
  declare extras: Extras | undefined;

  constructor(view: BaseView, claim: OwnClaim, isWatched?: boolean) {
    super(view, claim, isWatched);
    this.access = claim.mode;
    this.following = undefined;
  }

  /** Makes a new guard a verified one. If that fails, the guard is released. */
  verified(before?: Verification): this {
    try {
      this.more().verification = new Verification(this.claim, before);
      return this;
    } catch (error) {
      this.release();
      throw error;
    }
  }

  /** Its extras, which are made on first need. */
  more(): Extras {
    this.extras ??= {};
    return this.extras;
  }

  get get(): Accessors['get'] {
    return this.view.accessors.get;
  }

  get set(): Accessors['set'] {
    return this.view.accessors.set;
  }

  get mode(): BorrowMode {
    return this.claim.mode === WRITE ? 'readwrite' : 'readonly';
  }

  get released(): boolean {
    return this.access === NO_ACCESS && !this.view.layout.memory.allocation.book.holds(this.claim);
  }

  release(): void {
    this.access = NO_ACCESS;
    if (this.extras === undefined) releaseClaim(this.claim);
    else this.releaseWithExtras(this.extras);
    // Last, so that leak recovery still has the guard if a full stack stopped the release.
    forgetIfNewest(this);
  }

  verify(): void {
    if (this.released) throw this.unavailable();
    const verification = this.extras?.verification;
    if (verification === undefined) {
      throw new LayoutError(`Cannot verify the ${this}: it was borrowed without { verify: true }.`);
    }
    verification.check();
  }

  typedArray(): unknown {
    this.checkBareAccess();
    const array = typedArrayFor(this.view);
    this.extras?.verification?.handOut(array);
    return array;
  }

  raw(): Raw<unknown> {
    this.checkBareAccess();
    const raw = rawOf(this.view);
    this.extras?.verification?.handOut(raw.data);
    return raw;
  }

  clone(): Guard {
    this.checkWhole();
    if (this.claim.mode === WRITE)
      throw reborrowConflict(this.claim, this.claim, 'Call downgrade() first.');
    return this.derive(this.view, READ);
  }

  downgrade(): Guard {
    this.checkWhole();
    return this.replace([this.view], READ)[0];
  }

  narrow(select: (view: BaseView) => BaseView): Guard {
    this.checkWhole();
    if (typeof select !== 'function') {
      throw new LayoutError(`narrow takes a function from a view to a view, not ${show(select)}.`);
    }
    const { layout } = this.view;
    const whole: BaseView = this.view.derive(layout);
    whole.origin = {};
    const part = select(whole);
    // `select` may have released or lent this guard.
    this.checkWhole();
    if (!liesWithin(part, whole)) {
      throw new LayoutError(
        `Cannot narrow the ${this} to a view that may reach outside it. Return a view made from the one the function is given.`,
      );
    }
    if (this.claim.mode === WRITE) checkWriteable(part);
    return this.replace([part], this.claim.mode)[0];
  }

  split(axis: number, at: number): Guard[] {
    this.checkWhole();
    const { view } = this;
    const along = axisOf(axis, view.ndim);
    const length = view.layout.shape[along];
    if (Math.abs(integer(at, 'The place to split')) > length) {
      throw new LayoutError(`Cannot split at ${at}: axis ${along} has length ${length}.`);
    }
    const cut = at < 0 ? at + length : at + 0;
    const before = view.derive(rangeOfAxis(view.layout, along, 0, cut));
    const after = view.derive(rangeOfAxis(view.layout, along, cut, length));
    return this.replace([before, after], this.claim.mode);
  }

  freeze(): BaseView {
    this.checkWrite();
    this.checkOwned('freeze');
    deriveClaim(this.view, FROZEN, this.label);
    this.release();
    return this.view.asReadonly();
  }

  /** Throws unless the guard can give its borrow away for good: it is whole, intact, and not another's. */
  checkOwned(verb: string): void {
    this.checkWhole();
    checkNoWriter(this, this.view, this.claim.mode, this.label);
    if (this.extras?.reborrow) {
      throw reborrowConflict(
        this.claim,
        this.claim,
        `The guard is only lent by another one, which gets the borrow back. To ${verb} the bytes, use that guard.`,
      );
    }
    this.extras?.verification?.check();
  }

  [LEND](write: boolean, label: string | undefined): () => void {
    // Read by index, since destructuring makes calls, which a full stack could stop.
    const lent = this.lend(write, label);
    return () => {
      lent[1]();
      releaseClaim(lent[0]);
    };
  }

  /** Enters a claim for the borrower to end, and restricts the guard until the function is called. */
  lend(write: boolean, label: string | undefined): [OwnClaim, () => void] {
    if (write) this.checkWrite();
    this.checkUsable();
    const mode = write ? WRITE : READ;
    checkNoWriter(this, this.view, mode, label);
    const extras = this.more();
    extras.lentTo ??= new Set();
    const { lentTo } = extras;
    const reborrow = deriveClaim(this.view, mode, label);
    const giveBack = (): void => {
      if (lentTo.size === 1 && lentTo.has(reborrow) && !this.released)
        this.access = this.claim.mode;
      // Last, since a full stack can stop the calls above.
      lentTo.delete(reborrow);
    };
    try {
      const lent: [OwnClaim, () => void] = [reborrow, giveBack];
      lentTo.add(reborrow);
      this.access = write ? NO_ACCESS : READ;
      return lent;
    } catch (error) {
      stranded[stranded.length] = reborrow;
      endStranded();
      throw error;
    }
  }

  /** The general form of `set`. */
  write(indexAndValue: readonly unknown[]): void {
    this.checkWrite();
    if (indexAndValue.length === 0) throw new LayoutError('set takes an index and then a value.');
    const at = locate(this.view, indexAndValue.slice(0, -1));
    writeElement(this.view, at, indexAndValue.at(-1), () => this.checkWrite());
  }

  protected get title(): string {
    return this.claim.mode === WRITE ? 'WriteGuard' : 'ReadGuard';
  }

  protected checkRead(): void {
    if (this.access === NO_ACCESS) throw this.unavailable();
  }

  private checkWrite(): void {
    if (this.access === WRITE) return;
    if (this.claim.mode === WRITE || this.released) throw this.unavailable();
    throw new NotWriteableError(`Cannot write through the ${this}. Borrow with readwrite().`);
  }

  /** Throws unless the guard has all of its borrow at its disposal, with none of it lent away. */
  private checkWhole(): void {
    if (this.access !== this.claim.mode) throw this.unavailable();
    this.checkUsable();
  }

  /** As `checkWhole`, except that a checked function which reads through the guard may have its array. */
  private checkBareAccess(): void {
    if (this.access !== this.claim.mode && !(this.access === READ && userOf(this, READ)))
      throw this.unavailable();
    this.checkUsable();
  }

  private unavailable(): Error {
    if (this.released) return this.releasedError(this.extras?.whyReleased);
    const [reborrow = this.claim] = this.extras?.lentTo ?? [];
    return reborrowConflict(
      this.claim,
      reborrow,
      'The guard is lent to it: wait until that ends, and pass a guard only once to a call that writes to it.',
    );
  }

  private releaseWithExtras(extras: Extras): void {
    const { verification } = extras;
    extras.verification = undefined;
    try {
      verification?.check();
    } finally {
      if (extras.reborrow) releaseWithReborrow(this.claim);
      else releaseClaim(this.claim);
    }
  }

  /** A guard of some of this one's bytes, which is verified and lent as this one is. */
  private derive(view: BaseView, mode: Mode): Guard {
    const derived = deriveClaim(view, mode, this.label);
    try {
      const guard = new Guard(view, derived);
      const { reborrow, verification } = this.extras ?? {};
      if (reborrow) guard.more().reborrow = reborrow.add(derived);
      return verification ? guard.verified(verification) : guard;
    } catch (error) {
      stranded[stranded.length] = () => releaseWithReborrow(derived);
      endStranded();
      throw error;
    }
  }

  /** Enters the new claims before it ends the old one, so that the bytes are never free. */
  private replace(views: readonly BaseView[], mode: Mode): Guard[] {
    const guards: Guard[] = [];
    const extras = this.more();
    try {
      for (const view of views) guards.push(this.derive(view, mode));
      // The new checksums start from the bytes as they are now, and would hide an earlier change.
      extras.verification?.check();
      extras.verification = undefined;
      extras.derived = [...guards];
      this.release();
      return guards;
    } catch (error) {
      for (let i = 0; i < guards.length; i++) stranded[stranded.length] = () => guards[i].release();
      endStranded();
      throw error;
    }
  }
}

/** The guard for a new claim, verified if the options, which have been checked, ask for that. */
export function guardOf(
  view: BaseView,
  claim: OwnClaim,
  options: VerifyOptions | undefined,
): Guard {
  const guard = new Guard(view, claim);
  return options !== undefined && options.verify === true ? guard.verified() : guard;
}

/** Whether `part` is a view that provably covers no byte outside `whole`. */
function liesWithin(part: BaseView | undefined, whole: BaseView): boolean {
  if (!(part instanceof whole.constructor)) return false;
  if (part.origin === whole.origin) return true;
  const { memory, start, end } = part.layout;
  const outer = whole.layout;
  return memory.aliases(outer.memory) && outer.dense && start >= outer.start && end <= outer.end;
}
