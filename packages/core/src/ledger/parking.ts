import type { Waiter } from './protocol.js';

/** The waiters of one thread on one allocation, and what each of them is parked on. */
export class Parking<Blocker> {
  /** In order of arrival. */
  readonly #blockerOf = new Map<Waiter, Blocker | undefined>();
  readonly #parkedOn = new Map<Blocker, Set<Waiter>>();

  get size(): number {
    return this.#blockerOf.size;
  }

  waiters(): Waiter[] {
    return [...this.#blockerOf.keys()];
  }

  blockers(): Blocker[] {
    return [...this.#parkedOn.keys()];
  }

  add(waiter: Waiter): void {
    this.#blockerOf.set(waiter, undefined);
  }

  delete(waiter: Waiter): void {
    this.#unpark(waiter);
    this.#blockerOf.delete(waiter);
  }

  park(waiter: Waiter, blocker: Blocker): void {
    this.#unpark(waiter);
    this.#blockerOf.set(waiter, blocker);
    this.#parkedOn.set(blocker, (this.#parkedOn.get(blocker) ?? new Set()).add(waiter));
  }

  /** Wakes the waiters that are parked on `blocker`, in order of their turns. */
  wake(blocker: Blocker): void {
    const parked = this.#parkedOn.size > 0 && this.#parkedOn.get(blocker);
    if (!parked) return;
    for (const waiter of [...parked].sort((a, b) => a.turn - b.turn)) waiter.wake();
    this.#parkedOn.delete(blocker);
  }

  #unpark(waiter: Waiter): void {
    const blocker = this.#blockerOf.get(waiter) as Blocker;
    const parked = this.#parkedOn.get(blocker);
    if (parked?.delete(waiter) && parked.size === 0) this.#parkedOn.delete(blocker);
  }
}
