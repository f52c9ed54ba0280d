import type { Region } from '@arrayborrow/contract';
import { indexOf } from '../base/arguments.js';
import { LayoutError } from '../base/errors.js';
import type { Axes } from './rank.js';
import { parseRange, type SliceRange } from './slice-range.js';
import { badSliceError } from './slice-spelling.js';

/**
 * What to take from one axis: an integer drops the axis, `'start:stop:step'` or a {@link SliceRange}
 * keeps part of it, `'...'` stands for all the axes not named, and `null` adds an axis of length 1.
 */
export type SliceSpec = number | string | SliceRange | null;

/** The rank of a view of rank `R` after slicing by `Specs`. */
export type SlicedRank<R extends number, Specs extends readonly unknown[]> = number extends
  | R
  | Specs['length']
  ? number
  : AfterSpecs<Axes<R>, [], Specs>;

type AfterSpecs<Left, Kept extends unknown[], Specs> = Specs extends readonly [
  infer Spec,
  ...infer Rest,
]
  ? [Spec] extends [null]
    ? AfterSpecs<Left, [...Kept, 1], Rest>
    : [Spec] extends [number]
      ? AfterSpecs<Left extends [unknown, ...infer Others] ? Others : [], Kept, Rest>
      : [Spec] extends [string | SliceRange]
        ? AfterSpecs<Left, Kept, Rest>
        : number
  : Left extends unknown[]
    ? Extract<[...Kept, ...Left]['length'], number>
    : never;

/** Testing the type first keeps the comparison to strings, which engines then inline. */
function isEllipsis(spec: unknown): boolean {
  return typeof spec === 'string' && spec === '...';
}

/** A bound of a range as an index from `low` to `low + length`. */
function clamp(bound: number, low: number, length: number): number {
  return Math.min(Math.max(bound < 0 ? bound + length : bound, low), low + length);
}

/** NumPy's basic indexing. */
export function sliceRegion(region: Region, specs: readonly unknown[]): Region {
  const rank = region.shape.length;
  let ellipses = 0;
  let added = 0;
  let dropped = 0;
  for (const spec of specs) {
    if (typeof spec === 'number') dropped++;
    else if (spec === null) added++;
    else if (isEllipsis(spec)) ellipses++;
  }
  const named = specs.length - added - ellipses;
  if (ellipses > 1) throw new LayoutError("A slice can have only one '...'.");
  if (named > rank) throw new LayoutError(`Cannot slice ${named} axes of a view of rank ${rank}.`);

  // An array that grew by `push` would have room for 17 numbers.
  const shape: number[] = new Array(rank + added - dropped);
  const byteStrides: number[] = new Array(shape.length);
  let { byteOffset } = region;
  let isEmpty = region.itemsize === 0;
  let axis = 0;
  let kept = 0;
  for (let at = 0; at < specs.length || axis < rank; at++) {
    const spec = at < specs.length ? specs[at] : '...';
    if (typeof spec === 'number') {
      byteOffset += indexOf(spec, axis, region.shape[axis]) * region.byteStrides[axis++];
    } else if (spec === null) {
      shape[kept] = 1;
      byteStrides[kept++] = 0;
    } else if (isEllipsis(spec)) {
      for (const end = axis + rank - named; axis < end; axis++) {
        isEmpty ||= region.shape[axis] === 0;
        shape[kept] = region.shape[axis];
        byteStrides[kept++] = region.byteStrides[axis];
      }
    } else {
      const range = parseRange(spec);
      if (!range) throw badSliceError(spec, specs);
      const { start, stop, step = 1 } = range;
      if (step === 0) throw new LayoutError('The step of a slice cannot be 0.');
      const length = region.shape[axis];
      const stride = region.byteStrides[axis++];
      const low = step > 0 ? 0 : -1;
      const first = start === undefined ? (step > 0 ? 0 : length - 1) : clamp(start, low, length);
      const last = stop === undefined ? (step > 0 ? length : -1) : clamp(stop, low, length);
      const distance = step > 0 ? last - first : first - last;
      const count = distance > 0 ? Math.floor((distance - 1) / Math.abs(step)) + 1 : 0;
      byteOffset += first * stride;
      isEmpty ||= count === 0;
      shape[kept] = count;
      byteStrides[kept++] = count > 1 ? stride * step + 0 : stride;
    }
  }
  // The strides of an empty view are unchecked, so its offset stays where it is known to be sound.
  if (isEmpty) byteOffset = region.byteOffset;
  return { byteOffset, shape, byteStrides, itemsize: region.itemsize };
}

/** The indices from `start` up to `stop` along one axis. Both are already in range. */
export function rangeOfAxis(region: Region, axis: number, start: number, stop: number): Region {
  const { byteOffset, byteStrides, itemsize } = region;
  const shape = region.shape.with(axis, stop - start);
  const skipped = shape.includes(0) || itemsize === 0 ? 0 : start * byteStrides[axis];
  return { byteOffset: byteOffset + skipped, shape, byteStrides, itemsize };
}
