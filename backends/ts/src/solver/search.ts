import { DISJOINT, UNDECIDED, type Verdict } from '@arrayborrow/contract';
import { firstHit, gcd, mod, work } from './arithmetic.js';
import { column, move, owns, reaches, strides } from './terms.js';

/** How many sums the terms up to each one can take, as the latest scan in `solve` found. */
const choices = /* @__PURE__ */ column();
/** How far each term moves a sum's remainder, as the latest `spread` found. Down is negative. */
const drifts = /* @__PURE__ */ column();

/**
 * Makes terms `from..to` add up to `target`, which is `slack` short of their whole reach. Returns
 * how much of the sum is movement in the first region, or else `DISJOINT` or `UNDECIDED`.
 */
export function solve(from: number, to: number, target: number, slack: number): Verdict {
  if (target === 0) return 0;
  let unit = 0;
  let low = -slack;
  let high = 0;
  for (let i = from; i < to; i++) {
    work[0]--;
    unit = gcd(strides[i], unit);
    low += reaches[i];
    high += reaches[i];
    const sum = Math.floor(Math.min(target, high) / unit) * unit;
    if (sum < low) return DISJOINT;
    if (i + 1 === to) break;
    const room = sum - Math.max(low, 0);
    if (room < unit) return split(from, i + 1, to, sum, target, slack, sum - low);
    choices[i] = room / unit + 1;
  }
  if (to - from === 1) return Math.min(target, owns[from]);
  if (to - from === 2) return branch(from, from + 1, to, target, slack, strides[from + 1]);
  return choose(from, to, target, slack, unit);
}

/** Solves the head `from..cut` for `sum`, and the tail for the rest with `spare` as its slack. */
function split(
  from: number,
  cut: number,
  to: number,
  sum: number,
  target: number,
  slack: number,
  spare: number,
): Verdict {
  const head = cut - from === 1 ? Math.min(sum, owns[from]) : solve(from, cut, sum, slack - spare);
  if (head < 0) return head;
  const tail = solve(cut, to, target - sum, spare);
  return tail < 0 ? tail : head + tail;
}

/** The width of a window that holds every sum of terms `from..to` modulo `m`. Fills `drifts`. */
function spread(from: number, to: number, m: number): number {
  let width = 0;
  for (let i = from; i < to; i++) {
    work[0] -= 2;
    const rest = mod(strides[i], m);
    drifts[i] = (rest > m - rest ? rest - m : rest) * (reaches[i] / strides[i]);
    width += Math.abs(drifts[i]);
  }
  return width;
}

/** Where `sum` lies modulo `m`, from the start of the window of the latest `spread`. */
function phase(from: number, to: number, m: number, sum: number): number {
  let start = mod(sum, m) - m;
  for (let i = from; i < to; i++) start -= Math.min(drifts[i], 0);
  return mod(start, m);
}

/** Picks the head and the modulus that promise the fewest sums to try, and tries them. */
function choose(from: number, to: number, target: number, slack: number, unit: number): Verdict {
  let fewest = choices[from];
  let first = from;
  let size = 1;
  let modulus = 1;
  let tried = 0;
  for (let gap = 0; gap < to - from; gap++) {
    // Looking for a better plan stops once it has cost as much as the best plan would.
    for (let j = to - 1; j - gap >= from && tried + 2 < fewest && tried < 32; j--) {
      if (work[0] <= 0) return UNDECIDED;
      tried++;
      const m = gcd(strides[j - gap], strides[j]);
      const width = spread(from, to, m);
      if (width < m && phase(from, to, m, target) > width) return DISJOINT;
      let tail = width;
      for (let i = from; i < to; i++) {
        work[0]--;
        const drift = Math.abs(drifts[i]);
        const room = Math.min(target, reaches[i]) - Math.max(reaches[i] - slack, 0);
        const alone = (room / strides[i] + 1) * Math.min((width - drift + unit) / m, 1);
        tail -= drift;
        const together = i + 1 < to ? choices[i] * Math.min((tail + unit) / m, 1) : Infinity;
        if (Math.min(alone, together) < fewest) {
          fewest = Math.min(alone, together);
          first = alone <= together ? i : from;
          size = i + 1 - first;
          modulus = m;
        }
      }
    }
  }
  move(first, from);
  const verdict = branch(from, from + size, to, target, slack, modulus);
  move(from, first);
  return verdict;
}

/** Tries each sum of the head `from..cut` that leaves the tail a possible remainder modulo `m`. */
function branch(
  from: number,
  cut: number,
  to: number,
  target: number,
  slack: number,
  m: number,
): Verdict {
  let unit = 0;
  let low = -slack;
  let high = 0;
  for (let i = from; i < cut; i++) {
    unit = gcd(strides[i], unit);
    low += reaches[i];
    high += reaches[i];
  }
  const width = spread(cut, to, m);
  const origin = width < m ? phase(cut, to, m, target) : 0;
  const least = Math.max(low, 0);
  for (let sum = Math.floor(Math.min(target, high) / unit) * unit; sum >= least; sum -= unit) {
    // With two terms the first hit is a solution, so there is no search to limit.
    if (to - from > 2 && work[0] <= 0) return UNDECIDED;
    work[0] -= 2;
    sum -= unit * firstHit(mod(origin - mod(sum, m), m), unit, m, width);
    if (sum < least) break;
    const verdict = split(from, cut, to, sum, target, slack, sum - low);
    if (verdict !== DISJOINT) return verdict;
  }
  return DISJOINT;
}
