// Random regions, and the views that lay them over a buffer.
import type { Region } from '@arrayborrow/contract';
import type { NdView } from '@arrayborrow/core';
import fc from 'fast-check';
import type { Api } from './check.js';
import { bytesOf, extentOf } from './oracle/bytes.js';

/** The last byte that a region may cover. */
export const LAST_BYTE = 2 ** 53 - 2;

/** Whole numbers from `min` to `max`, evenly spread. fast-check would favour the ends. */
export function between(min: number, max: number): fc.Arbitrary<number> {
  return fc.noBias(fc.integer({ min, max }));
}

/** A buffer just long enough for the regions. */
export function bufferFor(...regions: Region[]): ArrayBuffer {
  return new ArrayBuffer(Math.max(...regions.map((region) => extentOf(region)[1])));
}

/** The view of `region` over `buffer`, with a raw dtype. */
export function viewOf(api: Api, buffer: ArrayBuffer, region: Region): NdView {
  const { byteOffset, shape, byteStrides, itemsize } = region;
  return api.view(buffer, { dtype: `V${itemsize}`, shape, byteStrides, byteOffset });
}

/** The region with these `[length, stride]` axes whose lowest byte is `first`. */
export function regionAt(
  first: number,
  axes: readonly (readonly [number, number])[],
  itemsize: number,
): Region {
  const shape = axes.map(([length]) => length);
  const byteStrides = axes.map(([, stride]) => stride);
  const [lowest] = extentOf({ byteOffset: 0, shape, byteStrides, itemsize });
  return { byteOffset: first - lowest, shape, byteStrides, itemsize };
}

/** The same region, `distance` bytes further on. */
export function shifted(region: Region, distance: number): Region {
  return { ...region, byteOffset: region.byteOffset + distance };
}

function regions(
  maxRank: number,
  lengths: fc.Arbitrary<number>,
  strides: fc.Arbitrary<number>,
  itemsizes: fc.Arbitrary<number>,
): fc.Arbitrary<Region> {
  const axes = fc.array(fc.tuple(lengths, strides), { maxLength: maxRank, size: 'max' });
  return fc.tuple(between(0, 40), axes, itemsizes).map((parts) => regionAt(...parts));
}

/** Regions within the first 2,048 bytes, with empty, repeated, reversed and unaligned axes. */
export function smallRegions(): fc.Arbitrary<Region> {
  const lengths = fc.oneof({ arbitrary: between(1, 5), weight: 24 }, fc.constant(0));
  const strides = fc.oneof(
    between(-90, 90),
    between(-6, 6).map((step) => step * 8),
  );
  return regions(4, lengths, strides, fc.constantFrom(1, 1, 2, 3, 4, 8, 16));
}

/** Regions of long axes and thin items, on which a solver has to search. */
export function sparseRegions(): fc.Arbitrary<Region> {
  const nearMultiples = fc.tuple(between(1, 9), between(-2, 2)).map(([k, off]) => k * 997 + off);
  const strides = fc.oneof(
    between(-20000, 20000),
    nearMultiples,
    between(1, 60).map((k) => k * 210),
  );
  return fc.oneof(
    regions(2, between(2, 60), strides, between(1, 3)),
    regions(3, between(12, 18), strides, fc.constant(1)),
    regions(7, between(2, 3), strides, between(1, 2)),
  );
}

/** Stepped slices of any reshape of one array of 1,440 elements. Many of their axes form runs. */
export function reshapedRegions(): fc.Arbitrary<Region> {
  const FACTORS = [2, 2, 2, 2, 2, 3, 3, 5];
  const places = fc.tuple(...FACTORS.map(() => between(0, 4)));
  const cut = fc.tuple(fc.constantFrom(0, 0, 1, 2), fc.constantFrom(1, 1, 2, 3), between(1, 12));
  const cuts = fc.array(cut, { minLength: 5, maxLength: 5 });
  return fc.tuple(places, cuts).map(([axisOf, slices]) => {
    let [first, stride] = [0, 2];
    const axes = slices.map(([skip, step, most], axis) => {
      const size = FACTORS.reduce(
        (product, factor, i) => product * (axisOf[i] === axis ? factor : 1),
        1,
      );
      const [start, inner] = [skip % size, stride];
      first += start * inner;
      stride *= size;
      return [Math.min(most, Math.ceil((size - start) / step)), step * inner] as const;
    });
    return regionAt(first, axes, 2);
  });
}

/** Regions of few elements with strides up to 2^50, near multiples of one another. */
export function vastRegions(): fc.Arbitrary<Region> {
  const nearMultiples = fc
    .tuple(between(-8, 8), between(-9, 9))
    .map(([k, off]) => k * (2 ** 45 - 1) + off);
  const strides = fc.oneof(between(-(2 ** 48), 2 ** 48), nearMultiples, between(-40, 40));
  return fc.oneof(
    regions(3, between(2, 6), strides, between(1, 8)),
    regions(1, between(12, 16), strides, between(1, 8)),
  );
}

/**
 * A region with unrelated strides and about as many elements as its range has bytes, which is where
 * guessing does worst, and one byte that it covers.
 */
export function crowdedRegions(mostAxes: number): fc.Arbitrary<[Region, number]> {
  return fc.tuple(between(3, mostAxes), between(20, 48)).chain(([rank, bits]) => {
    const longest = Math.ceil(2 ** (bits / rank + 1));
    const widest = Math.floor(2 ** bits / longest);
    const axis = fc.tuple(between(2, longest), between(-widest, widest), between(0, longest));
    return fc.array(axis, { minLength: rank, maxLength: rank }).map((axes): [Region, number] => {
      const region = regionAt(
        0,
        axes.map(([length, stride]) => [length, stride]),
        1,
      );
      const moved = axes.reduce((sum, [length, stride, at]) => sum + (at % length) * stride, 0);
      return [region, region.byteOffset + moved];
    });
  });
}

/**
 * Pairs moved so that a byte of one lies on, or within a few bytes of, a byte of the other. Pairs
 * placed at random would nearly all be far apart.
 */
export function closePairs(each: fc.Arbitrary<Region>): fc.Arbitrary<[Region, Region]> {
  const index = between(0, 2 ** 20);
  return fc.tuple(each, each, index, index, between(-5, 5)).map(([a, b, i, j, miss]) => {
    const [inA, inB] = [bytesOf(a), bytesOf(b)];
    const distance = (inA[i % inA.length] ?? 0) - (inB[j % inB.length] ?? 0) + miss;
    return distance < 0 ? [shifted(a, -distance), b] : [a, shifted(b, distance)];
  });
}

/** The same pair, moved up until one of them ends on {@link LAST_BYTE}. */
export function atTheTop([a, b]: readonly [Region, Region]): [Region, Region] {
  const distance = LAST_BYTE + 1 - Math.max(extentOf(a)[1], extentOf(b)[1]);
  return [shifted(a, distance), shifted(b, distance)];
}
