/** The steps left for guessing. A typed array holds any double without boxing it. */
export const work: Float64Array = /* @__PURE__ */ new Float64Array(1);

/** The steps left for lattices. They are counted apart, so a failed attempt costs no guesses. */
export const latticeWork: Float64Array = /* @__PURE__ */ new Float64Array(1);

/** Sets the steps left. No search lasts 2^52 steps, and up to that the total of both is exact. */
export function allow(maxWork: number): void {
  work[0] = latticeWork[0] = Math.min(maxWork, 2 ** 52);
}

/** `x` modulo `m`, for `-m <= x < 2 ** 53`, where it is exact. `%` on doubles is a slow call. */
export function mod(x: number, m: number): number {
  return x - Math.floor(x / m) * m;
}

/** The greatest common divisor, at one step for each division. */
export function gcd(x: number, y: number): number {
  while (y > 0) {
    work[0]--;
    const rest = mod(x, y);
    x = y;
    y = rest;
  }
  return x;
}

/**
 * The least `k >= 0` with `(start + k * step) mod m <= width`, for `0 <= start < m`. It may be
 * `Infinity` instead if `k * step` would pass `2 ** 53`, and is if there is no such `k`.
 */
export function firstHit(start: number, step: number, m: number, width: number): number {
  if (start <= width) return 0;
  work[0] -= 2;
  step = mod(step, m);
  if (step === 0) return Infinity;
  // Counting the laps round `m` before the hit is the same problem, with `step` as the modulus.
  const gap = m - start;
  const distance = gap + m * firstHit(mod(gap + width, step), m, step, width);
  return distance > Number.MAX_SAFE_INTEGER ? Infinity : Math.ceil(distance / step);
}
