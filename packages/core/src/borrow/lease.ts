// biome-ignore-all lint/suspicious/noTsIgnore: the compiler cannot prove variance through conditional types, and the directive must also hold in the emitted declarations
import { forgetIfNewest } from '../diagnostics/leaks.js';
import type { DTypeId, ElementOf } from '../dtype/index.js';
import { StaleBorrowError } from '../errors.js';
import { releaseClaim } from './claims.js';
import type { Reader } from './guard-types.js';
import { Holder } from './holder.js';
import type { Values } from './iterator.js';

/**
 * A weak read. It blocks nobody, and once any of its bytes is borrowed for writing, every read through
 * it or its iterators throws {@link StaleBorrowError}.
 */
export interface Lease<
  /** @ts-ignore covariant */
  out D extends DTypeId = DTypeId,
  /** @ts-ignore covariant */
  out R extends number = number,
> extends Reader<D, R> {
  /** Whether a write borrow has ended it. */
  readonly stale: boolean;
  /** Iterates over the elements in row-major order. */
  values(): Values<ElementOf<D>>;
}

export class ViewLease extends Holder {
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
