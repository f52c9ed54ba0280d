import { DISJOINT, UNDECIDED, type Verdict } from '@arrayborrow/contract';
import { firstHit, gcd, latticeWork, mod, work } from './arithmetic.js';
import { MOST_TERMS, solveByLattice } from './layers.js';
import { column, move, owns, reaches, strides } from './terms.js';

/** The gcd of the strides up to each term, as the latest scan in `solve` found it. */
const units = /* @__PURE__ */ column();
/** How far each term moves a sum's remainder, as the latest `spread` found. Down is negative. */
const drifts = /* @__PURE__ */ column();

/**
 * Makes terms `from..to` add up to `target`, which is `slack` short of their whole reach. Returns
 * how much of the sum is movement in the first region, or else `DISJOINT` or `UNDECIDED`.
 */
export function solve(from: number, to: number, target: number, slack: number): Verdict {
  let moved = 0;
  let unit = 0;
  let low = -slack;
  let high = 0;
  // Wherever the terms scanned so far have one possible sum, they are settled and left behind.
  for (let i = from; i < to && target > 0; i++) {
    work[0]--;
    unit = units[i] = gcd(strides[i], unit);
    low += reaches[i];
    high += reaches[i];
    const sum = Math.floor(Math.min(target, high) / unit) * unit;
    if (sum < low) return DISJOINT;
    if (sum - unit >= Math.max(low, 0)) continue;
    const spare = sum - low;
    if (i > from + 1) {
      const rest =
        i + 1 < to
          ? split(from, i + 1, to, sum, target, slack, spare)
          : choose(from, to, target, slack);
      return rest < 0 ? rest : moved + rest;
    }
    const head =
      i === from ? Math.min(sum, owns[i]) : branch(from, i, i + 1, sum, slack - spare, strides[i]);
    if (head < 0) return head;
    moved += head;
    target -= sum;
    slack = spare;
    from = i + 1;
    low = -slack;
    unit = high = 0;
  }
  return moved;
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
  // A head of three terms or more needs a search, which is wasted if the tail then fails.
  const tailFirst = cut - from > 2;
  let tail = tailFirst ? solve(cut, to, target - sum, spare) : 0;
  if (tail < 0) return tail;
  const head = cut - from === 1 ? Math.min(sum, owns[from]) : solve(from, cut, sum, slack - spare);
  if (head < 0) return head;
  if (!tailFirst) tail = solve(cut, to, target - sum, spare);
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

/** The length of the part of `low..high` that lies in `0..target`. */
function room(target: number, low: number, high: number): number {
  return Math.min(target, high) - Math.max(low, 0);
}

/** About how many sums, `step` apart over `span`, fall in a `window` of each `period`. */
function estimate(span: number, step: number, window: number, period: number): number {
  return (span / step + 1) * Math.min(window / Math.min(period, span + step), 1);
}

/** Picks the head and the modulus that promise the fewest sums to try, and tries them. */
function choose(from: number, to: number, target: number, slack: number): Verdict {
  if (work[0] <= 0) return UNDECIDED;
  const unit = units[to - 1];
  let fewest = room(target, reaches[from] - slack, reaches[from]) / strides[from];
  let first = from;
  let size = 1;
  let modulus = 1;
  let tried = 0;
  for (let gap = 0; gap < to - from; gap++) {
    // Planning stops when it would cost more than the best plan so far, or too much in any case.
    for (let j = to - 1; j - gap >= from && tried + 10 < fewest && tried * (to - from) < 128; j--) {
      tried++;
      const m = gcd(strides[j - gap], strides[j]);
      const width = spread(from, to, m);
      if (width < m && phase(from, to, m, target) > width) return DISJOINT;
      const period = Math.min(width + unit, m);
      let tail = width + unit;
      let low = -slack;
      let high = 0;
      for (let i = from; i < to; i++) {
        work[0] -= 2;
        const drift = Math.abs(drifts[i]);
        const alone = estimate(
          room(target, reaches[i] - slack, reaches[i]),
          strides[i],
          width + unit - drift,
          period,
        );
        tail -= drift;
        low += reaches[i];
        high += reaches[i];
        let together = Infinity;
        if (i > from && i + 1 < to) {
          together = estimate(room(target, low, high), units[i], tail, period);
          // A head of three terms or more needs a search of its own for each sum.
          if (i > from + 1) together *= Math.max(together, 1);
        }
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
  const width = m > 1 ? spread(cut, to, m) : m;
  const origin = width < m ? phase(cut, to, m, target) : 0;
  const least = Math.max(low, 0);
  const count = to - from;
  // Guessing gets about as many steps as lattice reduction is likely to take.
  let patience =
    count > 2 && count <= MOST_TERMS ? work[0] + latticeWork[0] - 4 * count ** 3 : -Infinity;
  for (let sum = Math.floor(Math.min(target, high) / unit) * unit; sum >= least; sum -= unit) {
    // With two terms the first hit is a solution, so there is no search to limit.
    if (count > 2 && work[0] <= 0) return UNDECIDED;
    if (work[0] + latticeWork[0] < patience) {
      const verdict = solveByLattice(from, to, target);
      if (verdict !== UNDECIDED) return verdict;
      patience = -Infinity;
    }
    work[0] -= 2;
    if (width < m) sum -= unit * firstHit(mod(origin - mod(sum, m), m), unit, m, width);
    if (sum < least) break;
    const verdict = split(from, cut, to, sum, target, slack, sum - low);
    if (verdict !== DISJOINT) return verdict;
  }
  return DISJOINT;
}
