import { loadBackend } from '@arrayborrow/backend-ts';
import { DEFAULT_MAX_WORK, type Region, type Solver, UNDECIDED } from '@arrayborrow/contract';
import { type BorrowConflictError, withBackend } from '@arrayborrow/core/ts';
import fc from 'fast-check';
import { assertEqual } from '../assert.js';
import { HARD_PAIR, intractablePair, overlapCases, selfOverlapCases } from '../cases.js';
import { type Api, type Checks, forAll, holding } from '../check.js';
import {
  atTheTop,
  between,
  bufferFor,
  closePairs,
  crowdedRegions,
  regionAt,
  reshapedRegions,
  shifted,
  smallRegions,
  sparseRegions,
  vastRegions,
  viewOf,
} from '../regions.js';
import { straightSlopes, wrappingSlopes } from '../slopes.js';

/** Whether these checks would compare a solver with itself, and so could not fail. */
export function hasReferenceSolver({ overlap, selfOverlap }: Solver): boolean {
  const reference = loadBackend();
  return overlap === reference.overlap && selfOverlap === reference.selfOverlap;
}

/** The least limit at which `ask` is decided, or the default limit if that is lower. */
function stepsNeeded(ask: (maxWork: number) => number): number {
  let [low, high] = [0, DEFAULT_MAX_WORK];
  if (ask(high) === UNDECIDED) return high;
  while (low < high) {
    const middle = low === 0 ? 0 : (low + high) >> 1;
    if (ask(middle) === UNDECIDED) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** Compares at the limit where the ts backend first decides and at one less, which pins its steps. */
function compare(backend: Solver, a: Region, b?: Region): void {
  const reference = loadBackend();
  const ask = (solver: Solver, maxWork: number): number =>
    b ? solver.overlap(a, b, maxWork) : solver.selfOverlap(a, maxWork);
  const steps = stepsNeeded((maxWork) => ask(reference, maxWork));
  for (const maxWork of new Set([0, Math.max(steps - 1, 0), steps, DEFAULT_MAX_WORK])) {
    assertEqual(ask(backend, maxWork), ask(reference, maxWork), { a, b, maxWork });
  }
}

/** All that a user sees on holding a read of `a` and then asking to write to `b`. */
function outcome(api: Api, a: Region, b: Region): unknown {
  const buffer = bufferFor(a, b);
  const [held, asked] = [viewOf(api, buffer, a), viewOf(api, buffer, b)];
  const overlaps = [0, 50, DEFAULT_MAX_WORK].map((maxWork) =>
    api.overlaps(held, asked, { maxWork }),
  );
  try {
    holding(held, 'readonly', () => asked.readwrite({ label: 'asked' }).release());
    return { overlaps };
  } catch (error) {
    const { name, code, message, reason, byteOffset } = error as BorrowConflictError;
    return { overlaps, name, code, message, reason, byteOffset };
  }
}

/** Regions of any rank and magnitude. No oracle could list them, but two solvers can be compared. */
function wildRegions(): fc.Arbitrary<Region> {
  return fc
    .tuple(fc.constantFrom(2, 3, 5, 16, 64), between(4, 50), between(1, 16))
    .chain(([rank, bits, lengthBits]) => {
      const longest = Math.min(2 ** lengthBits, Math.max(2 ** (52 - bits) / rank, 2));
      const widest = Math.min(2 ** bits, Math.floor(2 ** 52 / rank));
      const axis = fc.tuple(between(2, Math.floor(longest)), between(-widest, widest));
      const axes = fc.array(axis, { minLength: rank, maxLength: rank });
      return fc.tuple(between(0, widest), axes, between(1, 8)).map((parts) => regionAt(...parts));
    });
}

/** The backend against the ts backend: the same byte, step count and error, not only a right one. */
export const agreement: Checks = {
  'the reference cases get the same byte in the same number of steps'({ backend }) {
    for (const { a, b } of overlapCases()) compare(backend, a, b);
    for (const { view } of selfOverlapCases()) compare(backend, view);
  },

  'hard pairs get the same outcome at every limit'({ backend }) {
    compare(backend, ...intractablePair());
    for (let i = 0; i < 20; i++) compare(backend, HARD_PAIR[0], shifted(HARD_PAIR[1], i * 611));
  },

  'random regions get the same byte in the same number of steps'({ backend, seed }) {
    const pairs = fc.oneof(
      closePairs(reshapedRegions()),
      closePairs(sparseRegions()),
      closePairs(vastRegions()).map(atTheTop),
    );
    forAll(seed, 1000, pairs, ([a, b]) => {
      compare(backend, a, b);
      compare(backend, a);
    });
  },

  'slopes and crowded regions get the same byte in the same number of steps'({ backend, seed }) {
    const slopes = fc.oneof(straightSlopes(48), wrappingSlopes(48));
    forAll(seed, 300, slopes, ({ slope, grid }) => compare(backend, slope, grid));
    forAll(seed, 150, crowdedRegions(13), ([region, byte]) => {
      compare(backend, region, regionAt(byte + 1, [], 1));
      compare(backend, region);
    });
  },

  'regions of any rank and magnitude get the same outcome'({ backend, seed }) {
    forAll(seed, 200, fc.tuple(wildRegions(), wildRegions()), ([a, b]) => {
      compare(backend, a, b);
      compare(backend, a);
    });
  },

  'refused borrows have the same error code, byte and message'({ api, seed }) {
    const reference = withBackend(loadBackend());
    const check = ([a, b]: [Region, Region]): void =>
      assertEqual(outcome(api, a, b), outcome(reference, a, b), [a, b]);
    check(intractablePair());
    forAll(seed, 500, fc.oneof(closePairs(smallRegions()), closePairs(sparseRegions())), check);
  },
};
