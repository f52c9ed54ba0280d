import { DetachedBufferError, StaleBorrowError } from '../base/errors.js';
import type { BaseView } from '../layout/base-view.js';
import { LEASE } from '../ledger/protocol.js';
import { changeDetector } from './checksum.js';
import { claim, releaseClaim } from './claims.js';
import { GuardBase } from './guard-base.js';
import type { Values } from './iterator.js';
import { forgetLease } from './leaks.js';
import { type BorrowOptions, labelOf } from './options.js';
import { endStranded, stranded } from './stranded.js';

/** An iterator compares a verified lease's bytes this seldom, so that its whole run stays linear. */
const BYTES_PER_READ = 1024;

class ViewLease extends GuardBase {
  #released = false;
  #hasChanged: (() => boolean) | undefined;
  /** How many elements have been read since the last comparison. */
  #reads = 0;

  get released(): boolean {
    // Leak recovery may ask of a lease whose making was stopped by a full stack.
    return !(#released in this) || this.#released;
  }

  get stale(): boolean {
    this.#compare();
    return !this.#released && !this.#isEntered();
  }

  /** Makes a new lease a verified one. If that fails, the lease is released. */
  verified(): this {
    try {
      this.#hasChanged = changeDetector(this.view.layout);
      return this;
    } catch (error) {
      this.release();
      throw error;
    }
  }

  override checkUsable(): void {
    this.#compare();
    super.checkUsable();
  }

  override toArray(): unknown {
    this.checkUsable();
    const values = super.toArray();
    this.checkUsable();
    return values;
  }

  get(...index: unknown[]): unknown {
    return this.read(this.locate(index));
  }

  values(): Values<unknown> {
    return this[Symbol.iterator]();
  }

  release(): void {
    this.#released = true;
    forgetLease(this);
    releaseClaim(this.claim);
  }

  override read(at: number): unknown {
    const { size, layout } = this.view;
    if (this.#hasChanged && ++this.#reads * BYTES_PER_READ >= size * layout.itemsize)
      this.#compare();
    const value = super.read(at);
    // Another thread may have begun to write while the element was being read.
    this.checkRead();
    return value;
  }

  #isEntered(): boolean {
    return this.view.layout.memory.allocation.book.holds(this.claim);
  }

  /** Ends a verified lease whose bytes have changed or gone. */
  #compare(): void {
    if (this.#hasChanged === undefined || !this.#isEntered()) return;
    this.#reads = 0;
    try {
      if (!this.#hasChanged()) return;
    } catch (error) {
      if (!(error instanceof DetachedBufferError)) throw error;
    }
    releaseClaim(this.claim);
  }

  protected get title(): string {
    return 'Lease';
  }

  protected checkRead(): void {
    if (this.#released) throw this.releasedError();
    if (!this.#isEntered()) {
      // A transfer also ends a lease, and is the more useful thing to report.
      this.view.layout.memory.require(this.view.layout.end);
      throw new StaleBorrowError(
        `The ${this} is stale: its bytes have been borrowed for writing, or have changed. Take a new lease, or use readonly() to keep writers out.`,
      );
    }
  }
}

export function leaseOf(view: BaseView, options: BorrowOptions | undefined): GuardBase {
  const granted = claim(view, LEASE, labelOf(options));
  try {
    const lease = new ViewLease(view, granted);
    return options?.verify === true ? lease.verified() : lease;
  } catch (error) {
    stranded[stranded.length] = granted;
    endStranded();
    throw error;
  }
}
