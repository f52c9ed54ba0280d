// Diagonals, bands and other slopes laid across row-major parents, with their answers.
import type { Region } from '@arrayborrow/contract';
import fc from 'fast-check';
import { lineMeets, meet, type Progression } from './oracle/progressions.js';
import { between, regionAt } from './regions.js';

/** A slope and a stepped grid of one parent, and whether they share an element. */
export interface SlopeCase {
  readonly slope: Region;
  readonly grid: Region;
  readonly overlap: boolean;
}

interface Parent {
  readonly shape: number[];
  readonly strides: number[];
  readonly itemsize: number;
  readonly cuts: Progression[];
}

const ITEMSIZES = [1, 2, 3, 4, 8, 8, 16];

const dot = (one: readonly number[], other: readonly number[]): number =>
  one.reduce((sum, value, i) => sum + value * other[i], 0);

/** Stepped slices of `0..size`, most of them to its end. */
function cutsOf(size: number): fc.Arbitrary<Progression> {
  const steps = fc.oneof(fc.constantFrom(1, 2, 2, 4, 6), between(1, 12), between(1, 1000));
  const starts = fc.oneof(between(0, 3), between(0, 11), between(0, size - 1));
  return fc.tuple(starts, steps, between(1, 8)).map(([start, step, quarters]) => {
    const most = Math.ceil((size - start) / step);
    return { start, step, length: Math.ceil(most * Math.min(quarters / 4, 1)) };
  });
}

/** Parents of two to four axes and up to `2 ** bits` elements, each with one stepped slice. */
function parents(bits: number): fc.Arbitrary<Parent> {
  const shapes = fc.tuple(fc.constantFrom(2, 2, 3, 3, 4), between(0, 12)).chain(([rank, less]) => {
    const longest = Math.max(Math.floor(2 ** ((bits - less * 2) / rank)), 24);
    const sizes = between(longest >> 1, longest);
    const square = sizes.map((size) => Array<number>(rank).fill(size));
    return fc.oneof(square, fc.array(sizes, { minLength: rank, maxLength: rank }));
  });
  return shapes.chain((shape) =>
    fc.tuple(fc.constantFrom(...ITEMSIZES), ...shape.map(cutsOf)).map(([itemsize, ...cuts]) => {
      const strides = shape.map((_, axis) =>
        shape.slice(axis + 1).reduce((a, b) => a * b, itemsize),
      );
      return { shape, strides, itemsize, cuts };
    }),
  );
}

function gridOf({ strides, itemsize, cuts }: Parent): Region {
  const starts = cuts.map(({ start }) => start);
  const axes = cuts.map(({ step, length }, axis) => [length, step * strides[axis]] as const);
  return regionAt(dot(starts, strides), axes, itemsize);
}

/** Straight lines that stay inside the parent, alone or side by side as a band. */
export function straightSlopes(bits: number): fc.Arbitrary<SlopeCase> {
  const rise = fc.oneof(fc.constantFrom(1, 1, -1), between(-3, 3), between(-40, 40));
  const axis = fc.tuple(rise, between(0, 5), fc.constantFrom(0, 0, 0, 0.3));
  const bands = fc.tuple(fc.constantFrom(1, 1, 2, 3, 6), between(1, 4), between(0, 3));
  const values = fc.tuple(parents(bits), fc.array(axis, { minLength: 4, maxLength: 4 }), bands);
  return values.map(([parent, axes, [lines, spacing, beside]]) => {
    const { shape, strides, itemsize, cuts } = parent;
    const direction = shape.map((_, i) => axes[i][0] || Number(i === 0));
    const gap = shape.map((_, i) => (i === beside % shape.length ? spacing : 0));
    const count = Math.min(lines, Math.floor(shape[beside % shape.length] / 4 / spacing) || 1);
    const room = shape.map((size, i) => size - 1 - (count - 1) * gap[i]);
    const inset = room.map((most, i) => Math.min(axes[i][1] + Math.floor(axes[i][2] * most), most));
    const start = inset.map((each, i) => (direction[i] < 0 ? room[i] - each : each));
    const fits = direction.map((step, i) => (step ? (room[i] - inset[i]) / Math.abs(step) : 1 / 0));
    const length = Math.floor(Math.min(...fits)) + 1;
    const slope = {
      byteOffset: dot(start, strides),
      shape: [length, count],
      byteStrides: [dot(direction, strides), dot(gap, strides)],
      itemsize,
    };
    const starts = Array.from({ length: count }, (_, k) => start.map((at, i) => at + k * gap[i]));
    const overlap = starts.some((each) => lineMeets(each, direction, length, cuts));
    return { slope, grid: gridOf(parent), overlap };
  });
}

/** Stepped slices of the flattened parent, which wrap round its edges. Each element is looked up. */
export function wrappingSlopes(bits: number): fc.Arbitrary<SlopeCase> {
  const values = fc.tuple(parents(bits), between(0, 9), between(1, 3), between(-2000, 2000));
  return values.map(([parent, first, rows, drift]) => {
    const { shape, strides, itemsize, cuts } = parent;
    const step = Math.abs((rows * strides[0]) / itemsize + drift) || 1;
    const length = Math.min(Math.ceil(((shape[0] * strides[0]) / itemsize - first) / step), 5000);
    const isInGrid = (byte: number): boolean =>
      cuts.every((cut, axis) => {
        const index = Math.floor(byte / strides[axis]) % shape[axis];
        return (
          index % cut.step === cut.start % cut.step &&
          meet(cut, { start: index, step: 1, length: 1 })
        );
      });
    const bytes = Array.from({ length }, (_, t) => (first + t * step) * itemsize);
    const slope = regionAt(bytes[0], [[length, step * itemsize]], itemsize);
    return { slope, grid: gridOf(parent), overlap: bytes.some(isInGrid) };
  });
}

/**
 * Regions whose three axes run along three slopes of a matrix too wide for them to wrap. Up to a
 * factor, just one combination of the slopes comes back to its start, so the region overlaps itself
 * exactly when each axis is long enough for its part in that combination.
 */
export function threeSlopes(): fc.Arbitrary<{ region: Region; selfOverlap: boolean }> {
  const slopes = fc.tuple(between(1, 90), between(-90, 90), fc.constantFrom(0, 1, 1, 1, 500));
  const gcd = (a: number, b: number): number => (b === 0 ? a : gcd(b, a % b));
  const values = fc.tuple(slopes, slopes, slopes, between(10 ** 7, 2 * 10 ** 7), between(1, 8));
  return values
    .map(([a, b, c, width, itemsize]) => {
      const cross = (u: number[], v: number[]): number => Math.abs(u[0] * v[1] - u[1] * v[0]);
      return { axes: [a, b, c], parts: [cross(b, c), cross(c, a), cross(a, b)], width, itemsize };
    })
    .filter(({ parts }) => !parts.includes(0))
    .map(({ axes, parts, width, itemsize }) => {
      const lengths = axes.map(([, , extra], i) => parts[i] / parts.reduce(gcd) + extra);
      const strides = axes.map(([down, across]) => (down * width + across) * itemsize);
      const region = { byteOffset: 0, shape: lengths, byteStrides: strides, itemsize };
      return { region, selfOverlap: axes.every(([, , extra]) => extra > 0) };
    });
}
