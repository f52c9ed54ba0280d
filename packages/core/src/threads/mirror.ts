import type { Solver } from '@arrayborrow/contract';
import { ClaimIndex } from '../ledger/claim-index.js';
import type { Claim, Footprint, Refusal } from '../ledger/protocol.js';
import { GENERATION, MODE, ONE_GENERATION, TOP } from './format.js';
import type { Journal } from './journal.js';
import type { Query, Slots } from './scan.js';

/** Roughly how many slots can be scanned in the time that it takes to copy one entry. */
const COPY_COST = 128;
/** Until there have been this many ticks, no slot's generation can have come round again. */
const GENERATIONS = GENERATION / ONE_GENERATION;

/** The part of a state that stays the same while an entry lasts. */
const IDENTITY = GENERATION | MODE;

/** What the mirror has of the entry in a slot. */
interface Copy extends Claim {
  readonly slot: number;
  readonly identity: number;
  readonly turn: number;
}

/**
 * One thread's index of the entries in a big shared table, which spares it a scan for each search.
 *
 * Every thread ticks after it publishes an entry. So while all the ticks are this thread's, the mirror
 * lacks nothing. After others it catches up from the journal, or else by comparing states. Nobody ticks
 * after ending an entry, so whatever a search finds is checked against the table.
 */
export class Mirror {
  /** No waiter that the mirror has seen has a higher turn. */
  lastTurn = 0;
  private readonly table: Slots;
  private readonly journal: Journal;
  /** By mode. */
  private readonly indexes: ClaimIndex[] = [];
  /** By slot. */
  private readonly copies: (Copy | undefined)[] = [];
  /** The slots that are known to have changed. */
  private readonly changed = new Set<number>();
  /** The ticks of other threads since the mirror caught up. Each stands for at most one new entry. */
  private missed = GENERATIONS;
  /** The counts between which those ticks lie. */
  private missedFrom = 0;
  private missedTo = 0;
  /** How many slots have been scanned since then. */
  private scanned = 0;

  constructor(table: Slots, journal: Journal) {
    this.table = table;
    this.journal = journal;
  }

  noteChange(slot: number): void {
    this.changed.add(slot);
  }

  /** Notes that other threads raised the count of ticks from `from` to `to`. */
  noteTicks(from: number, to: number): void {
    if (from === to) return;
    if (this.missed === 0) this.missedFrom = from;
    this.missedTo = to;
    this.missed += (to - from) >>> 0;
  }

  /**
   * Catches up with the table as of this thread's last tick, unless a scan would be cheaper. Busy threads
   * could otherwise keep each other copying entries that nobody asks about.
   *
   * @param except - A slot that need not be copied yet, as most claims end before the next search.
   */
  catchUp(except: number | undefined): boolean {
    if (this.missed > 0) {
      const top = this.table.head[TOP];
      this.scanned += top;
      if (this.scanned < COPY_COST * Math.min(this.missed, top)) return false;
      const published =
        this.missed < GENERATIONS && this.journal.read(this.missedFrom, this.missedTo);
      if (published) for (const slot of published) this.changed.add(slot);
      else this.compareStates(top);
      this.missed = 0;
      this.scanned = 0;
    }
    for (const slot of this.changed) if (slot !== except) this.copy(slot);
    return true;
  }

  /** An entry that shares a byte with `asked`, or may. The mirror must have caught up. */
  find(asked: Footprint, solver: Solver, query: Query): Refusal | undefined {
    let found: Refusal | undefined;
    const accept = ({ held: copy, verdict }: Refusal): boolean => {
      const { slot } = copy as Copy;
      const held = slot !== query.except && !query.skip?.(slot) && this.original(copy as Copy);
      if (held && (query.accept?.({ held, verdict }) ?? true)) found = { held, verdict };
      return found !== undefined;
    };
    const choice = { atRandom: query.atRandom, before: query.before, accept };
    for (let mode = 1; mode < this.indexes.length && !found; mode++) {
      if ((query.modes >> mode) & 1) this.indexes[mode]?.find(asked, solver, choice);
    }
    return found;
  }

  /** The entry that was copied, unless it has ended. */
  private original({ slot, identity }: Copy): Claim | undefined {
    const held = this.table.entry(slot);
    if (held && (Atomics.load(this.table.states, slot) & IDENTITY) === identity) return held;
    this.changed.add(slot);
    return undefined;
  }

  private compareStates(top: number): void {
    const { states } = this.table;
    const trusted = this.missed < GENERATIONS;
    for (let slot = Math.max(top, this.copies.length) - 1; slot >= 0; slot--) {
      const copy = this.copies[slot];
      const state = states[slot];
      const same = copy ? trusted && copy.identity === (state & IDENTITY) : (state & MODE) === 0;
      if (!same) this.changed.add(slot);
    }
  }

  /** The slot counts as changed until the end, so that a full stack cannot hide its entry. */
  private copy(slot: number): void {
    const { table, copies, indexes } = this;
    const old = copies[slot];
    if (old) indexes[old.mode].remove(old);
    while (copies.length < slot) copies.push(undefined);
    copies[slot] = undefined;
    const identity = Atomics.load(table.states, slot) & IDENTITY;
    const turn = table.turnAt(slot);
    const entry = table.entry(slot);
    // An entry that has come since will be followed by a tick, and is copied after that.
    if (entry && (Atomics.load(table.states, slot) & IDENTITY) === identity) {
      const { footprint, mode } = entry;
      const copy: Copy = {
        footprint,
        mode,
        label: undefined,
        place: undefined,
        slot,
        identity,
        turn,
      };
      this.lastTurn = Math.max(this.lastTurn, turn);
      indexes[mode] ??= new ClaimIndex();
      indexes[mode].insert(copy);
      copies[slot] = copy;
    }
    this.changed.delete(slot);
  }
}
