import type { Solver } from '@arrayborrow/contract';
import { ClaimIndex, NO_SOLVER } from './claim-index.js';
import { Parking } from './parking.js';
import {
  type Book,
  type Claim,
  type Footprint,
  type Line,
  type Waiter,
  WRITE,
} from './protocol.js';

/**
 * The waiters of one thread.
 *
 * Each is parked on one thing in its way, taken at random. So a release wakes only those that it
 * concerns, and each of them only a few times in all, however long the line is.
 */
export class LocalLine implements Line {
  readonly #readers = new ClaimIndex();
  readonly #writers = new ClaimIndex();
  readonly #parking: Parking;
  #lastTurn = 0;

  constructor(book: Book) {
    this.#parking = new Parking(book, (held) => held);
  }

  lastTurn(): number {
    return this.#lastTurn;
  }

  ahead({ footprint, mode, turn }: Waiter, solver: Solver): Claim | undefined {
    const choice = { atRandom: true, before: turn };
    const found =
      this.#writers.find(footprint, solver, choice) ??
      (mode === WRITE ? this.#readers.find(footprint, solver, choice) : undefined);
    return found?.held;
  }

  join(waiter: Waiter): void {
    this.#indexOf(waiter).insert(waiter);
    this.#parking.add(waiter);
    this.#lastTurn = Math.max(this.#lastTurn, waiter.turn);
  }

  park(waiter: Waiter, blocker: Claim, solver?: Solver): void {
    this.#parking.park(waiter, blocker, solver);
  }

  leave(waiter: Waiter): void {
    if (!waiter.place) return;
    this.#indexOf(waiter).remove(waiter);
    this.#parking.delete(waiter);
    if (this.#parking.size === 0) this.#lastTurn = 0;
    this.ended(waiter);
  }

  waiters(): Waiter[] {
    return this.#parking.waiters();
  }

  /** Wakes those that are parked on a claim or waiter that has gone. */
  ended(blocker: Claim): void {
    this.#parking.ended(blocker);
  }

  wakeOn(bytes: Footprint, writersOnly: boolean): void {
    for (const index of writersOnly ? [this.#writers] : [this.#writers, this.#readers]) {
      for (const waiter of index.findAll(bytes, NO_SOLVER)) (waiter as Waiter).wake();
    }
  }

  #indexOf({ mode }: Waiter): ClaimIndex {
    return mode === WRITE ? this.#writers : this.#readers;
  }
}
