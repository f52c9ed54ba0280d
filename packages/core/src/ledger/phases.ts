/** Comparing footprints modulo any period, and not only their own. */
import { DISJOINT, type Solver, type Verdict } from '@arrayborrow/contract';
import { gcd } from './footprint.js';
import type { Bounds, Footprint } from './protocol.js';
import { phasesMeet, sharedByte } from './shared-byte.js';

/** A footprint's bounds, with its phases modulo `period`. Modulo 0, the phases are plain addresses. */
export function phasesOf(footprint: Footprint, period: number): Bounds {
  const { start, end } = footprint;
  if (period === 0) return { start, end, phase: start, phaseEnd: end };
  return period === footprint.period ? footprint : phasesModulo(footprint, period);
}

function phasesModulo(
  { start, end, shape, byteStrides, itemsize }: Footprint,
  period: number,
): Bounds {
  let phase = start;
  let width = itemsize;
  for (let axis = 0; axis < shape.length; axis++) {
    const forward = Math.abs(byteStrides[axis]) % period;
    // A step of nearly a period is a short step back.
    const reach = (shape[axis] - 1) * Math.min(forward, period - forward);
    if (2 * forward > period) phase -= reach;
    width += reach;
  }
  phase = ((phase % period) + period) % period;
  return { start, end, phase, phaseEnd: phase + width };
}

/** Whether the phases of two bounds meet modulo `period`. */
export function meet(a: Bounds, b: Bounds, period: number): boolean {
  if (period === 0) return a.start < b.end && b.start < a.end;
  return phasesMeet(a.phase, a.phaseEnd, b.phase, b.phaseEnd, period);
}

/** Like {@link sharedByte}, but it first tries a period that both footprints have in common. */
export function sharedByteAmongMany(a: Footprint, b: Footprint, solver: Solver): Verdict {
  const period = gcd(a.period, b.period);
  return meet(phasesOf(a, period), phasesOf(b, period), period)
    ? sharedByte(a, b, solver)
    : DISJOINT;
}
