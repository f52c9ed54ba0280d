import { DEFAULT_MAX_WORK, DISJOINT, type Solver, type Verdict } from '@arrayborrow/contract';
import { gcd, phaseWidth } from './footprint.js';
import type { Bounds, Footprint } from './protocol.js';

/** Whether the phases of `box` meet those from `low` up to `high`. Either may run past the period. */
export function phasesMeet(box: Bounds, low: number, high: number, period: number): boolean {
  const { phase, phaseEnd } = box;
  return (low < phaseEnd && phase < high) || low + period < phaseEnd || phase + period < high;
}

/**
 * Whether two ranges meet modulo `period`, where the second begins `gap` after the first. A period of 0
 * rules nothing out.
 */
export function rangesMeet(first: number, gap: number, second: number, period: number): boolean {
  if (first + second > period || period === 0) return true;
  const rest = (gap < 0 ? -gap : gap) % period;
  const from = gap < 0 && rest > 0 ? period - rest : rest;
  return from < first || from + second > period;
}

/** Whether the phases of two footprints modulo `period` show that they share no byte. */
export function apartModulo(a: Footprint, b: Footprint, period: number): boolean {
  if (period === 0) return false;
  return !rangesMeet(phaseWidth(a, period), b.start - a.start, phaseWidth(b, period), period);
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

/** Like {@link sharedByte}, for a search among many. It first tries a period that both have in common. */
export function sharedByteInCrowd(a: Footprint, b: Footprint, solver: Solver): Verdict {
  if (a.period !== b.period && apartModulo(a, b, gcd(a.period, b.period))) return DISJOINT;
  return sharedByte(a, b, solver);
}
