import type { Solver } from '@arrayborrow/contract';
import { LimitError } from '../base/errors.js';
import { NO_SOLVER } from '../ledger/claim-index.js';
import { Parking } from '../ledger/parking.js';
import {
  type Book,
  type Claim,
  type Footprint,
  type Line,
  READ,
  type Refusal,
  type Waiter,
  WRITE,
} from '../ledger/protocol.js';
import { opponents, placeOf } from './admission.js';
import { Bound, FREEZES, MAX_CAPACITY } from './format.js';
import { NOTHING } from './journal.js';
import { type Place, subjectOf, type Table } from './table.js';
import type { WakeCounter } from './wake-counter.js';

/** The subject of the wake-up that announces a frozen claim is this plus the claim's slot. */
const FIRST_FREEZE = 2 * MAX_CAPACITY;

/**
 * The waiters of all threads, in a table of their own.
 *
 * A parked waiter marks the entry in its way as watched, and whoever ends a watched entry raises the
 * wake counter. So borrows that nobody waits for neither pay for waiting nor wake anyone. The counter's
 * journal says which entries have ended or been frozen. If it cannot, a thread looks at all that it watches.
 */
export class SharedLine implements Line {
  readonly table: Table;
  private readonly claims: Table;
  private readonly wakes: WakeCounter;
  /** This thread's waiters. */
  private readonly parking: Parking;
  /** What they are parked on, by subject. These are copies, which keep their places when the entries end. */
  private readonly watched = new Map<number, Claim>();
  private listening = false;
  /** What the wake counter read at the last look. */
  private lastWake = 0;
  /** What the count of freezes read at the last look at everything. */
  private freezes = 0;

  constructor(book: Book, table: Table, claims: Table, wakes: WakeCounter) {
    this.table = table;
    this.claims = claims;
    this.wakes = wakes;
    this.parking = new Parking(book, (held) => this.watch(held));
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

  park(waiter: Waiter, entry: Claim, solver?: Solver): void {
    const blocker = this.watch(entry);
    if (blocker) this.parking.park(waiter, blocker, solver);
    else waiter.wake();
  }

  leave(waiter: Waiter): void {
    if (!waiter.place) return;
    const place = placeOf(waiter);
    // A full stack may have stopped an earlier try after it freed the slot.
    if (this.table.own[place.slot] === waiter) this.table.free(place);
    waiter.place = undefined;
    this.parking.delete(waiter);
    if (this.parking.size > 0) return;
    this.watched.clear();
    // A wake-up is the only way to end an `Atomics.waitAsync`, which would otherwise pin the ledger.
    if (this.listening) this.wakes.raise(NOTHING);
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
  announceFreeze(frozen: Claim): void {
    Atomics.add(this.wakes.header, FREEZES, 1);
    this.wakes.raise(FIRST_FREEZE + placeOf(frozen).slot);
    this.wakeOn(frozen.footprint, true);
  }

  /** Marks a granted entry as watched, and gives the blocker that stands for it, unless it has ended. */
  private watch(entry: Claim): Claim | undefined {
    const place = placeOf(entry);
    if (!place.table.watch(place)) return undefined;
    const subject = subjectOf(place);
    this.check(subject);
    const { footprint, mode } = entry;
    const blocker = this.watched.get(subject) ?? {
      footprint,
      mode,
      label: undefined,
      place: { ...place },
    };
    this.watched.set(subject, blocker);
    return blocker;
  }

  /** Sees to the waiters that are parked on a slot's entry, if that has ended. */
  private check(subject: number): void {
    const blocker = this.watched.get(subject);
    if (!blocker || placeOf(blocker).table.watch(placeOf(blocker))) return;
    this.parking.ended(blocker);
    this.watched.delete(subject);
  }

  private checkFrozen(slot: number): void {
    const frozen = this.claims.entry(slot);
    if (frozen) this.wakeOn(frozen.footprint, true);
  }

  private checkAll(): void {
    const freezes = Atomics.load(this.wakes.header, FREEZES);
    if (freezes !== this.freezes) for (const waiter of this.parking.waiters()) waiter.wake();
    this.freezes = freezes;
    for (const subject of this.watched.keys()) this.check(subject);
  }

  /**
   * Makes sure that the next wake-up is heard, and then looks at what may have changed before.
   *
   * @param heard - Whether a wake-up is the cause. If not, a group is joining. The journal is of no use then,
   * since it could name a freeze that concerns only a member that has yet to join.
   */
  private listen(heard = false): void {
    const { wakes, lastWake } = this;
    if (this.listening || this.parking.size === 0) return;
    wakes.onNext(() => {
      this.listening = false;
      this.listen(true);
    });
    this.listening = true;
    this.lastWake = wakes.read();
    const subjects = heard ? wakes.journal.read(lastWake, this.lastWake) : undefined;
    if (!subjects) this.checkAll();
    for (const subject of subjects ?? []) {
      if (subject < FIRST_FREEZE) this.check(subject);
      else this.checkFrozen(subject - FIRST_FREEZE);
    }
  }
}
