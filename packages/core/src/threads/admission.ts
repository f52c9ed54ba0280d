/**
 * How a claim gets into a shared table without a lock.
 *
 * A thread publishes its claim as pending, scans the table, and then commits by clearing the pending
 * bit with a compare-and-exchange. Of two claims that race, at least one sees the other. A committed
 * claim that it sees refuses it. A pending one never does: it is cancelled, so that its commit fails
 * and its thread, if still alive, starts again. Nobody depends on another thread to take a step.
 */
import type { Solver } from '@arrayborrow/contract';
import { type Claim, FROZEN, type Mode, READ, type Refusal, WRITE } from '../ledger/protocol.js';
import { GENERATION, PENDING, WATCHED } from './format.js';
import type { Place } from './table.js';

/** How many looks a claim gives a rival in a lower slot to finish. It doubles with each restart. */
const PATIENCE = 64;
const MAX_DOUBLINGS = 10;

/** The modes that conflict with a mode, in the form that a search of a table takes. */
export function opponents(mode: Mode): number {
  return mode === WRITE ? (1 << READ) | (1 << WRITE) | (1 << FROZEN) : 1 << WRITE;
}

export function placeOf(entry: Claim): Place {
  return entry.place as Place;
}

/** Whether an entry that a search has found is more than pending. */
export function isGranted({ held }: Refusal): boolean {
  return (placeOf(held).state & PENDING) === 0;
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

function overruleAll(rivals: readonly Place[], place: Place, restarts: number): boolean {
  return rivals.every((rival) => overrule(rival, place, restarts));
}

/**
 * Commits a claim in the slot reserved for it, or says who is in its way.
 *
 * @param exempt - Tells the slots that may overlap it: those of the same batch of adopted claims.
 */
export function admit(
  claim: Claim,
  place: Place,
  solver: Solver,
  exempt?: (slot: number) => boolean,
): Refusal | undefined {
  const { table, slot } = place;
  let rivals: Place[] | undefined;
  const accept = (found: Refusal): boolean => {
    if (isGranted(found)) return true;
    rivals ??= [];
    rivals.push(placeOf(found.held));
    return false;
  };
  const query = { modes: opponents(claim.mode), except: slot, skip: exempt, accept };
  for (let restarts = 0; ; restarts++) {
    table.publish(place, claim.mode | PENDING);
    const holder = table.find(claim.footprint, solver, query);
    if (holder !== undefined) return holder;
    if (rivals !== undefined && !overruleAll(rivals.splice(0), place, restarts)) continue;
    const pending = place.state;
    place.state = pending & ~PENDING;
    if (Atomics.compareExchange(table.states, slot, pending, place.state) === pending) {
      return undefined;
    }
  }
}

/**
 * Commits a claim that another of this thread covers. A scan under way may pass the new slot before it
 * is filled and the old one after it is freed, and so see neither: such scans are cancelled.
 */
export function admitDerived({ footprint, mode }: Claim, place: Place, solver: Solver): void {
  const { table } = place;
  table.publish(place, mode);
  const pending = table.findAll(footprint, solver, {
    modes: opponents(mode),
    except: place.slot,
    skip: (slot) => (table.states[slot] & PENDING) === 0,
  });
  for (const rival of pending.map(placeOf)) if (rival.state & PENDING) cancel(rival);
}
