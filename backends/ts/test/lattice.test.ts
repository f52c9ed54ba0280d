// Lattice reduction on its own. The solver turns to it only after guessing has failed, so small
// cases, which can be listed, would seldom reach it.
import { DISJOINT } from '@arrayborrow/contract';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { allow } from '../src/solver/arithmetic.js';
import { solveByLattice } from '../src/solver/layers.js';
import { owns, reaches, strides } from '../src/solver/terms.js';

const between = (min: number, max: number) => fc.noBias(fc.integer({ min, max }));

const sumsOf = (terms): number[] =>
  terms.reduce(
    (sums, [stride, most]) =>
      sums.flatMap((sum) => Array.from({ length: most + 1 }, (_, k) => sum + k * stride)),
    [0],
  );

const STRIDES = {
  small: between(1, 60),
  unrelated: between(1, 10 ** 5),
  vast: between(1, 2 ** 44),
  'nearly equal': between(-3, 3).map((off) => 2 ** 44 + off),
  'nearly commensurate': fc
    .tuple(between(0, 9), between(1, 4))
    .map(([k, off]) => k * 10 ** 9 + off),
};

test.each(Object.entries(STRIDES))(
  '%s strides get the answer that listing gives',
  (_, stride) => {
    const equations = fc
      .constantFrom([3, 90], [4, 40], [5, 9], [8, 3], [12, 1])
      .chain(([count, most]) =>
        fc.array(fc.tuple(stride, between(0, most)), { minLength: count, maxLength: count }),
      );
    const index = fc.oneof(between(0, 9), between(0, 2 ** 20));
    const property = fc.property(equations, index, index, between(0, 2), (terms, i, j, miss) => {
      const half = terms.length >> 1;
      const [own, other] = [sumsOf(terms.slice(0, half)), sumsOf(terms.slice(half))];
      const target = own.at(-(i % own.length)) + other.at(-(j % other.length)) + miss;
      for (const [k, [step, most]] of terms.entries()) {
        [strides[k], reaches[k], owns[k]] = [step, step * most, k < half ? step * most : 0];
      }
      const others = new Set(other);
      const answers = own.filter((sum) => others.has(target - sum));
      allow(10 ** 6);
      expect(answers.length > 0 ? answers : [DISJOINT]).toContain(
        solveByLattice(0, terms.length, target),
      );
    });
    fc.assert(property, { seed: 1, numRuns: 600 });
  },
  120_000,
);
