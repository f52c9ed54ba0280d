/** Chooses the order by which a group of claims is divided. */
import { gcd } from './footprint.js';
import { meet, phasesOf } from './phases.js';
import type { Claim, Footprint } from './protocol.js';
import { randomBelow } from './random.js';

const SAMPLE = 16;
/** Puts a wide claim after all the narrow ones. */
const WIDE = 2 ** 48;

/** An order of claims, by where they begin modulo a period. Any order gives true answers. */
export interface Order {
  readonly period: number;
  /** Claims wider than this come last, or each would stretch the bounds of its neighbours. */
  readonly narrow: number;
}

export function keyOf({ footprint }: Claim, { period, narrow }: Order): number {
  const { phase, phaseEnd } = phasesOf(footprint, period);
  return phaseEnd - phase > narrow ? phase + WIDE : phase;
}

/**
 * The order in which `asked` meets the fewest of some claims, going by a sample. It tries plain addresses,
 * each stride of either side, and what each pair of strides has in common.
 *
 * @param known - Orders that are in use. Another one must be twice as good to win.
 */
export function bestOrder(asked: Footprint, claims: Claim[], known: Order[]): Order {
  const sample = Array.from({ length: SAMPLE }, () => claims[randomBelow(claims.length)].footprint);
  const tried = new Set<number>();
  let best = known[0];
  let fewest = Infinity;

  function consider(period: number, order?: Order): void {
    if (fewest === 0 || tried.has(period)) return;
    tried.add(period);
    const ours = phasesOf(asked, period);
    const theirs = sample.map((held) => phasesOf(held, period));
    const met = theirs.filter((phases) => meet(ours, phases, period)).length * (order ? 1 : 2);
    if (met >= fewest) return;
    fewest = met;
    const widths = theirs.map(({ phase, phaseEnd }) => phaseEnd - phase).sort((a, b) => a - b);
    best = order ?? { period, narrow: 4 * widths[SAMPLE / 4] };
  }

  for (const order of known) consider(order.period, order);
  consider(0);
  // A common divisor comes before the strides themselves, since it suits more kinds of search.
  for (const held of sample) {
    for (const ours of [...asked.byteStrides, 0]) {
      for (const theirs of [...held.byteStrides, 0]) consider(Math.abs(gcd(ours, theirs)));
    }
  }
  return best;
}
