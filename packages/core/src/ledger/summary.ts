import { compareLayouts, compareRegions, gcd } from './footprint.js';
import { phasesOf } from './phases.js';
import type { Bounds, Claim, Footprint, Waiter } from './protocol.js';

/** A waiter's turn. Any other claim comes before all waiters. */
export function turnOf(claim: Claim): number {
  return (claim as Waiter).turn ?? 0;
}

/** Of several claims in its way, a refusal prefers to name the lowest in this order. */
export function inOrder(a: Footprint, b: Footprint): number {
  return a.period - b.period || a.phase - b.phase || compareRegions(a, b);
}

/** The spacing of claims that differ in layout. */
const UNLIKE = -1;

/** What a search must know of some claims to pass them all by. */
export class Summary implements Bounds {
  size = 0;
  start = 0;
  end = 0;
  phase = 0;
  phaseEnd = 0;
  /** The lowest turn. */
  turn = 0;
  /** The lowest footprint. It has its place from the start, so that engines see one shape of summary. */
  first = undefined as unknown as Footprint;
  /** Unless it is negative, every claim is `first` moved by a multiple of this. */
  spacing = 0;
}

/** Widens `summary` to cover `other` too, or else instead. It changes nothing if it throws. */
export function cover(summary: Summary, other: Summary, instead = summary.size === 0): void {
  const { size, start, end, phase, phaseEnd, turn, first, spacing } = other;
  const ours = summary.first;
  const lower = instead || inOrder(first, ours) < 0;
  if (instead) summary.spacing = spacing;
  else if (spacing < 0 || summary.spacing < 0 || compareLayouts(first, ours) !== 0)
    summary.spacing = UNLIKE;
  else summary.spacing = gcd(gcd(Math.abs(first.start - ours.start), summary.spacing), spacing);
  if (lower) summary.first = first;
  if (instead || start < summary.start) summary.start = start;
  if (instead || end > summary.end) summary.end = end;
  if (instead || phase < summary.phase) summary.phase = phase;
  if (instead || phaseEnd > summary.phaseEnd) summary.phaseEnd = phaseEnd;
  if (instead || turn < summary.turn) summary.turn = turn;
  summary.size = instead ? size : summary.size + size;
}

/** The summary of one claim, with its phases modulo `period`. */
export function summaryOf(claim: Claim, period: number): Summary {
  const first = claim.footprint;
  const { start, end, phase, phaseEnd } = phasesOf(first, period);
  return { size: 1, start, end, phase, phaseEnd, turn: turnOf(claim), first, spacing: 0 };
}
