import { ReleasedGuardError } from '../base/errors.js';
import { DISPOSE, INSPECT } from '../base/host.js';
import { refuseIndices } from '../base/no-index.js';
import { show } from '../base/text.js';
import type { DType } from '../dtype/index.js';
import type { BaseView } from '../layout/base-view.js';
import { locate, nestedCopy, readElement } from '../layout/elements.js';
import { VIEW } from '../memory/exchange.js';
import type { OwnClaim } from './claims.js';
import { iterate, type Values } from './iterator.js';
import { watchForLeak } from './leaks.js';

/** `console.log` shows the elements of a view up to this size. */
const MAX_SHOWN = 100;

/** A claim on a view, and the reads that it allows. */
export abstract class GuardBase {
  readonly view: BaseView;
  /** It changes only when a guard that was made first is granted its borrow. */
  claim: OwnClaim;

  static {
    refuseIndices(GuardBase.prototype, ['view', 'claim', 'access', 'following', 'extras', VIEW]);
  }

  /** If this throws, the claim is still the caller's to end. A guard that cannot leak yet needs no watch. */
  constructor(view: BaseView, claim: OwnClaim, isWatched = true) {
    this.view = view;
    this.claim = claim;
    if (isWatched) watchForLeak(this);
  }

  abstract get released(): boolean;
  abstract release(): void;
  /** The name of the public type. */
  protected abstract get title(): string;
  /** Throws unless elements may be read now. */
  protected abstract checkRead(): void;

  get dtype(): DType {
    return this.view.dtype;
  }

  get shape(): readonly number[] {
    return this.view.shape;
  }

  get size(): number {
    return this.view.size;
  }

  get ndim(): number {
    return this.view.ndim;
  }

  get label(): string | undefined {
    return this.claim.label;
  }

  toArray(): unknown {
    this.checkRead();
    return nestedCopy(this.view, (at) => this.read(at));
  }

  [Symbol.iterator](): Values<unknown> {
    this.checkUsable();
    return iterate(this, false);
  }

  [DISPOSE](): void {
    this.release();
  }

  toString(): string {
    return `${this.title}${this.label === undefined ? '' : ` ${show(this.label)}`} of ${this.view}`;
  }

  /** Keeps Vue and its kin from wrapping it in a proxy. */
  get [Symbol.toStringTag](): string {
    return this.title;
  }

  toJSON(): object {
    return { label: this.label, released: this.released, view: this.view };
  }

  [INSPECT](
    _depth: number,
    options: object,
    inspect?: (value: unknown, options: object) => string,
  ): string {
    try {
      this.checkUsable();
      if (!inspect || this.size === 0 || this.size > MAX_SHOWN) return `${this}`;
      return `${this} ${inspect(this.toArray(), { ...options, depth: this.ndim + 1 })}`;
    } catch (error) {
      return `${this} (${this.released ? 'released' : (error as Error).name})`;
    }
  }

  read(at: number): unknown {
    this.checkRead();
    return readElement(this.view, at);
  }

  /** The byte offset of an element that may be read now. */
  locate(index: readonly unknown[]): number {
    this.checkUsable();
    return locate(this.view, index);
  }

  /** Throws unless elements may be read now and the memory is still there. */
  checkUsable(): void {
    this.checkRead();
    const { memory, end } = this.view.layout;
    memory.require(end);
  }

  protected releasedError(
    why = 'it was released or consumed. Use the guard that replaced it, or borrow the view again.',
  ): ReleasedGuardError {
    return new ReleasedGuardError(`Cannot use the ${this}: ${why}`);
  }
}
