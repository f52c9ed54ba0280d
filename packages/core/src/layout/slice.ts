import type { Region } from '@arrayborrow/contract';
import { indexOf, integer } from '../base/arguments.js';
import { LayoutError } from '../base/errors.js';
import { show } from '../base/text.js';
import type { Axes } from './rank.js';

/** A range along one axis, with Python's meaning: `stop` is excluded and -1 is the last index. */
export interface SliceRange {
  /** The first index. By default, the end of the axis that `step` leads away from. */
  readonly start?: number | null | undefined;
  /** The index to stop before. By default the range runs to the end. */
  readonly stop?: number | null | undefined;
  /** The distance between indices: 1 by default, and never 0. */
  readonly step?: number | null | undefined;
}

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

const BOUND = /^[+-]?\d+$/;

function parseRange(spec: unknown): (number | undefined)[] {
  if (typeof spec === 'string') {
    const parts = spec.split(':', 4).map((part) => part.trim());
    if (parts.length > 1 && parts.length < 4 && parts.every((part) => !part || BOUND.test(part))) {
      return parts.map((part) => (part ? Number(part) + 0 : undefined));
    }
  } else if (Object.prototype.toString.call(spec) === '[object Object]') {
    const { start, stop, step, ...others } = spec as SliceRange;
    if (Object.keys(others).length === 0) {
      return [start, stop, step].map((part) =>
        part === undefined || part === null ? undefined : integer(part, 'A slice bound'),
      );
    }
  }
  throw new LayoutError(
    `Cannot slice by ${show(spec)}. Use an integer, 'start:stop:step', { start, stop, step }, '...' or null.`,
  );
}

/** The first index, step and number of indices that a range takes from an axis. */
function resolveRange(spec: unknown, length: number): [first: number, step: number, count: number] {
  const [start, stop, step = 1] = parseRange(spec);
  if (step === 0) throw new LayoutError('The step of a slice cannot be 0.');
  const low = step > 0 ? 0 : -1;
  const high = low + length;
  const clamp = (bound: number): number =>
    Math.min(Math.max(bound < 0 ? bound + length : bound, low), high);
  const first = start === undefined ? (step > 0 ? low : high) : clamp(start);
  const last = stop === undefined ? (step > 0 ? high : low) : clamp(stop);
  const distance = step > 0 ? last - first : first - last;
  return [first, step, distance > 0 ? Math.floor((distance - 1) / Math.abs(step)) + 1 : 0];
}

/** NumPy's basic indexing. */
export function sliceRegion(region: Region, specs: readonly unknown[]): Region {
  const rank = region.shape.length;
  const ellipses = specs.filter((spec) => spec === '...').length;
  const named = specs.filter((spec) => spec !== null).length - ellipses;
  if (ellipses > 1) throw new LayoutError("A slice can have only one '...'.");
  if (named > rank) throw new LayoutError(`Cannot slice ${named} axes of a view of rank ${rank}.`);

  const shape: number[] = [];
  const byteStrides: number[] = [];
  let { byteOffset } = region;
  let axis = 0;
  const keep = (length: number, stride: number): void => {
    shape.push(length);
    byteStrides.push(stride);
  };
  for (const spec of ellipses ? specs : [...specs, '...']) {
    if (spec === null) {
      keep(1, 0);
    } else if (spec === '...') {
      for (const end = axis + rank - named; axis < end; axis++) {
        keep(region.shape[axis], region.byteStrides[axis]);
      }
    } else {
      const length = region.shape[axis];
      const stride = region.byteStrides[axis];
      if (typeof spec === 'number') {
        byteOffset += indexOf(spec, axis, length) * stride;
      } else {
        const [first, step, count] = resolveRange(spec, length);
        byteOffset += first * stride;
        keep(count, count > 1 ? stride * step + 0 : stride);
      }
      axis++;
    }
  }
  // The strides of an empty view are unchecked, so its offset stays where it is known to be sound.
  if (shape.includes(0) || region.itemsize === 0) byteOffset = region.byteOffset;
  return { byteOffset, shape, byteStrides, itemsize: region.itemsize };
}

/** The indices from `start` up to `stop` along one axis. Both are already in range. */
export function rangeOfAxis(region: Region, axis: number, start: number, stop: number): Region {
  const { byteOffset, byteStrides, itemsize } = region;
  const shape = region.shape.with(axis, stop - start);
  const skipped = shape.includes(0) || itemsize === 0 ? 0 : start * byteStrides[axis];
  return { byteOffset: byteOffset + skipped, shape, byteStrides, itemsize };
}
