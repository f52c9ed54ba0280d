import { DEFAULT_MAX_WORK, DISJOINT, type Region, UNDECIDED } from '@arrayborrow/contract';
import fc from 'fast-check';
import { assert, assertEqual, assertVerdict } from '../assert.js';
import { type Checks, forAll } from '../check.js';
import { covers } from '../oracle/bytes.js';
import { meet, type Progression } from '../oracle/progressions.js';
import {
  atTheTop,
  between,
  closePairs,
  crowdedRegions,
  LAST_BYTE,
  regionAt,
  shifted,
  smallRegions,
  sparseRegions,
  vastRegions,
} from '../regions.js';
import { straightSlopes, threeSlopes, wrappingSlopes } from '../slopes.js';
import { checkPair, checkSelf } from './solver.js';

/** Progressions inside `0..size`, many of them long. */
function slicesOf(size: number): fc.Arbitrary<Progression> {
  const starts = fc.oneof(between(0, Math.min(size - 1, 6)), between(0, size - 1));
  const steps = fc.oneof(fc.constant(1), between(1, 7), between(1, Math.ceil(Math.sqrt(size))));
  return fc.tuple(starts, steps, between(1, 6)).map(([start, step, quarters]) => {
    const most = Math.ceil((size - start) / step);
    return { start, step, length: Math.ceil(most * Math.min(quarters / 4, 1)) };
  });
}

/** Pairs of slices, one progression an axis, of a row-major parent of up to 2^52 bytes. */
function slicedParents(): fc.Arbitrary<{ a: Region; b: Region; overlap: boolean }> {
  const axesOf = (rank: number) => {
    const axis = between(2, Math.floor(2 ** (48 / rank))).chain((size) =>
      fc.tuple(fc.constant(size), slicesOf(size), slicesOf(size), fc.boolean()),
    );
    return fc.array(axis, { minLength: rank, maxLength: rank });
  };
  return fc.tuple(between(1, 8).chain(axesOf), between(1, 16)).map(([axes, itemsize]) => {
    const slice = (which: 1 | 2): Region => {
      let stride = itemsize;
      let first = 0;
      const sliced = axes.map((axis) => {
        const { start, step, length } = axis[which];
        const inner = stride;
        first += start * inner;
        stride *= axis[0];
        return [length, (axis[3] && which === 1 ? -step : step) * inner] as const;
      });
      return regionAt(first, sliced.reverse(), itemsize);
    };
    return { a: slice(1), b: slice(2), overlap: axes.every(([, one, other]) => meet(one, other)) };
  });
}

