import { DISJOINT, type Solver } from '@arrayborrow/contract';
import { type Claim, type Line, type Waiter, WRITE } from './protocol.js';
import { sharedByte } from './shared-byte.js';

/** A waiter's `place`. */
interface Link {
  readonly waiter: Waiter;
  before: Link | undefined;
  after?: Link | undefined;
  parked?: Set<Waiter>;
}

/**
 * The waiters of one thread, in order of arrival, which is also the order of their turns.
 *
 * Each is parked on one thing in its way, the nearest waiter ahead if there is one. So a release wakes
 * only those that it concerns, and a long line moves up at a constant cost for each.
 */
export class LocalLine implements Line {
  #last: Link | undefined;
  #writers = 0;
  readonly #parked = new Map<Claim, Set<Waiter>>();

  lastTurn(): number {
    return this.#last?.waiter.turn ?? 0;
  }

  ahead({ footprint, mode, place }: Waiter, solver: Solver): Claim | undefined {
    if (mode !== WRITE && this.#writers === 0) return undefined;
    for (let link = place ? (place as Link).before : this.#last; link; link = link.before) {
      const other = link.waiter;
      if (mode !== WRITE && other.mode !== WRITE) continue;
      if (sharedByte(footprint, other.footprint, solver) !== DISJOINT) return other;
    }
    return undefined;
  }

  join(waiter: Waiter): void {
    const link: Link = { waiter, before: this.#last };
    if (this.#last) this.#last.after = link;
    this.#last = link;
    waiter.place = link;
    if (waiter.mode === WRITE) this.#writers++;
  }

  park(waiter: Waiter, blocker: Claim): void {
    const link = waiter.place as Link;
    link.parked?.delete(waiter);
    link.parked = (this.#parked.get(blocker) ?? new Set()).add(waiter);
    this.#parked.set(blocker, link.parked);
  }

  leave(waiter: Waiter): void {
    if (!waiter.place) return;
    const { before, after, parked } = waiter.place as Link;
    parked?.delete(waiter);
    if (before) before.after = after;
    if (after) after.before = before;
    else this.#last = before;
    waiter.place = undefined;
    if (waiter.mode === WRITE) this.#writers--;
    this.ended(waiter);
  }

  waiters(): Waiter[] {
    const all: Waiter[] = [];
    for (let link = this.#last; link; link = link.before) all.push(link.waiter);
    return all.reverse();
  }

  /** Wakes those that are parked on a claim or waiter that has gone. */
  ended(blocker: Claim): void {
    if (this.#parked.size === 0) return;
    for (const waiter of this.#parked.get(blocker) ?? []) waiter.wake();
    this.#parked.delete(blocker);
  }

  wakeAll(): void {
    for (const waiter of this.waiters()) waiter.wake();
  }
}
