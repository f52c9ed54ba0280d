import { DEFAULT_MAX_WORK, DISJOINT, type Solver, type Verdict } from '@arrayborrow/contract';
import type { Bounds, Footprint } from './protocol.js';

/** Whether the phases of `box` meet those from `low` up to `high`. Either may run past the period. */
export function phasesMeet(box: Bounds, low: number, high: number, period: number): boolean {
  const { phase, phaseEnd } = box;
  return (low < phaseEnd && phase < high) || low + period < phaseEnd || phase + period < high;
}

/** A byte that two footprints share. The solver is asked only where their ranges leave doubt. */
export function sharedByte(
  a: Footprint,
  b: Footprint,
  solver: Solver,
  maxWork: number = DEFAULT_MAX_WORK,
): Verdict {
  if (a.end <= b.start || b.end <= a.start) return DISJOINT;
  if (a.dense && b.dense) return Math.max(a.start, b.start);
  if (a.period !== 0 && a.period === b.period && !phasesMeet(b, a.phase, a.phaseEnd, a.period))
    return DISJOINT;
  return solver.overlap(a, b, maxWork);
}
