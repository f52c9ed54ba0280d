import { MAX_RANK } from '@arrayborrow/contract';
import { mod, work } from './arithmetic.js';

/** Room for the axes of two regions and the bytes of their items. */
export const column = (): Float64Array => new Float64Array(2 * MAX_RANK + 2);

// The terms of the equation, largest stride first. Term `i` adds a multiple of `strides[i]` from 0
// to `reaches[i]`, and up to `owns[i]` of that is movement in the first region.
export const strides: Float64Array = /* @__PURE__ */ column();
export const reaches: Float64Array = /* @__PURE__ */ column();
export const owns: Float64Array = /* @__PURE__ */ column();

/** Moves the term at `from` to `to`, and keeps the others in order. */
export function move(from: number, to: number): void {
  const stride = strides[from];
  const reach = reaches[from];
  const own = owns[from];
  for (const step = from < to ? 1 : -1; from !== to; from += step) {
    strides[from] = strides[from + step];
    reaches[from] = reaches[from + step];
    owns[from] = owns[from + step];
  }
  strides[to] = stride;
  reaches[to] = reach;
  owns[to] = own;
}

/** Adds a term to the first `count`, or to one with the same stride. Returns the new count. */
export function insert(count: number, stride: number, reach: number, own: number): number {
  if (reach === 0) return count;
  let at = count;
  while (at > 0 && strides[at - 1] < stride) at--;
  if (at > 0 && strides[at - 1] === stride && reaches[at - 1] + reach <= Number.MAX_SAFE_INTEGER) {
    reaches[at - 1] += reach;
    owns[at - 1] += own;
    return count;
  }
  for (let i = count; i > at; i--) {
    strides[i] = strides[i - 1];
    reaches[i] = reaches[i - 1];
    owns[i] = owns[i - 1];
  }
  strides[at] = stride;
  reaches[at] = reach;
  owns[at] = own;
  return count + 1;
}

/**
 * Folds each axis into a narrower one of the same region that fills its gaps, as the rows of a
 * contiguous matrix fold into one run. Returns the new count.
 */
export function fold(count: number): number {
  for (let i = count - 1; i > 0; i--) {
    const stride = strides[i];
    for (let j = i - 1; j >= 0 && strides[j] - stride <= reaches[i]; j--) {
      work[0]--;
      if (mod(strides[j], stride) > 0) continue;
      if (reaches[i] + reaches[j] > Number.MAX_SAFE_INTEGER) continue;
      const gap = strides[j] - stride;
      const own = gap <= owns[i] ? owns[j] : 0;
      const reach = own + (gap <= reaches[i] - owns[i] ? reaches[j] - owns[j] : 0);
      owns[i] += own;
      owns[j] -= own;
      reaches[i] += reach;
      reaches[j] -= reach;
    }
  }
  let kept = 0;
  for (let i = 0; i < count; i++) kept = insert(kept, strides[i], reaches[i], owns[i]);
  return kept;
}
