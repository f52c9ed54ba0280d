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
