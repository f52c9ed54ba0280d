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
import { forgetIfNewest } from './leaks.js';

const NO_ACCESS = 0;

/** The reborrows that each guard has out. They are rare, so they take no room in the guard. */
const reborrows = /* @__PURE__ */ new WeakMap<Guard, OwnClaim[]>();

/** The guards that replaced each consumed guard of a `borrow` scope. */
const derivedGuards = /* @__PURE__ */ new WeakMap<Guard, Guard[]>();

/** Both `ReadGuard` and `WriteGuard`: with one class, the code that makes and ends them stays fast. */
export class Guard extends GuardBase implements AnyGuard {
  /** What the guard may do now. It is less than its claim's mode during a reborrow and after release. */
  access: Mode | typeof NO_ACCESS;

  constructor(view: BaseView, claim: OwnClaim) {
    super(view, claim);
    this.access = claim.mode;
  }

  /** This guard as the public type that its view and mode call for. */
  typed<G>(): G {
    return this as unknown as G;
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
    forgetIfNewest(this);
    releaseClaim(this.claim);
  }

  typedArray(): unknown {
    this.checkWhole();
    return typedArrayFor(this.view);
  }

  raw(): Raw<unknown> {
    this.checkWhole();
    return rawOf(this.view);
  }

  clone(): Guard {
    this.checkWhole();
    if (this.claim.mode === WRITE)
      throw reborrowConflict(this.claim, this.claim, 'Call downgrade() first.');
    return new Guard(this.view, deriveClaim(this.view, READ, this.label));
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
    this.checkUsable();
    deriveClaim(this.view, FROZEN, this.label);
    this.release();
    return this.view.asReadonly();
  }

  [LEND](write: boolean, label: string | undefined): () => void {
    if (write) this.checkWrite();
    this.checkUsable();
    const reborrow = deriveClaim(this.view, write ? WRITE : READ, label);
    const lent = reborrows.get(this) ?? [];
    reborrows.set(this, lent);
    lent.push(reborrow);
    this.access = write ? NO_ACCESS : READ;
    return () => {
      if (!lent.includes(reborrow)) return;
      lent.splice(lent.indexOf(reborrow), 1);
      if (lent.length === 0 && !this.released) this.access = this.claim.mode;
      releaseClaim(reborrow);
    };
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

  private unavailable(): Error {
    if (this.released) return this.releasedError();
    const [reborrow] = reborrows.get(this) as OwnClaim[];
    return reborrowConflict(
      this.claim,
      reborrow,
      'The guard is lent to it: wait until that ends, and pass a guard only once to a call that writes to it.',
    );
  }

  /** Enters the new claims before it ends the old one, so that the bytes are never free. */
  private replace(views: readonly BaseView[], mode: Mode): Guard[] {
    const guards: Guard[] = [];
    try {
      for (const view of views) guards.push(new Guard(view, deriveClaim(view, mode, this.label)));
    } catch (error) {
      for (const guard of guards) guard.release();
      throw error;
    }
    this.release();
    derivedGuards.set(this, [...guards]);
    return guards;
  }
}

/** Releases guards, and those that `narrow`, `split` or `downgrade` made of them. */
export function releaseWithDerived(guards: readonly Guard[]): void {
  const pending = [...guards];
  for (let guard = pending.pop(); guard; guard = pending.pop()) {
    guard.release();
    pending.push(...(derivedGuards.get(guard) ?? []));
  }
}

/** Whether `part` is a view that provably covers no byte outside `whole`. */
function liesWithin(part: BaseView | undefined, whole: BaseView): boolean {
  if (!(part instanceof whole.constructor)) return false;
  if (part.origin === whole.origin) return true;
  const { memory, start, end } = part.layout;
  const outer = whole.layout;
  return memory.aliases(outer.memory) && outer.dense && start >= outer.start && end <= outer.end;
}
