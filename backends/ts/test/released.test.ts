// A borrow that a released version granted must still be granted. So whatever a released solver
// decides within some limit, this solver decides within the same limit.
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { DEFAULT_MAX_WORK, type Region, type Solver, UNDECIDED } from '@arrayborrow/contract';
import fc from 'fast-check';
import { beforeAll, describe, expect, test } from 'vitest';
import { RELEASED, releasedCore } from '../../../scripts/release/released.mjs';
import { solver } from '../src/solver/index.js';

type Question = (solver: Solver, maxWork: number) => number;

const between = (min: number, max: number) => fc.noBias(fc.integer({ min, max }));

/** Regions with unrelated strides, of about `2 ** bits` bytes each. */
function regions(rank: number, longest: number, bits: number): fc.Arbitrary<Region> {
  const each = { minLength: rank, maxLength: rank };
  return fc.record({
    byteOffset: between(0, 2 ** (bits - 2)),
    shape: fc.array(between(2, longest), each),
    byteStrides: fc.array(between(1, Math.ceil(2 ** bits / longest)), each),
    itemsize: fc.constant(1),
  });
}

/** The least limit at which `solver` decides, unless that is above the default limit. */
function leastLimit(ask: Question, solver: Solver): number | undefined {
  let [low, high] = [0, DEFAULT_MAX_WORK];
  if (ask(solver, high) === UNDECIDED) return undefined;
  while (low < high) {
    const middle = (low + high) >> 1;
    if (ask(solver, middle) === UNDECIDED) low = middle + 1;
    else high = middle;
  }
  return low;
}

describe.each(RELEASED)('what %s decided is still decided', { timeout: 120_000 }, (commit) => {
  let released: Solver;
  beforeAll(async () => {
    const entry = join(releasedCore(commit), '../backend-ts/dist/index.js');
    released = (await import(pathToFileURL(entry).href)).solver;
  }, 300_000);

  /** Compares the two solvers, and requires that many of the questions needed a long search. */
  function compare(questions: fc.Arbitrary<Question>): void {
    let long = 0;
    const property = fc.property(questions, (ask) => {
      const least = leastLimit(ask, released);
      if (least === undefined) return;
      if (least > 1000) long++;
      for (const maxWork of [least, DEFAULT_MAX_WORK]) {
        // Any shared byte will do, so they all count as byte 0.
        expect(Math.min(ask(solver, maxWork), 0)).toBe(Math.min(ask(released, maxWork), 0));
      }
    });
    fc.assert(property, { seed: 1, numRuns: 150, endOnFailure: true });
    expect(long).toBeGreaterThan(15);
  }

  test.each([
    [2, 300, 26],
    [3, 20, 22],
    [5, 5, 18],
    [6, 3, 18],
    [8, 2, 14],
  ])('two regions of rank %i', (rank, longest, bits) => {
    const each = regions(rank, longest, bits);
    compare(
      fc.tuple(each, each).map(
        ([a, b]) =>
          (by, maxWork) =>
            by.overlap(a, b, maxWork),
      ),
    );
  });

  test.each([
    [4, 300, 30],
    [10, 3, 20],
  ])('one region of rank %i', (rank, longest, bits) => {
    compare(regions(rank, longest, bits).map((a) => (by, maxWork) => by.selfOverlap(a, maxWork)));
  });
});
