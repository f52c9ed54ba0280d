import type { Solver } from '@arrayborrow/contract';
import { unlessRefused } from '../base/host.js';
import { NO_SOLVER } from './claim-index.js';
import { Crowd } from './crowd.js';
import { compareRegions } from './footprint.js';
import { type Book, type Claim, FROZEN, READ, type Waiter, WRITE } from './protocol.js';

/** So many waiters are simply woken. For more, it pays to look first whether their way is blocked again. */
const FEW = 16;

function ignore(): void {}

/** The waiters that are parked on one blocker. */
interface Lot {
  blocker: Claim;
  readonly crowd: Crowd;
  readonly solver: Solver;
}

function inTurn(waiters: Waiter[]): Waiter[] {
  return waiters.sort((a, b) => a.turn - b.turn);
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
    // An index or a crowd may keep the waiter for a while. Its guards must not be kept too, or no leak of
    // theirs is found. A waiter of the first release would also try again if it were woken.
    waiter.wake = ignore;
    this.#unpark(waiter);
    this.#lotOf.delete(waiter);
  }

  park(waiter: Waiter, blocker: Claim, solver = NO_SOLVER): void {
    this.#unpark(waiter);
    const lot = this.#lots.get(blocker) ?? { blocker, crowd: new Crowd(), solver };
    this.#lots.set(blocker, lot);
    this.#lotOf.set(waiter, lot);
    lot.crowd.add(waiter);
  }

  /** Sees to the waiters that are parked on a blocker that has gone. */
  ended(blocker: Claim): void {
    const lot = this.#lots.size > 0 && this.#lots.get(blocker);
    if (!lot) return;
    if (lot.crowd.size > FEW) {
      Promise.resolve().then(() => this.#moveOrWake(blocker));
      return;
    }
    for (const waiter of inTurn(lot.crowd.waiters())) waiter.wake();
    this.#lots.delete(blocker);
  }

  #moveOrWake(gone: Claim): void {
    const lot = this.#lots.get(gone);
    if (!lot) return;
    // If a user's solver throws, each waiter finds that out for itself.
    const free = unlessRefused(() => this.#follow(lot)) ?? lot.crowd.waiters();
    for (const waiter of free) this.#unpark(waiter);
    // A few waiters would have tried by now. Any later, a holder that pauses briefly could starve a crowd.
    for (const waiter of inTurn(free)) waiter.wake(true);
  }

  /** Moves a lot to a borrow that is in its way now, if it finds one. Gives those whom that may not hold up. */
  #follow(lot: Lot): Waiter[] | undefined {
    const { blocker: gone, crowd, solver } = lot;
    const book = this.#book;
    if (!book.anyBorrow?.()) return undefined;
    const successor = book.obstacle(gone.footprint, gone.mode === WRITE ? READ : WRITE, NO_SOLVER);
    const isSame = successor && compareRegions(successor.held.footprint, gone.footprint) === 0;
    // The more waiters a borrow holds up, the likelier it is to be in the way of the sample.
    const sample = isSame ? undefined : crowd.sample();
    const held = (sample ? book.obstacle(sample.footprint, sample.mode, solver) : successor)?.held;
    const blocker = held && held.mode !== FROZEN && this.#watch(held);
    // A full stack can stop a release after it has said that the claim has gone.
    if (!blocker || blocker === gone) return undefined;
    const free = isSame ? [] : crowd.freeOf(blocker, solver);
    this.#move(lot, blocker);
    return free;
  }

  #move(lot: Lot, blocker: Claim): void {
    const there = this.#lots.get(blocker);
    const [bigger, smaller] =
      there && there.crowd.size > lot.crowd.size ? [there, lot] : [lot, there];
    this.#lots.delete(lot.blocker);
    this.#lots.set(blocker, bigger);
    bigger.blocker = blocker;
    for (const waiter of smaller?.crowd.waiters() ?? []) {
      bigger.crowd.add(waiter);
      this.#lotOf.set(waiter, bigger);
    }
  }

  #unpark(waiter: Waiter): void {
    const lot = this.#lotOf.get(waiter);
    lot?.crowd.delete(waiter);
    if (lot?.crowd.size === 0 && this.#lots.get(lot.blocker) === lot)
      this.#lots.delete(lot.blocker);
  }
}
