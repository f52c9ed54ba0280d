import { DEFAULT_MAX_WORK, DISJOINT, type Solver, type Verdict } from '@arrayborrow/contract';
import type { Footprint } from './protocol.js';

/** A byte that two footprints share. The solver is asked only where their ranges leave doubt. */
export function sharedByte(
  a: Footprint,
  b: Footprint,
  solver: Solver,
  maxWork: number = DEFAULT_MAX_WORK,
): Verdict {
  if (a.end <= b.start || b.end <= a.start) return DISJOINT;
  if (a.dense && b.dense) return Math.max(a.start, b.start);
  return solver.overlap(a, b, maxWork);
}
