// What this solver promises beyond being right. The conformance package checks that it is right,
// and that the Rust solver takes the very same steps.
import { DEFAULT_MAX_WORK, DISJOINT, type Region, UNDECIDED } from '@arrayborrow/contract';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { firstHit, latticeWork, mod, work } from '../src/solver/arithmetic.js';
import { solver } from '../src/solver/index.js';

const between = (min: number, max: number) => fc.noBias(fc.integer({ min, max }));
const check = (numRuns: number, property) => fc.assert(property, { seed: 1, numRuns });
const region = (byteOffset: number, shape: number[], byteStrides: number[], itemsize = 1) => ({
  byteOffset,
  shape,
  byteStrides,
  itemsize,
});

function slicesOf(shape: number[], itemsize: number): fc.Arbitrary<Region> {
  const axes = shape.map((size) =>
    fc.tuple(
      fc.oneof(between(0, Math.min(size - 1, 3)), between(0, size - 1)),
      fc.oneof(fc.constant(1), fc.constant(1), between(2, 7), between(1, size)),
      fc.oneof(fc.constant(size), between(1, size)),
    ),
  );
  return fc.tuple(...axes).map((picks) => {
    const slice = region(0, [], [], itemsize);
    picks.forEach(([start, step, most], axis) => {
      const stride = shape.slice(axis + 1).reduce((product, size) => product * size, itemsize);
      slice.byteOffset += start * stride;
      slice.shape.push(Math.min(most, Math.ceil((shape[axis] - start) / step)));
      slice.byteStrides.push(step * stride);
    });
    return slice;
  });
}

describe('arithmetic', { timeout: 120_000 }, () => {
  test('mod is exact right up to 2^53', () => {
    const sizes = between(0, 53).chain((bits) => between(1, Math.min(2 ** bits, 2 ** 53 - 1)));
    check(
      5000,
      fc.property(between(1, 99), sizes, (below, m) => {
        const x = 2 ** 53 - below;
        expect(mod(x, m)).toBe(Number(BigInt(x) % BigInt(m)));
      }),
    );
  });

  test('firstHit finds what counting up finds', () => {
    check(
      5000,
      fc.property(
        between(1, 90),
        between(0, 89),
        between(1, 200),
        between(0, 9),
        (m, at, step, width) => {
          const start = at % m;
          const hit = Array.from({ length: m }, (_, k) => k).find(
            (k) => (start + k * step) % m <= width,
          );
          expect(firstHit(start, step, m, width)).toBe(hit ?? Infinity);
        },
      ),
    );
  });
});

describe('work', { timeout: 120_000 }, () => {
  test('slices of one parent need no work at all, at any rank and size', () => {
    const pairs = fc
      .tuple(between(1, 24), between(1, 16))
      .chain(([rank, itemsize]) =>
        fc
          .array(between(1, Math.floor(2 ** (48 / rank))), { minLength: rank, maxLength: rank })
          .chain((shape) => fc.tuple(slicesOf(shape, itemsize), slicesOf(shape, itemsize))),
      );
    check(
      2000,
      fc.property(pairs, ([a, b]) => {
        expect(solver.overlap(a, b, 0)).toBeGreaterThanOrEqual(DISJOINT);
        expect(solver.selfOverlap(a, 0)).toBe(DISJOINT);
      }),
    );
  });

  test('fields of records need no work at all', () => {
    const [x, y] = [region(0, [1e9], [52], 12), region(52 * 7 + 12, [1e8, 5], [156, 8], 8)];
    expect(solver.overlap(x, y, 0)).toBe(DISJOINT);
    expect(solver.overlap({ ...x, itemsize: 13 }, y, 0) % 156).toBe((52 * 7 + 12) % 156);
  });

  test('slices of two reshapes of a large array are decided at the default limit', () => {
    const factors = [2, 2, 2, 2, 2, 2, 2, 2, 3, 3, 3, 5, 5, 7, 11, 37];
    const slices = fc.array(between(0, 5), { minLength: 16, maxLength: 16 }).chain((axes) => {
      const shape = [1, 1, 1, 1, 1, 1];
      for (const [i, axis] of axes.entries()) shape[axis] *= factors[i];
      return slicesOf(shape, 4);
    });
    check(
      2000,
      fc.property(slices, slices, (a, b) => solver.overlap(a, b, DEFAULT_MAX_WORK) >= DISJOINT),
    );
  });

  test('a diagonal and a tile of a vast matrix take a few steps', () => {
    const n = 1e7;
    const diagonal = region(0, [n], [8 * (n + 1)], 8);
    const corner = (column: number) => region(8 * column, [n / 2, n / 2], [8 * n, 8], 8);
    expect(solver.overlap(diagonal, corner(n / 2), 100)).toBe(DISJOINT);
    const byte = solver.overlap(diagonal, corner(n / 2 - 1), 100);
    expect(Math.floor(byte / 8)).toBe((n / 2 - 1) * (n + 1));
  });

  test("NumPy's hard pair takes a few steps, and is undecided with none", () => {
    const a = region(0, [1049, 1049, 1049], [36674, 61119, 85569]);
    const b = region(64023025, [1049, 1049, 1], [12223, 12224, 1]);
    expect(solver.overlap(a, b, 100)).toBe(DISJOINT);
    expect(solver.overlap(a, b, 0)).toBe(UNDECIDED);
  });

  test.each([10_000, DEFAULT_MAX_WORK])('each method stops soon after %i steps', (maxWork) => {
    const strides = fc.array(between(2 ** 40, 2 ** 44), { minLength: 12, maxLength: 12 });
    let bothRanOut = 0;
    check(
      40,
      fc.property(strides, (byteStrides) => {
        solver.selfOverlap(region(0, Array(12).fill(8), byteStrides), maxWork);
        expect(Math.min(work[0], latticeWork[0])).toBeGreaterThan(-2000);
        if (work[0] <= 0 && latticeWork[0] <= 0) bothRanOut++;
      }),
    );
    expect(bothRanOut).toBeGreaterThan(10);
  });

  test('a search at the highest rank stops soon after the limit', () => {
    const strides = fc.array(between(2 ** 30, 2 ** 36), { minLength: 64, maxLength: 64 });
    check(
      20,
      fc.property(strides, strides, between(2, 500), (one, other, length) => {
        const shape = one.map(() => length);
        solver.overlap(region(0, shape, one), region(1, shape, other), DEFAULT_MAX_WORK);
        expect(work[0]).toBeGreaterThan(-2000);
        solver.selfOverlap(region(0, shape, one), DEFAULT_MAX_WORK);
        expect(work[0]).toBeGreaterThan(-2000);
      }),
    );
  });
});