/** The solver, asked directly about numbers that 32 bits or a double cannot hold. */
export const large: Checks = {
  'offsets around 2^31, 2^32 and 2^52 are exact'({ backend, seed }) {
    const bases = fc.tuple(fc.constantFrom(2 ** 31, 2 ** 32, 2 ** 33, 2 ** 52), between(0, 300));
    forAll(seed, 500, fc.tuple(closePairs(smallRegions()), bases), ([[a, b], [base, back]]) => {
      checkPair(backend, [shifted(a, base - back), shifted(b, base - back)]);
      checkSelf(backend, shifted(a, base - back));
    });
  },

  'regions 2^32 bytes apart do not alias'({ backend }) {
    const low = regionAt(8, [[2, 2 ** 33]], 8);
    assertEqual(backend.overlap(low, regionAt(8 + 2 ** 32, [], 8), DEFAULT_MAX_WORK), DISJOINT);
    assertEqual(backend.selfOverlap(regionAt(0, [[3, 2 ** 32]], 8), DEFAULT_MAX_WORK), DISJOINT);
  },

  'strides up to 2^48 are exact, up to the last byte there is'({ backend, seed }) {
    forAll(seed, 1500, closePairs(vastRegions()).map(atTheTop), (pair) => {
      checkPair(backend, pair);
      checkSelf(backend, pair[0]);
    });
  },

  'regions that each span almost 2^53 bytes are exact'({ backend, seed }) {
    // Between them they reach past 2^53, where a double holds only every other integer.
    const stretch = (region: Region, stride: number): Region => ({
      ...region,
      shape: [...region.shape, 2],
      byteStrides: [...region.byteStrides, stride],
    });
    const pairs = fc.oneof(closePairs(smallRegions()), closePairs(sparseRegions()));
    forAll(seed, 400, fc.tuple(pairs, between(0, 9)), ([[a, b], difference]) => {
      const stride = LAST_BYTE - 2 ** 24 - 1;
      const pair = atTheTop([stretch(a, stride), stretch(b, stride - difference)]);
      checkPair(backend, pair);
      checkSelf(backend, pair[0]);
    });
  },

  'long progressions whose strides multiply past 2^53 are exact'({ backend, seed }) {
    const steps = fc.oneof(between(2 ** 24, 2 ** 28), between(2 ** 28, 2 ** 44));
    const values = fc.tuple(steps, steps, between(2 ** 50, 2 ** 52), between(-1, 1));
    forAll(seed, 1000, values, ([stepA, stepB, near, miss]) => {
      const through = (point: number, step: number): Progression => {
        const start = point % step;
        return { start, step, length: Math.floor((LAST_BYTE - start) / step) };
      };
      const [one, other] = [through(near, stepA), through(near + miss, stepB)];
      const [a, b] = [one, other].map(({ start, step, length }) =>
        regionAt(start, [[length, step]], 1),
      );
      const isShared = (start: number): boolean =>
        [one, other].every((each) => meet(each, { start, step: 1, length: 1 }));
      assertVerdict(backend.overlap(a, b, DEFAULT_MAX_WORK), meet(one, other), isShared, [a, b]);
    });
  },

  'slices of one vast parent are exact and never undecided'({ backend, seed }) {
    forAll(seed, 1500, slicedParents(), ({ a, b, overlap }) => {
      const isShared = (byte: number): boolean => covers(a, byte) && covers(b, byte);
      assertVerdict(backend.overlap(a, b, DEFAULT_MAX_WORK), overlap, isShared, [a, b]);
      assertEqual(backend.selfOverlap(a, DEFAULT_MAX_WORK), DISJOINT, a);
    });
  },

  'a diagonal misses the odd columns of the even rows, at any size'({ backend }) {
    for (const n of [100, 10_000, 10 ** 6, 2 ** 24, 3 * 10 ** 7]) {
      const diagonal = regionAt(0, [[n, 8 * (n + 1)]], 8);
      const grid = regionAt(
        8,
        [
          [n / 2, 16 * n],
          [n / 4, 32],
        ],
        8,
      );
      assertEqual(backend.overlap(diagonal, grid, DEFAULT_MAX_WORK), DISJOINT, { n });
      assertEqual(backend.overlap(grid, diagonal, DEFAULT_MAX_WORK), DISJOINT, { n });
    }
  },

  'slopes and bands against stepped grids are exact and never undecided'({ backend, seed }) {
    const cases = fc.oneof({ arbitrary: straightSlopes(48), weight: 7 }, wrappingSlopes(48));
    forAll(seed, 2000, cases, ({ slope, grid, overlap }) => {
      const isShared = (byte: number): boolean => covers(slope, byte) && covers(grid, byte);
      for (const [a, b] of [
        [slope, grid],
        [grid, slope],
      ]) {
        assertVerdict(backend.overlap(a, b, DEFAULT_MAX_WORK), overlap, isShared, [a, b]);
      }
    });
  },

  'the self-overlap of three slopes is exact and never undecided'({ backend, seed }) {
    forAll(seed, 300, threeSlopes(), ({ region, selfOverlap }) => {
      const verdict = backend.selfOverlap(region, DEFAULT_MAX_WORK);
      assertEqual(verdict >= 0 || verdict, selfOverlap || DISJOINT, region);
    });
  },

  'up to six unrelated strides are never undecided'({ backend, seed }) {
    forAll(seed, 500, crowdedRegions(6), ([region, byte]) => {
      const ask = (at: number): number =>
        backend.overlap(region, regionAt(at, [], 1), DEFAULT_MAX_WORK);
      assertEqual(ask(byte), byte, region);
      assert(ask(byte + 1) !== UNDECIDED, 'The next byte is undecided', [region, byte]);
      assert(
        backend.selfOverlap(region, DEFAULT_MAX_WORK) !== UNDECIDED,
        'Its self-overlap is undecided',
        region,
      );
    });
  },
};
