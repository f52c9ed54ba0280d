// Answers for regions too large to list, found with the Chinese remainder theorem in BigInt.

/** The `length` numbers `start`, `start + step`, ..., with `step` and `length` at least 1. */
export interface Progression {
  readonly start: number;
  readonly step: number;
  readonly length: number;
}

/** `[g, x]` with `g` the gcd of `a` and `b`, and `a * x` congruent to `g` modulo `b`. */
function bezout(a: bigint, b: bigint): [bigint, bigint] {
  let [x, nextX] = [1n, 0n];
  while (b > 0n) [a, b, x, nextX] = [b, a % b, nextX, x - (a / b) * nextX];
  return [a, x];
}

/** Whether some number is in both. */
export function meet(one: Progression, other: Progression): boolean {
  const parts = ({ start, step, length }: Progression): bigint[] =>
    [start, step, length].map(BigInt);
  const [[startA, stepA, lengthA], [startB, stepB, lengthB]] = [parts(one), parts(other)];
  const [gcd, inverse] = bezout(stepA, stepB);
  if ((startB - startA) % gcd !== 0n) return false;
  const period = (stepA / gcd) * stepB;
  const common = startA + stepA * inverse * ((startB - startA) / gcd);
  const floor = BigInt(Math.max(one.start, other.start));
  const least = floor + ((((common - floor) % period) + period) % period);
  return least < startA + stepA * lengthA && least < startB + stepB * lengthB;
}

/**
 * Whether the line of `length` points `start + t * direction` has a point in `grid`, which has one
 * progression for each axis. Each axis allows only a progression of `t`, and those are intersected.
 */
export function lineMeets(
  start: readonly number[],
  direction: readonly number[],
  length: number,
  grid: readonly Progression[],
): boolean {
  // The values of `t` that are left are `first + k * period`, for `0 <= k < count`.
  let [first, period, count] = [0n, 1n, BigInt(length)];
  for (const [axis, allowed] of grid.entries()) {
    const [step, span] = [BigInt(allowed.step), BigInt((allowed.length - 1) * allowed.step)];
    let slope = BigInt(direction[axis]) * period;
    let offset = BigInt(start[axis] - allowed.start) + BigInt(direction[axis]) * first;
    if (slope < 0n) [slope, offset] = [-slope, span - offset];
    // Now `offset + k * slope` must be a multiple of `step` from 0 to `span`.
    const [gcd, inverse] = bezout(slope, step);
    if (offset % gcd !== 0n || offset > span || (slope === 0n && offset < 0n)) return false;
    if (slope === 0n) continue;
    const every = step / gcd;
    const from = offset < 0n ? (slope - 1n - offset) / slope : 0n;
    const least = from + ((((-inverse * (offset / gcd) - from) % every) + every) % every);
    const inside = (span - offset) / slope;
    const most = inside < count ? inside : count - 1n;
    if (least > most) return false;
    [first, period, count] = [first + least * period, period * every, (most - least) / every + 1n];
  }
  return true;
}
