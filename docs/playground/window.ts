/** Chooses the part of an array that is drawn. */

const MAX_SIDE = 24;
const MAX_PLANES = 12;
const MAX_CELLS = 1200;
/** With its labels, a narrow plane takes as much room as one of this many columns. */
const MIN_WIDTH = 10;

/** The index of the element at `offset` in a row-major array of bytes. */
export function indexAt(offset: number, shape: readonly number[]): number[] {
  let rest = offset;
  return shape
    .toReversed()
    .map((length) => {
      const index = rest % length;
      rest = (rest - index) / length;
      return index;
    })
    .reverse();
}

/** At most `most` consecutive indices, from 0 if that shows `focus` and else centred on it. */
function around(focus: number, length: number, most: number): number[] {
  const count = Math.min(length, most);
  const first = focus < count ? 0 : Math.min(focus - Math.floor(count / 2), length - count);
  return Array.from({ length: count }, (_, i) => first + i);
}

/**
 * The indices to draw on each axis, which include those of `focus`. The last two axes make a plane,
 * and the others share what is left of the budget, shortest first so that short ones stay whole.
 */
export function windowOf(shape: readonly number[], focus: readonly number[]): number[][] {
  const leading = Math.max(0, shape.length - 2);
  const most = shape.map((length) => Math.min(length, MAX_SIDE));
  const plane = (most.at(-2) ?? 1) * Math.max(most.at(-1) ?? 1, MIN_WIDTH);
  let planes = Math.min(MAX_PLANES, Math.floor(MAX_CELLS / plane));
  for (const axis of [...shape.keys()].slice(0, leading).sort((i, j) => shape[i] - shape[j])) {
    most[axis] = Math.min(shape[axis], planes);
    planes = Math.floor(planes / most[axis]);
  }
  return shape.map((length, axis) => around(focus[axis], length, most[axis]));
}

/** Every index that takes one entry from each list, in row-major order. */
export function product(lists: readonly number[][]): number[][] {
  return lists.reduce<number[][]>(
    (heads, list) => heads.flatMap((head) => list.map((index) => [...head, index])),
    [[]],
  );
}
