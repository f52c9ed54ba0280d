/**
 * How a claim gets into a shared table without a lock.
 *
 * A thread publishes its claim as pending, scans the table, and then commits by clearing the pending
 * bit with a compare-and-exchange. Of two claims that race, at least one sees the other. A committed
 * claim that it sees refuses it. A pending one never does: it is cancelled, so that its commit fails
 * and its thread, if still alive, starts again. Nobody depends on another thread to take a step.
 */
import { DISJOINT, type Solver } from '@arrayborrow/contract';
import {
  type Claim,
  type Footprint,
  FROZEN,
  type Mode,
  READ,
  type Refusal,
  WRITE,
} from '../ledger/protocol.js';
import { sharedByte } from '../ledger/shared-byte.js';
import { GENERATION, PENDING, WATCHED } from './format.js';
import type { Place, Table } from './table.js';

/** How many looks a claim gives a rival in a lower slot to finish. It doubles with each restart. */
const PATIENCE = 64;
const MAX_DOUBLINGS = 10;

/** The modes that conflict with a mode, in the form that {@link Table.near} takes. */
export function opponents(mode: Mode): number {
  return mode === WRITE ? (1 << READ) | (1 << WRITE) | (1 << FROZEN) : 1 << WRITE;
}

export function placeOf(entry: Claim): Place {
  return entry.place as Place;
}

/** The entries in `slots` that conflict with a claim, or may. Pending ones are included. */
export function* conflicts(
  table: Table,
  slots: readonly number[] | undefined,
  footprint: Footprint,
  modes: number,
  solver: Solver,
): Generator<Refusal, void> {
  for (const slot of slots ?? []) {
    const held = table.entry(slot);
    if (!held || ((modes >> held.mode) & 1) === 0) continue;
    const verdict = sharedByte(footprint, held.footprint, solver);
    if (verdict !== DISJOINT) yield { held, verdict };
  }
}

/** Voids an entry if its state has not changed, and returns the state that it had. */
export function cancel({ table, slot, state }: Place): number {
  return Atomics.compareExchange(table.states, slot, state, state & GENERATION);
}

/** Cancels a pending rival, unless it finishes first. False if it has committed. */
function overrule(rival: Place, place: Place, restarts: number): boolean {
  const { states } = place.table;
  // Only one of two rivals gives way, so they do not cancel each other for ever.
  let looks = rival.slot < place.slot ? PATIENCE << Math.min(restarts, MAX_DOUBLINGS) : 0;
  while (looks > 0 && Atomics.load(states, rival.slot) === rival.state) looks--;
  // A claim that has itself been cancelled leaves the others alone.
  if (Atomics.load(states, place.slot) !== place.state) return false;
  return (cancel(rival) & ~WATCHED) !== (rival.state & ~PENDING);
}

/** A holder among `slots`, or else whether the way is clear. */
function settle(
  claim: Claim,
  place: Place,
  slots: readonly number[],
  solver: Solver,
  restarts: number,
): Refusal | boolean {
  const rivals: Place[] = [];
  for (const found of conflicts(
    place.table,
    slots,
    claim.footprint,
    opponents(claim.mode),
    solver,
  )) {
    const theirs = placeOf(found.held);
    if (!(theirs.state & PENDING)) return found;
    rivals.push(theirs);
  }
  return rivals.every((rival) => overrule(rival, place, restarts));
}

/**
 * Commits a claim in the slot reserved for it, or says who is in its way.
 *
 * @param exempt - Slots that may overlap it: those of the same batch of adopted claims.
 */
export function admit(
  claim: Claim,
  place: Place,
  solver: Solver,
  exempt?: ReadonlySet<number>,
): Refusal | undefined {
  const { table, slot } = place;
  for (let restarts = 0; ; restarts++) {
    table.publish(place, claim.mode | PENDING);
    let slots = table.near(claim.footprint, opponents(claim.mode), slot);
    if (exempt !== undefined) slots = without(slots, exempt);
    const outcome = slots === undefined || settle(claim, place, slots, solver, restarts);
    if (outcome === false) continue;
    if (outcome !== true) return outcome;
    const pending = place.state;
    place.state = pending & ~PENDING;
    if (Atomics.compareExchange(table.states, slot, pending, place.state) === pending) {
      return undefined;
    }
  }
}

function without(slots: number[] | undefined, exempt: ReadonlySet<number>): number[] | undefined {
  return slots?.filter((slot) => !exempt.has(slot));
}

/**
 * Commits a claim that another of this thread covers. A scan under way may pass the new slot before it
 * is filled and the old one after it is freed, and so see neither: such scans are cancelled.
 */
export function admitDerived({ footprint, mode }: Claim, place: Place, solver: Solver): void {
  const { table } = place;
  table.publish(place, mode);
  const modes = opponents(mode);
  const pending = table
    .near(footprint, modes, place.slot)
    ?.filter((slot) => table.states[slot] & PENDING);
  for (const { held } of conflicts(table, pending, footprint, modes, solver)) {
    if (placeOf(held).state & PENDING) cancel(placeOf(held));
  }
}
