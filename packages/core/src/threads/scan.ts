/** Searching a shared table by looking at every slot. */
import { DISJOINT, type Solver } from '@arrayborrow/contract';
import { compareRegions, phaseWidth } from '../ledger/footprint.js';
import { sharedByteAmongMany } from '../ledger/phases.js';
import type { Claim, Footprint, Refusal } from '../ledger/protocol.js';
import { randomBelow } from '../ledger/random.js';
import type { Choice } from '../ledger/search.js';
import { Bound, MODE, type TableArrays, TOP } from './format.js';

/** What a search reads of a table. */
export interface Slots extends Pick<TableArrays, 'head' | 'states' | 'bounds'> {
  /** The entry in a slot, if it has one that stays while it is read. */
  entry(slot: number): Claim | undefined;
  turnAt(slot: number): number;
}

/** Which entries a search of a table is for. Pending ones are included. */
export interface Query extends Choice {
  /** Has bit `1 << mode` set for each mode of interest. */
  readonly modes: number;
  /** The slot of the claim that the search is made for, which is left out. */
  readonly except?: number;
  /** Leaves out further slots. */
  readonly skip?: ((slot: number) => boolean) | undefined;
}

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

/**
 * The slots whose bounds do not rule out a byte in common with `asked`. The reads are plain: an entry
 * that changes under them is newer than our last tick, and so will see ours.
 */
function near(
  { head, bounds, states }: Slots,
  asked: Footprint,
  modes: number,
  except: number | undefined,
): number[] | undefined {
  const { start, end } = asked;
  // Where `asked` lies modulo the period met last. The views of one matrix mostly have the same.
  let { period, phase: low, phaseEnd: high } = asked;
  let found: number[] | undefined;
  for (let slot = head[TOP] - 1; slot >= 0; slot--) {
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

/** An entry that shares a byte with `asked`, or may. */
export function scan(
  table: Slots,
  asked: Footprint,
  solver: Solver,
  query: Query,
): Refusal | undefined {
  const slots = near(table, asked, query.modes, query.except);
  return slots && judge(table, slots, asked, solver, query);
}

function judge(
  table: Slots,
  candidates: readonly number[],
  asked: Footprint,
  solver: Solver,
  { modes, skip, before, atRandom, accept }: Query,
): Refusal | undefined {
  const slots = candidates.filter(
    (slot) => (before === undefined || table.turnAt(slot) < before) && !skip?.(slot),
  );
  const from = atRandom ? randomBelow(slots.length) : 0;
  let cleared: Footprint | undefined;
  for (let i = 0; i < slots.length; i++) {
    const held = table.entry(slots[(from + i) % slots.length]);
    if (!held || ((modes >> held.mode) & 1) === 0) continue;
    // Equal borrows often lie side by side.
    if (cleared && compareRegions(held.footprint, cleared) === 0) continue;
    const found = { held, verdict: sharedByteAmongMany(asked, held.footprint, solver) };
    if (found.verdict === DISJOINT) cleared = held.footprint;
    else if (!accept || accept(found)) return found;
  }
  return undefined;
}
