import {
  DISJOINT,
  INVALID,
  MAX_RANK,
  type Region,
  type Solver,
  UNDECIDED,
  type Verdict,
} from '@arrayborrow/contract';
import { allow, work } from './arithmetic.js';
import { solve } from './search.js';
import { fold, insert, reaches, strides } from './terms.js';

/** The first and last byte of the region that `measure` saw last. */
const bounds = /* @__PURE__ */ new Float64Array(2);

const isCount = (value: number): boolean => Number.isSafeInteger(value) && value >= 0;
const isLimit = (value: number): boolean =>
  value === Infinity || (Number.isInteger(value) && value >= 0);

/** Fills `bounds` and returns 0, or returns `INVALID`, or `DISJOINT` for an empty region. */
function measure(region: Region): Verdict {
  if (!region) return INVALID;
  const { byteOffset, shape, byteStrides, itemsize } = region;
  if (!Array.isArray(shape) || !Array.isArray(byteStrides)) return INVALID;
  const rank = shape.length;
  if (rank > MAX_RANK || rank !== byteStrides.length) return INVALID;
  if (!isCount(byteOffset) || !isCount(itemsize)) return INVALID;
  let empty = itemsize === 0;
  let first = byteOffset;
  let last = byteOffset + (itemsize - 1);
  for (let axis = 0; axis < rank; axis++) {
    const length: number = shape[axis];
    const stride: number = byteStrides[axis];
    if (!isCount(length) || !Number.isSafeInteger(stride)) return INVALID;
    if (length === 0) empty = true;
    if (stride < 0) first += stride * (length - 1);
    else last += stride * (length - 1);
  }
  if (empty) return DISJOINT;
  bounds[0] = first;
  bounds[1] = last;
  return first < 0 || last >= Number.MAX_SAFE_INTEGER ? INVALID : 0;
}

/** Adds a term for each axis. `own` is 1 for the first region and 0 for the second. */
function insertAxes(count: number, { shape, byteStrides }: Region, own: number): number {
  for (let axis = 0; axis < shape.length; axis++) {
    const stride = Math.abs(byteStrides[axis]);
    const reach = stride * (shape[axis] - 1);
    count = insert(count, stride, reach, reach * own);
  }
  return count;
}

function overlap(a: Region, b: Region, maxWork: number): Verdict {
  const stateA = measure(a);
  const firstA = bounds[0];
  const lastA = bounds[1];
  const stateB = measure(b);
  if (stateA === INVALID || stateB === INVALID || !isLimit(maxWork)) return INVALID;
  // Walk up from the first byte of `a` and down from the last byte of `b` until the two meet.
  const target = bounds[1] - firstA;
  const slack = lastA - bounds[0];
  if (stateA < 0 || stateB < 0 || target < 0 || slack < 0) return DISJOINT;
  let count = insertAxes(insertAxes(0, a, 1), b, 0);
  count = insert(count, 1, a.itemsize - 1, a.itemsize - 1);
  count = insert(count, 1, b.itemsize - 1, 0);
  // Folding shortens a search, but hides the forced sums that make a search needless.
  work[0] = 0;
  let moved = solve(0, count, target, slack);
  if (moved === UNDECIDED) {
    allow(maxWork);
    moved = solve(0, fold(count), target, slack);
  }
  return moved < 0 ? moved : firstA + moved;
}

function selfOverlap(region: Region, maxWork: number): Verdict {
  const state = isLimit(maxWork) ? measure(region) : INVALID;
  if (state < 0) return state;
  const { shape, byteStrides, itemsize } = region;
  const first = bounds[0];
  let count = 0;
  for (let axis = 0; axis < shape.length; axis++) {
    if (shape[axis] === 1) continue;
    const stride = Math.abs(byteStrides[axis]);
    const reach = stride * (shape[axis] - 1);
    // Neighbours along this axis touch, or an earlier axis takes the very same step.
    if (stride < itemsize || insert(count, stride, reach, reach) === count++) return first + stride;
  }
  count = insert(count, 1, itemsize - 1, itemsize - 1);
  allow(maxWork);
  // Take each axis in turn as the widest on which the two elements differ. One element has index 0
  // there and the other at least 1, and both roam over the narrower axes.
  let below = 0;
  for (let i = count - 1; i >= 0; i--) {
    const stride = strides[i];
    const reach = reaches[i];
    if (stride <= below) {
      reaches[i] = reach - stride;
      const moved = solve(i, count, below - stride, below + reach);
      if (moved !== DISJOINT) return moved < 0 ? moved : first + stride + moved;
    }
    reaches[i] = 2 * reach;
    below += reach;
  }
  return DISJOINT;
}

/**
 * The exact overlap solver. The guide "The overlap solver" explains the method.
 *
 * @example
 * ```ts
 * import { solver } from '@arrayborrow/backend-ts';
 *
 * const even = { byteOffset: 0, shape: [5], byteStrides: [16], itemsize: 8 };
 * solver.overlap(even, { ...even, byteOffset: 8 }, Infinity); // -1, which is DISJOINT
 * ```
 */
export const solver: Solver = { overlap, selfOverlap };
