import { StaleBorrowError } from '../base/errors.js';
import { releaseClaim } from './claims.js';
import { GuardBase } from './guard-base.js';
import type { Values } from './iterator.js';
import { forgetIfNewest } from './leaks.js';

export class ViewLease extends GuardBase {
  #released = false;

  get released(): boolean {
    return this.#released;
  }

  get stale(): boolean {
    return !this.#released && !this.view.layout.memory.allocation.book.holds(this.claim);
  }

  get(...index: unknown[]): unknown {
    return this.read(this.locate(index));
  }

  values(): Values<unknown> {
    return this[Symbol.iterator]();
  }

  release(): void {
    this.#released = true;
    forgetIfNewest(this);
    releaseClaim(this.claim);
  }

  override read(at: number): unknown {
    const value = super.read(at);
    // Another thread may have begun to write while the element was being read.
    this.checkRead();
    return value;
  }

  protected get title(): string {
    return 'Lease';
  }

  protected checkRead(): void {
    if (this.#released) throw this.releasedError();
    if (this.stale) {
      // A transfer also ends a lease, and is the more useful thing to report.
      this.view.layout.memory.require(this.view.layout.end);
      throw new StaleBorrowError(
        `The ${this} is stale: its bytes have been borrowed for writing. Take a new lease, or use readonly() to keep writers out.`,
      );
    }
  }
}
