import type { Solver } from '@arrayborrow/contract';
import { LimitError } from '../base/errors.js';
import { NO_SOLVER } from '../ledger/claim-index.js';
import { Parking } from '../ledger/parking.js';
import {
  type Claim,
  type Footprint,
  type Line,
  READ,
  type Refusal,
  type Waiter,
  WRITE,
} from '../ledger/protocol.js';
import { opponents, placeOf } from './admission.js';
import { Bound, FREEZES, GENERATION, MAX_CAPACITY, MODE, WAKE_COUNTER } from './format.js';
import type { Place, Table } from './table.js';
import { onNextWake, wakeWaiters } from './wake-counter.js';

/**
 * The waiters of all threads, in a table of their own.
 *
 * A parked waiter marks the entry in its way as watched, and whoever ends a watched entry raises the
 * wake counter. So borrows that nobody waits for neither pay for waiting nor wake anyone.
 *
 * The counter does not say what has ended, so a wake-up has a thread look at all that its waiters are
 * parked on. It is spared that when it caused every wake-up itself.
 */
export class SharedLine implements Line {
  readonly table: Table;
  private readonly claims: Table;
  private readonly header: Int32Array;
  /** This thread's waiters, parked on the numbers that {@link SharedLine.keyOf} gives. */
  private readonly parking = new Parking<number>();
  private listening = false;
  /** What the wake counter and the count of freezes read, if no other thread has raised them. */
  private wakes = 0;
  private freezes = 0;
  /** The watched entries that this thread has ended since it began to listen. */
  private ended: number[] = [];

  constructor(table: Table, claims: Table, header: Int32Array) {
    this.table = table;
    this.claims = claims;
    this.header = header;
    table.onWatchedEnd = claims.onWatchedEnd = (place) => {
      if (!this.listening) return;
      this.wakes = (this.wakes + 1) | 0;
      this.ended.push(this.keyOf(place));
    };
  }

  lastTurn(): number {
    return this.table.lastTurn();
  }

  ahead({ footprint, mode, turn }: Waiter, solver: Solver): Claim | undefined {
    const { table } = this;
    // Equal turns were taken at the same moment, and go by thread.
    const isEarlier = (slot: number): boolean =>
      (table.turnAt(slot) - turn || table.owners[slot] - table.self) < 0;
    table.tick();
    return table.find(footprint, solver, {
      modes: opponents(mode),
      atRandom: true,
      before: turn + 1,
      skip: (slot) => !isEarlier(slot),
      // The slot may have passed to a later waiter since it was listed.
      accept: ({ held }: Refusal) => isEarlier(placeOf(held).slot),
    })?.held;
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
    this.parking.add(waiter);
    // One member of a group may be parked elsewhere, and must still hear of a freeze here.
    this.listen();
  }

  park(waiter: Waiter, blocker: Claim): void {
    const place = placeOf(blocker);
    this.parking.park(waiter, this.keyOf(place));
    if (!place.table.watch(place)) waiter.wake();
  }

  leave(waiter: Waiter): void {
    if (!waiter.place) return;
    this.table.free(placeOf(waiter));
    waiter.place = undefined;
    this.parking.delete(waiter);
    // A wake-up is the only way to end an `Atomics.waitAsync`, which would otherwise pin the ledger.
    if (this.parking.size === 0 && this.listening) wakeWaiters(this.header);
  }

  waiters(): Waiter[] {
    return this.parking.waiters();
  }

  wakeOn(bytes: Footprint, writersOnly: boolean): void {
    if (this.parking.size === 0) return;
    const { table } = this;
    const modes = (1 << WRITE) | (writersOnly ? 0 : 1 << READ);
    const own = table.findAll(bytes, NO_SOLVER, { modes, skip: (slot) => !table.own[slot] });
    for (const waiter of own) (waiter as Waiter).wake();
  }

  /** Tells the waiters of all threads that some bytes will never be free for writing. */
  announceFreeze(bytes: Footprint): void {
    Atomics.add(this.header, FREEZES, 1);
    wakeWaiters(this.header);
    this.freezes = (this.freezes + 1) | 0;
    this.wakes = (this.wakes + 1) | 0;
    this.wakeOn(bytes, true);
  }

  /** A number for a granted entry of either table, which no later entry in its slot has. */
  private keyOf({ table, slot, state }: Place): number {
    return (
      ((state & (GENERATION | MODE)) * MAX_CAPACITY + slot) * 2 + (table === this.table ? 1 : 0)
    );
  }

  private placeAt(key: number): Place {
    const table = key % 2 === 1 ? this.table : this.claims;
    const rest = Math.floor(key / 2);
    return { table, slot: rest % MAX_CAPACITY, state: Math.floor(rest / MAX_CAPACITY) };
  }

  /** Makes sure that the next wake-up is heard, and then looks at what may have changed before. */
  private listen(heard = false): void {
    const { header, parking } = this;
    if (this.listening || parking.size === 0) return;
    onNextWake(header, () => {
      this.listening = false;
      this.listen(true);
    });
    this.listening = true;
    const wakes = Atomics.load(header, WAKE_COUNTER);
    const freezes = Atomics.load(header, FREEZES);
    const suspects = heard && wakes === this.wakes ? this.ended : parking.blockers();
    if (freezes !== this.freezes) for (const waiter of parking.waiters()) waiter.wake();
    this.ended = [];
    this.wakes = wakes;
    this.freezes = freezes;
    for (const key of suspects) {
      const place = this.placeAt(key);
      if (!place.table.watch(place)) parking.wake(key);
    }
  }
}
