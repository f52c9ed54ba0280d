/** Not `Math.random`, so that a program does the same work each time that it runs. */
let state = 1;

/** An integer from 0 up to `bound`, which is left out. */
export function randomBelow(bound: number): number {
  state = (Math.imul(state, 1_664_525) + 1_013_904_223) | 0;
  return Math.floor(((state >>> 0) / 2 ** 32) * bound);
}
