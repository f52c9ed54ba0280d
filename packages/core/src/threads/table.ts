/**
 * A table of slots in shared memory. There is no lock: a thread takes a slot by writing its number
 * into the owner word in one atomic step, and clears that word last of all. Wherever it is stopped,
 * all that it leaves behind is slots that bear its number.
 */
import type { Solver } from '@arrayborrow/contract';
import { endStranded, stranded } from '../borrow/stranded.js';
import { type Claim, type Footprint, FROZEN, type Mode, type Refusal } from '../ledger/protocol.js';
import { gatherInto } from '../ledger/search.js';
import {
  Bound,
  GENERATION,
  MODE,
  ONE_GENERATION,
  PENDING,
  SMALL,
  type TableArrays,
  TICK,
  TOP,
  WATCHED,
} from './format.js';
import { FreeSlots, NOBODY } from './free-slots.js';
import { Journal, NOTHING } from './journal.js';
import { Mirror } from './mirror.js';
import { Records } from './records.js';
import { type Query, type Slots, scan } from './scan.js';
import type { WakeCounter } from './wake-counter.js';

/** The `place` of a claim or waiter: a slot, and the state that it has while the entry lasts. */
export interface Place {
  readonly table: Table;
  readonly slot: number;
  state: number;
}

/** A number for a slot of either table. It is the subject of the wake-up when an entry there ends. */
export function subjectOf({ table, slot }: Place): number {
  return 2 * slot + (table.hasTurns ? 1 : 0);
}

export class Table implements Slots {
  readonly head: Int32Array;
  readonly owners: Int32Array;
  readonly states: Int32Array;
  readonly bounds: Float64Array;
  readonly records: Records;
  readonly hasTurns: boolean;
  /** This thread's entries, by slot. */
  readonly own: (Claim | undefined)[] = [];
  /** This thread's number. */
  readonly self: number;
  private readonly wakes: WakeCounter;
  /** Its subjects are the slots that were published. */
  private readonly journal: Journal;
  private readonly freeSlots: FreeSlots;
  /** Only a big table has one. */
  private mirror: Mirror | undefined = undefined;
  /** The count of ticks just after this thread's last. */
  private ticks = 0;

  constructor(arrays: TableArrays, wakes: WakeCounter, self: number) {
    this.head = arrays.head;
    this.owners = arrays.owners;
    this.states = arrays.states;
    this.bounds = arrays.bounds;
    this.records = new Records(arrays);
    this.hasTurns = arrays.hasTurns;
    this.wakes = wakes;
    this.journal = new Journal(arrays.journal);
    this.self = self;
    this.freeSlots = new FreeSlots(arrays, self);
  }

  /** Takes a slot and describes an entry in it, unseen as yet. Returns nothing if all are taken. */
  reserve(entry: Claim, label: string | undefined): Place | undefined {
    const slot = this.freeSlots.take();
    if (slot < 0) return undefined;
    try {
      this.records.write(slot, entry.footprint, this.self, label);
      this.keep(slot, entry);
    } catch (error) {
      // The stack is full, but it had room for this call when the slot was taken.
      Atomics.store(this.owners, slot, NOBODY);
      throw error;
    }
    return { table: this, slot, state: this.states[slot] };
  }

  /** Notes that the entry in a slot that this thread owns is this very object. */
  keep(slot: number, entry: Claim): void {
    const { own } = this;
    while (own.length < slot) own.push(undefined);
    own[slot] = entry;
  }

  /** Shows an entry to all. Of two threads that do this and then scan, at least one sees the other. */
  publish(place: Place, flags: number): void {
    place.state = ((place.state + ONE_GENERATION) & GENERATION) | flags;
    Atomics.store(this.states, place.slot, place.state);
    this.mirror?.noteChange(place.slot);
    this.tick(place.slot);
  }

  /** Makes every entry published so far visible to this thread's plain reads. */
  tick(published = NOTHING): void {
    const before = Atomics.add(this.head, TICK, 1);
    this.mirror?.noteTicks(this.ticks, before);
    this.ticks = (before + 1) | 0;
    if (this.head[TOP] > SMALL) this.journal.write(before, published);
  }

  /** How many slots a scan must cover, to see every entry published so far. */
  top(): number {
    this.tick();
    return this.head[TOP];
  }

