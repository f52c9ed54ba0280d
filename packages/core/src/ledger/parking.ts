import { NO_SOLVER } from './claim-index.js';
import { compareRegions } from './footprint.js';
import { type Book, type Claim, FROZEN, READ, type Waiter, WRITE } from './protocol.js';

/** So many waiters are simply woken. For more, it pays to look first whether their way is blocked again. */
const FEW = 16;

function ignore(): void {}

/** The waiters that are parked on one blocker. */
interface Lot {
  blocker: Claim;
  readonly waiters: Set<Waiter>;
}

function inTurn({ waiters }: Lot): Waiter[] {
  return [...waiters].sort((a, b) => a.turn - b.turn);
}

/** The waiters of one thread on one allocation, and what each of them is parked on. */
export class Parking {
  /** In order of arrival. */
  readonly #lotOf = new Map<Waiter, Lot | undefined>();
  readonly #lots = new Map<Claim, Lot>();
  readonly #book: Book;
  readonly #watch: (held: Claim) => Claim | undefined;

  /** @param watch - Gives the blocker that stands for a claim of the book, unless the claim has ended. */
  constructor(book: Book, watch: (held: Claim) => Claim | undefined) {
    this.#book = book;
    this.#watch = watch;
  }

  get size(): number {
    return this.#lotOf.size;
  }

  waiters(): Waiter[] {
    return [...this.#lotOf.keys()];
  }

  add(waiter: Waiter): void {
    this.#lotOf.set(waiter, undefined);
  }

  delete(waiter: Waiter): void {
    // The line that `share` replaced may still wake the waiter, which must not be granted twice. And an index
    // may keep it for a while. Its guards must not be kept too, or no leak of theirs is found.
    waiter.wake = ignore;
    this.#unpark(waiter);
    this.#lotOf.delete(waiter);
  }

  park(waiter: Waiter, blocker: Claim): void {
    this.#unpark(waiter);
    const lot = this.#lots.get(blocker) ?? { blocker, waiters: new Set() };
    this.#lots.set(blocker, lot);
    this.#lotOf.set(waiter, lot);
    lot.waiters.add(waiter);
  }

  /** Sees to the waiters that are parked on a blocker that has gone. */
  ended(blocker: Claim): void {
    const lot = this.#lots.size > 0 && this.#lots.get(blocker);
    if (!lot) return;
    if (lot.waiters.size > FEW) {
      Promise.resolve().then(() => this.#moveOrWake(blocker));
      return;
    }
    for (const waiter of inTurn(lot)) waiter.wake();
    this.#lots.delete(blocker);
  }

  /** If the same bytes have been borrowed again, the whole lot waits for that borrow, and nobody wakes. */
  #moveOrWake(gone: Claim): void {
    const lot = this.#lots.get(gone);
    if (!lot) return;
    const { footprint, mode } = gone;
    const held = this.#book.obstacle(footprint, mode === WRITE ? READ : WRITE, NO_SOLVER)?.held;
    const again = held && held.mode !== FROZEN && compareRegions(held.footprint, footprint) === 0;
    const blocker = again && this.#watch(held);
    // A full stack can stop a release after it has said that the claim has gone.
    if (blocker && blocker !== gone) {
      this.#move(lot, blocker);
      return;
    }
    this.#lots.delete(gone);
    // A few waiters would have tried by now. Any later, a holder that pauses briefly could starve a crowd.
    for (const waiter of inTurn(lot)) waiter.wake(true);
  }

  #move(lot: Lot, blocker: Claim): void {
    const there = this.#lots.get(blocker);
    const [bigger, smaller] =
      there && there.waiters.size > lot.waiters.size ? [there, lot] : [lot, there];
    this.#lots.delete(lot.blocker);
    this.#lots.set(blocker, bigger);
    bigger.blocker = blocker;
    for (const waiter of smaller?.waiters ?? []) {
      bigger.waiters.add(waiter);
      this.#lotOf.set(waiter, bigger);
    }
  }

  #unpark(waiter: Waiter): void {
    const lot = this.#lotOf.get(waiter);
    lot?.waiters.delete(waiter);
    if (lot?.waiters.size === 0 && this.#lots.get(lot.blocker) === lot)
      this.#lots.delete(lot.blocker);
  }
}
