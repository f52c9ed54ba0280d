/**
 * A table of slots in shared memory. There is no lock: a thread takes a slot by writing its number
 * into the owner word in one atomic step, and clears that word last of all. Wherever it is stopped,
 * all that it leaves behind is slots that bear its number.
 */
import { phaseWidth } from '../ledger/footprint.js';
import { type Claim, type Footprint, FROZEN, type Mode } from '../ledger/protocol.js';
import {
  Bound,
  GENERATION,
  MODE,
  ONE_GENERATION,
  PENDING,
  type TableArrays,
  TICK,
  TOP,
  WATCHED,
} from './format.js';
import { Records } from './records.js';
import { wakeWaiters } from './wake-counter.js';

/** The `place` of a claim or waiter: a slot, and the state that it has while the entry lasts. */
export interface Place {
  readonly table: Table;
  readonly slot: number;
  state: number;
}

const NOBODY = 0;
/** After this many entries, a thread tries to shorten the part of the table that scans cover. */
const TRIM_EVERY = 256;

/** Either range of phases may run past the period and so meet the other from below. */
function phasesApart(
  bounds: Float64Array,
  box: number,
  period: number,
  low: number,
  high: number,
): boolean {
  const phase = bounds[box + Bound.Phase];
  const phaseEnd = bounds[box + Bound.PhaseEnd];
  return phaseEnd <= low ? high <= phase + period : high <= phase && phaseEnd <= low + period;
}

export class Table {
  readonly head: Int32Array;
  readonly owners: Int32Array;
  readonly states: Int32Array;
  readonly bounds: Float64Array;
  readonly records: Records;
  /** This thread's entries, by slot. */
  readonly own: (Claim | undefined)[] = [];
  /** This thread's number. */
  readonly self: number;
  private readonly header: Int32Array;
  /** The slot to try first. */
  private hint = 0;
  private untilTrim = TRIM_EVERY;

  constructor(arrays: TableArrays, header: Int32Array, self: number) {
    this.head = arrays.head;
    this.owners = arrays.owners;
    this.states = arrays.states;
    this.bounds = arrays.bounds;
    this.records = new Records(arrays);
    this.header = header;
    this.self = self;
  }

  /** Takes a slot and describes an entry in it, unseen as yet. Returns nothing if all are taken. */
  reserve(entry: Claim, label: string | undefined): Place | undefined {
    if (--this.untilTrim === 0) this.trim();
    const slot = this.take(this.hint) ? this.hint : this.takeLowest();
    if (slot < 0) return undefined;
    const { head, own } = this;
    // Nobody lowers the top past a slot that we own, so a plain read cannot be too high.
    for (let top = head[TOP]; top <= slot; )
      top = Atomics.compareExchange(head, TOP, top, slot + 1);
    this.records.write(slot, entry.footprint, this.self, label);
    while (own.length < slot) own.push(undefined);
    own[slot] = entry;
    return { table: this, slot, state: this.states[slot] };
  }

  /** Shows an entry to all. Of two threads that do this and then scan, at least one sees the other. */
  publish(place: Place, flags: number): void {
    place.state = ((place.state + ONE_GENERATION) & GENERATION) | flags;
    Atomics.store(this.states, place.slot, place.state);
    this.tick();
  }

  /** Makes every entry published so far visible to this thread's plain reads. */
  tick(): void {
    Atomics.add(this.head, TICK, 1);
  }

  /** How many slots a scan must cover, to see every entry published so far. */
  top(): number {
    this.tick();
    return this.head[TOP];
  }

  /** Ends one of this thread's entries. */
  free({ slot, state }: Place): void {
    const last = Atomics.exchange(this.states, slot, state & GENERATION);
    Atomics.store(this.owners, slot, NOBODY);
    this.own[slot] = undefined;
    this.hint = slot;
    if (last & WATCHED) wakeWaiters(this.header);
  }

  /**
   * The slots whose bounds do not rule out a byte in common with `asked`. `modes` has bit `1 << mode`
   * set for each mode of interest. The reads are plain: an entry that changes under them is newer than
   * our last tick, and so will see ours.
   */
  near(asked: Footprint, modes: number, except: number): number[] | undefined {
    const { bounds, states } = this;
    const { start, end } = asked;
    // Where `asked` lies modulo the period met last. The views of one matrix mostly have the same.
    let { period, phase: low, phaseEnd: high } = asked;
    let found: number[] | undefined;
    for (let slot = this.head[TOP] - 1; slot >= 0; slot--) {
      const box = slot * Bound.Count;
      if (period > 0 && bounds[box + Bound.Period] === period) {
        if (phasesApart(bounds, box, period, low, high)) continue;
      }
      if (bounds[box + Bound.End] <= start || end <= bounds[box + Bound.Start]) continue;
      const theirs = bounds[box + Bound.Period];
      if (theirs > 0 && theirs !== period) {
        period = theirs;
        low = start % period;
        high = low + phaseWidth(asked, period);
        if (phasesApart(bounds, box, period, low, high)) continue;
      }
      if (slot === except || ((modes >> (states[slot] & MODE)) & 1) === 0) continue;
      found ??= [];
      found.push(slot);
    }
    return found;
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

  private take(slot: number): boolean {
    const { owners } = this;
    if (owners[slot] !== NOBODY) return false;
    return Atomics.compareExchange(owners, slot, NOBODY, this.self) === NOBODY;
  }

  private takeLowest(): number {
    for (let slot = 0; slot < this.owners.length; slot++) {
      if (this.take(slot)) return slot;
    }
    return -1;
  }

  /** Lowers the top past free slots. It owns each as it does so, or it could hide a new entry. */
  private trim(): void {
    this.untilTrim = TRIM_EVERY;
    this.hint = 0;
    for (let top = this.head[TOP]; top > 0 && this.take(top - 1); top--) {
      const lowered = Atomics.compareExchange(this.head, TOP, top, top - 1) === top;
      Atomics.store(this.owners, top - 1, NOBODY);
      if (!lowered) return;
    }
  }
}
