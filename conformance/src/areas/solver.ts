import {
  DEFAULT_MAX_WORK,
  DISJOINT,
  MAX_RANK,
  type Region,
  type Solver,
} from '@arrayborrow/contract';
import fc from 'fast-check';
import { assertEqual, assertVerdict } from '../assert.js';
import { HARD_PAIR, overlapCases, selfOverlapCases } from '../cases.js';
import { type Checks, forAll } from '../check.js';
import { covers, repeatedBytes, sharedBytes } from '../oracle/bytes.js';
import { closePairs, regionAt, reshapedRegions, smallRegions, sparseRegions } from '../regions.js';
import { straightSlopes, wrappingSlopes } from '../slopes.js';

/** Holds the solver's answers for a pair, both ways round, against a list of the shared bytes. */
export function checkPair(solver: Solver, [a, b]: readonly [Region, Region]): void {
  const shared = sharedBytes(a, b);
  const isShared = (byte: number): boolean => shared.has(byte);
  assertVerdict(solver.overlap(a, b, Infinity), shared.size > 0, isShared, [a, b]);
  assertVerdict(solver.overlap(b, a, Infinity), shared.size > 0, isShared, [b, a]);
}

/** Holds the solver's answer for one region against a list of the repeated bytes. */
export function checkSelf(solver: Solver, region: Region): void {
  const repeated = repeatedBytes(region);
  const verdict = solver.selfOverlap(region, Infinity);
  assertVerdict(verdict, repeated.size > 0, (byte) => repeated.has(byte), region);
}

/** The solver, asked directly about regions of ordinary size. */
export const solver: Checks = {
  "NumPy's overlap cases get NumPy's answer at the default limit"({ backend }) {
    for (const { a, b, overlap } of overlapCases()) {
      const isShared = (byte: number): boolean => covers(a, byte) && covers(b, byte);
      assertVerdict(backend.overlap(a, b, DEFAULT_MAX_WORK), overlap, isShared, [a, b]);
      assertVerdict(backend.overlap(b, a, DEFAULT_MAX_WORK), overlap, isShared, [b, a]);
    }
  },

  'the self-overlap cases get their answer at the default limit'({ backend }) {
    for (const { view, selfOverlap } of selfOverlapCases()) {
      const verdict = backend.selfOverlap(view, DEFAULT_MAX_WORK);
      assertVerdict(verdict, selfOverlap, (byte) => repeatedBytes(view).has(byte), view);
    }
  },

  "NumPy's hard pair is disjoint"({ backend }) {
    assertEqual(backend.overlap(...HARD_PAIR, Infinity), DISJOINT);
  },

  'small regions overlap exactly when a list of their bytes says so'({ backend, seed }) {
    const pairs = fc.oneof(fc.tuple(smallRegions(), smallRegions()), closePairs(smallRegions()));
    forAll(seed, 3000, pairs, (pair) => checkPair(backend, pair));
  },

  'sparse regions overlap exactly when a list of their bytes says so'({ backend, seed }) {
    forAll(seed, 1500, closePairs(sparseRegions()), (pair) => checkPair(backend, pair));
  },

  'slices of two reshapes overlap exactly when a list of their bytes says so'({ backend, seed }) {
    const pairs = fc.tuple(reshapedRegions(), reshapedRegions());
    forAll(seed, 1500, pairs, (pair) => checkPair(backend, pair));
  },

  'slopes and grids overlap exactly when a list of their bytes says so'({ backend, seed }) {
    const isSmall = ({ shape, itemsize }: Region) => shape.reduce((a, b) => a * b, itemsize) < 5000;
    const cases = fc.oneof(straightSlopes(20), wrappingSlopes(20));
    forAll(
      seed,
      400,
      cases.filter(({ slope, grid }) => isSmall(slope) && isSmall(grid)),
      ({ slope, grid }) => {
        checkPair(backend, [slope, grid]);
        checkSelf(backend, slope);
      },
    );
  },

  'a region overlaps itself exactly when a list of its bytes has a repeat'({ backend, seed }) {
    forAll(seed, 3000, fc.oneof(smallRegions(), sparseRegions()), (region) =>
      checkSelf(backend, region),
    );
  },

  'axes of length 1 change nothing, up to the highest rank'({ backend, seed }) {
    const pad = (region: Region): Region => {
      const ones = Array<number>(MAX_RANK - region.shape.length).fill(1);
      const byteStrides = [...ones.map((_, i) => (i - 30) * 2 ** 47), ...region.byteStrides];
      return { ...region, shape: [...ones, ...region.shape], byteStrides };
    };
    forAll(seed, 100, closePairs(smallRegions()), ([a, b]) => {
      checkPair(backend, [pad(a), pad(b)]);
      checkSelf(backend, pad(a));
    });
  },

  'two regions of the highest rank with no stride in common are decided'({ backend }) {
    // Every stride is even, so even bytes never meet odd ones.
    const axes = (from: number) =>
      Array.from({ length: MAX_RANK }, (_, i) => [2, from + 4 * i] as const);
    const a = regionAt(0, axes(2), 1);
    assertEqual(backend.overlap(a, regionAt(1, axes(4), 1), DEFAULT_MAX_WORK), DISJOINT);
    const b = regionAt(1, axes(4), 2);
    // The sums of 2, 6, 10, ... miss only 4 near either end, and those of 4, 8, 12, ... miss nothing.
    const isShared = (byte: number): boolean => byte % 4 === 2 && byte <= 2 * MAX_RANK ** 2;
    assertVerdict(backend.overlap(a, b, DEFAULT_MAX_WORK), true, isShared, [a, b]);
  },

  'items of size 0 cover nothing'({ backend }) {
    const hollow = regionAt(4, [[3, 0]], 0);
    assertEqual(backend.overlap(hollow, regionAt(0, [], 16), 0), DISJOINT);
    assertEqual(backend.selfOverlap(hollow, 0), DISJOINT);
  },
};