  /** Ends one of this thread's entries. */
  free(place: Place): void {
    const { slot, state } = place;
    this.mirror?.noteChange(slot);
    // It is kept in the place, for the second try if a full stack stops this one.
    place.state |= Atomics.exchange(this.states, slot, state & GENERATION) & WATCHED;
    this.freeSlots.giveBack(slot);
    this.own[slot] = undefined;
    if ((place.state & WATCHED) === 0) return;
    try {
      this.wakes.raise(subjectOf(place));
    } catch (error) {
      stranded[stranded.length] = () => this.wakes.raise();
      endStranded();
      throw error;
    }
  }

  /** An entry that shares a byte with `asked`, or may. It sees all that preceded our last tick. */
  find(asked: Footprint, solver: Solver, query: Query): Refusal | undefined {
    const mirror = this.currentMirror(query.except);
    return mirror ? mirror.find(asked, solver, query) : scan(this, asked, solver, query);
  }

  /** Every such entry. */
  findAll(asked: Footprint, solver: Solver, query: Query): Claim[] {
    const all: Claim[] = [];
    this.find(asked, solver, { ...query, accept: gatherInto(all) });
    return all;
  }

  /** The turn of the waiter in a slot. */
  turnAt(slot: number): number {
    return this.hasTurns ? this.bounds[slot * Bound.Count + Bound.Turn] : 0;
  }

  /** A turn that no waiter's is above. */
  lastTurn(): number {
    const top = this.top();
    const mirror = this.currentMirror(undefined);
    if (mirror) return mirror.lastTurn;
    let last = 0;
    for (let slot = 0; slot < top; slot++) {
      if (this.states[slot] & MODE) last = Math.max(last, this.turnAt(slot));
    }
    return last;
  }

  /** The entry in a slot: the very object if it is this thread's, and otherwise a snapshot. */
  entry(slot: number): Claim | undefined {
    const state = Atomics.load(this.states, slot) & ~WATCHED;
    const mode = state & MODE;
    if (mode === 0) return undefined;
    const own = this.own[slot];
    if (own) return own;
    const place: Place = { table: this, slot, state };
    const entry = this.records.read(slot, mode as Mode, place);
    place.state = this.stateAfterReads(slot);
    return (place.state | PENDING) === (state | PENDING) ? entry : undefined;
  }

  entries(): Claim[] {
    return Array.from({ length: this.top() }, (_, slot) => this.entry(slot) ?? []).flat();
  }

  /** A slot's state. Unlike a load, a write cannot be moved ahead of the plain reads before it. */
  stateAfterReads(slot: number): number {
    return Atomics.or(this.states, slot, 0) & ~WATCHED;
  }

  /** Asks that the wake counter be raised when an entry ends. False if it has ended already. */
  watch({ slot, state }: Place): boolean {
    const found = Atomics.compareExchange(this.states, slot, state, state | WATCHED);
    return (found & ~WATCHED) === state;
  }

  /** Frees the slots of threads that have stopped, frozen ones apart, and returns their entries. */
  reclaim(stopped: (thread: number) => boolean): Claim[] {
    const { owners, states } = this;
    const entries: Claim[] = [];
    // A thread may have stopped between publishing a frozen claim and its tick. This tick has no note and
    // does not count as ours, so every mirror compares all the states.
    Atomics.add(this.head, TICK, 1);
    for (let slot = 0; slot < owners.length; slot++) {
      const owner = owners[slot];
      if (owner === NOBODY || !stopped(owner)) continue;
      if ((Atomics.load(states, slot) & (MODE | PENDING)) === FROZEN) continue;
      // Take the slot over first, so that of several threads that reclaim only one frees it.
      if (Atomics.compareExchange(owners, slot, owner, this.self) !== owner) continue;
      const state = Atomics.load(states, slot);
      const entry = state & PENDING ? undefined : this.entry(slot);
      if (entry) entries.push(entry);
      this.free({ table: this, slot, state });
    }
    return entries;
  }

  /** The mirror, if the table is big and a scan would not be cheaper. */
  private currentMirror(except: number | undefined): Mirror | undefined {
    if (this.head[TOP] <= SMALL) this.mirror = undefined;
    else this.mirror ??= new Mirror(this, this.journal);
    return this.mirror?.catchUp(except) ? this.mirror : undefined;
  }
}
