import { DEFAULT_MAX_WORK, DISJOINT, type Solver, type Verdict } from '@arrayborrow/contract';
import type { Footprint } from './protocol.js';

/**
 * Whether two ranges of phases meet. Either may run past the period. It takes numbers, since a function
 * that read them from several kinds of object would slow every loop that calls it.
 */
export function phasesMeet(
  phase: number,
  phaseEnd: number,
  low: number,
  high: number,
  period: number,
): boolean {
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
  const { period } = a;
  if (
    period !== 0 &&
    period === b.period &&
    !phasesMeet(a.phase, a.phaseEnd, b.phase, b.phaseEnd, period)
  )
    return DISJOINT;
  return solver.overlap(a, b, maxWork);
}
