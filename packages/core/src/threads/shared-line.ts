import type { Solver } from '@arrayborrow/contract';
import { LimitError } from '../base/errors.js';
import type { Claim, Line, Waiter } from '../ledger/protocol.js';
import { conflicts, opponents, placeOf } from './admission.js';
import { Bound, FREEZES, MODE } from './format.js';
import type { Place, Table } from './table.js';
import { onNextWake, wakeWaiters } from './wake-counter.js';

/**
 * The waiters of all threads, in a table of their own.
 *
 * A parked waiter marks the entry in its way as watched, and whoever ends a watched entry raises the
 * wake counter. So borrows that nobody waits for neither pay for waiting nor wake anyone.
 */
export class SharedLine implements Line {
  readonly table: Table;
  private readonly header: Int32Array;
  /** This thread's waiters, each with the entry that it is parked on. */
  private readonly parked = new Map<Waiter, Place | undefined>();
  private listening = false;
  private freezes = 0;

  constructor(table: Table, header: Int32Array) {
    this.table = table;
    this.header = header;
  }

  lastTurn(): number {
    const { table } = this;
    let last = 0;
    for (let slot = table.top() - 1; slot >= 0; slot--) {
      if (table.states[slot] & MODE) last = Math.max(last, this.turnAt(slot));
    }
    return last;
  }

  ahead({ footprint, mode, turn }: Waiter, solver: Solver): Claim | undefined {
    const { table } = this;
    const modes = opponents(mode);
    // Equal turns were taken at the same moment, and go by thread.
    const isEarlier = (slot: number): boolean =>
      (this.turnAt(slot) - turn || table.owners[slot] - table.self) < 0;
    table.tick();
    const slots = table.near(footprint, modes, -1)?.filter(isEarlier) ?? [];
    // The nearest first, so that each waiter's leaving wakes the next and not the whole line.
    slots.sort((a, b) => this.turnAt(b) - this.turnAt(a));
    for (const { held } of conflicts(table, slots, footprint, modes, solver)) {
      // The slot may have passed to a later waiter since it was listed.
      if (isEarlier(placeOf(held).slot)) return held;
    }
    return undefined;
  }

  /** Enters a waiter without touching its `place`. */
  enter(waiter: Waiter): Place {
    const { table } = this;
    const place = table.reserve(waiter, undefined);
    if (!place) {
      throw new LimitError(
        `Cannot wait: the shared ledger's line is full, at its capacity of ${table.owners.length} waiters. Start fewer waits at once, or give the first share() a larger capacity.`,
      );
    }
    table.bounds[place.slot * Bound.Count + Bound.Turn] = waiter.turn;
    table.publish(place, waiter.mode);
    return place;
  }

  join(waiter: Waiter): void {
    this.seat(waiter, this.enter(waiter));
  }

  /** Completes {@link SharedLine.enter}. */
  seat(waiter: Waiter, place: Place): void {
    waiter.place = place;
    this.parked.set(waiter, undefined);
    // One member of a group may be parked elsewhere, and must still hear of a freeze here.
    this.listen();
  }

  park(waiter: Waiter, blocker: Claim): void {
    const place = placeOf(blocker);
    this.parked.set(waiter, place);
    if (!place.table.watch(place)) waiter.wake();
  }

  leave(waiter: Waiter): void {
    if (!waiter.place) return;
    this.table.free(placeOf(waiter));
    waiter.place = undefined;
    this.parked.delete(waiter);
    // A wake-up is the only way to end an `Atomics.waitAsync`, which would otherwise pin the ledger.
    if (this.parked.size === 0 && this.listening) wakeWaiters(this.header);
  }

  waiters(): Waiter[] {
    return [...this.parked.keys()];
  }

  private turnAt(slot: number): number {
    return this.table.bounds[slot * Bound.Count + Bound.Turn];
  }

  /** Makes sure that the next wake-up is heard, and then looks at what may have changed before. */
  private listen(): void {
    if (this.listening || this.parked.size === 0) return;
    onNextWake(this.header, () => {
      this.listening = false;
      this.listen();
    });
    this.listening = true;
    const freezes = Atomics.load(this.header, FREEZES);
    for (const [waiter, blocker] of this.parked) {
      if (freezes !== this.freezes || (blocker && !blocker.table.watch(blocker))) waiter.wake();
    }
    this.freezes = freezes;
  }
}
