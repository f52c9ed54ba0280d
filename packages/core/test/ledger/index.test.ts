import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { ClaimIndex, EVERYTHING, NO_SOLVER } from '../../src/ledger/claim-index.js';
import { footprintOf } from '../../src/ledger/footprint.js';
import { Group } from '../../src/ledger/group.js';
import { LocalBook } from '../../src/ledger/local-book.js';
import { phasesOf } from '../../src/ledger/phases.js';
import { FROZEN, LEASE, READ, WRITE } from '../../src/ledger/protocol.js';
import { bruteForce, bytesOf } from '../support/bytes.js';

const footprint = (byteOffset, shape, byteStrides, itemsize = 1) =>
  footprintOf({ byteOffset, shape, byteStrides, itemsize }, undefined);

/** Mostly a few periods, so that the tree grows deep, and enough others that groups are split in many ways. */
const stride = fc.oneof(
  fc.constantFrom(64, -64, 128, 100, 1, 2),
  fc.integer({ min: -90, max: 90 }),
);
const regions = fc
  .tuple(
    fc.noBias(fc.integer({ min: 1200, max: 12_000 })),
    fc.array(fc.tuple(fc.integer({ min: 0, max: 4 }), stride), { maxLength: 3 }),
    fc.constantFrom(1, 2, 3, 8),
  )
  .map(([at, axes, itemsize]) =>
    footprint(
      at,
      axes.map(([length]) => length),
      axes.map(([, step]) => step),
      itemsize,
    ),
  );

test('a footprint is dense exactly when it covers each byte of its range once', () => {
  const small = fc.array(
    fc.tuple(fc.integer({ min: 1, max: 3 }), fc.integer({ min: -6, max: 6 })),
    { maxLength: 3 },
  );
  fc.assert(
    fc.property(small, fc.constantFrom(1, 2), (axes, itemsize) => {
      const each = footprint(
        99,
        axes.map(([n]) => n),
        axes.map(([, step]) => step),
        itemsize,
      );
      const bytes = bytesOf(each);
      expect([each.start, each.end]).toEqual([Math.min(...bytes), Math.max(...bytes) + 1]);
      const once = new Set(bytes).size === bytes.length;
      expect(each.dense).toBe(once && bytes.length === each.end - each.start);
    }),
    { seed: 2, numRuns: 3000 },
  );
});

test('every byte of a footprint lies within its phases, modulo any period', () => {
  fc.assert(
    fc.property(regions, fc.integer({ min: 1, max: 130 }), (region, period) => {
      const { phase, phaseEnd } = phasesOf(region, period);
      expect(phase >= 0 && phase < period).toBe(true);
      const outside = (byte) => phase + ((byte + period - phase) % period) >= phaseEnd;
      expect(bytesOf(region).filter(outside)).toEqual([]);
    }),
    { seed: 3, numRuns: 3000 },
  );
});

test.each([1, 2, 3])('a crowded book agrees with a count for every byte (seed %i)', (seed) => {
  const book = new LocalBook();
  const readers = new Int32Array(14_000);
  const writers = new Int32Array(14_000);
  const live = [];
  const mark = ({ footprint, mode }, change) => {
    for (const byte of bytesOf(footprint)) (mode === WRITE ? writers : readers)[byte] += change;
  };
  const end = (at) => {
    const [claim] = live.splice(at % live.length, 1);
    book.release(claim);
    mark(claim, -1);
  };
  const steps = fc.tuple(regions, fc.constantFrom(READ, WRITE), fc.noBias(fc.nat()));
  for (const [asked, mode, dice] of fc.sample(steps, { seed, numRuns: 12_000 })) {
    if (live.length > 0 && dice % 5 === 0) end(dice >> 3);
    const blocked = bytesOf(asked).some(
      (byte) => writers[byte] || (mode === WRITE && readers[byte]),
    );
    const claim = book.acquire(asked, mode, undefined, bruteForce);
    expect(claim === undefined).toBe(blocked);
    if (claim) {
      live.push(claim);
      mark(claim, 1);
    }
  }
  expect(live.length).toBeGreaterThan(1000);
  expect(book.list().length).toBe(live.length);
  while (live.length > 0) end(live.length * 7919 + seed * 104_729);
  expect(book.list()).toEqual([]);
});

test.each([
  ['contiguous chunks', (i) => footprint(i * 16, [16], [1])],
  ['columns', (i) => footprint(i * 8, [50], [4096 * 8], 8)],
  ['tiles', (i) => footprint((i >> 6) * 4 * 256 + (i & 63) * 4, [4, 4], [256, 1])],
])('a borrow among 4,095 live %s looks at few of them', (_, nth) => {
  const book = new LocalBook();
  const seen = new Set();
  for (let i = 0; i < 4096; i++) {
    const at = (i * 1237) % 4096;
    const watched = new Proxy(nth(at), {
      get(target, key) {
        seen.add(at);
        return target[key];
      },
    });
    if (at !== 2000) book.derive(watched, WRITE, undefined);
  }
  // The first search sorts the claims that have piled up.
  book.release(book.acquire(nth(2000), WRITE, undefined, bruteForce));
  seen.clear();
  expect(book.acquire(nth(2000), WRITE, undefined, bruteForce)).toBeDefined();
  expect(seen.size).toBeLessThan(150);
});

/** Cells, pieces of rows, stepped columns and tiles of a matrix of bytes, each of them often repeated. */
function pieceOfMatrix(dice: number[], side: number) {
  const [kind, row, column, step, length] = dice;
  const at = (row % (side / 2)) * side + (column % (side - 4));
  const down = (1 + (step % 12)) * side;
  return [
    () => footprint(at, [1 + (length % 4)], [1]),
    () => footprint(at, [2 + (length % 3)], [down]),
    () => footprint(at + 2 * down, [3, 2], [-down, 1 + (length % 3)]),
    () => footprint(column % side, [side], [side]),
    () => footprint((row % 3) * 7, [8], [side + 1]),
  ][kind % 32 < 2 ? 3 + (kind % 32) : kind % 3]();
}

test.each([1, 2])(
  'an index that is split in several ways finds exactly the right ones (seed %i)',
  (seed) => {
    const index = new ClaimIndex();
    const live = new Set();
    const holders = new Map();
    const charges = vi.spyOn(Group.prototype, 'charge');
    const dice = fc.array(fc.noBias(fc.nat()), { minLength: 7, maxLength: 7 });
    for (const [turn, roll] of fc.sample(dice, { seed, numRuns: 4000 }).entries()) {
      const asked = pieceOfMatrix(roll, 120);
      const bytes = bytesOf(asked);
      const meeting = new Set(bytes.flatMap((byte) => holders.get(byte) ?? []));
      const expected = [...meeting].filter((claim) => live.has(claim));
      const turns = (claims) => claims.map((claim) => claim.turn).sort((a, b) => a - b);
      expect(turns(index.findAll(asked, bruteForce))).toEqual(turns(expected));

      const before = roll[5] % (turn + 1);
      const earlier = expected.filter((claim) => claim.turn < before);
      const found = index.find(asked, bruteForce, { atRandom: true, before });
      expect(found ? earlier.includes(found.held) : earlier.length === 0).toBe(true);
      if (found)
        expect(bytes.filter((byte) => holders.get(byte)?.includes(found.held))).toContain(
          found.verdict,
        );

      if (expected.length > 0 && roll[6] % 3 === 0) {
        index.remove(expected[0]);
        live.delete(expected[0]);
      }
      const claim = { footprint: asked, mode: READ, place: undefined, turn };
      index.insert(claim);
      live.add(claim);
      for (const byte of bytes) holders.set(byte, [...(holders.get(byte) ?? []), claim]);
    }
    expect(charges.mock.contexts.some(({ splits }) => splits?.length > 1)).toBe(true);
    charges.mockRestore();
    expect(index.claims()).toHaveLength(live.size);
  },
);

/** Few kinds of claim and of search, so that one answer often stands for a whole group, or is asked again. */
test.each([1, 2, 3])(
  'answers for whole groups stay right as claims come and go (seed %i)',
  (seed) => {
    const side = 800;
    const grids = [0, 1, 2, 3].map((at) =>
      footprint((at >> 1) * side + 1 - (at >> 1) + 2 * (at & 1), [3, side / 4], [2 * side, 4]),
    );
    const known = new WeakMap();
    const bytesIn = (region) =>
      known.get(region) ?? known.set(region, new Set(bytesOf(region))).get(region);
    function shared(grid, other) {
      for (const byte of bytesIn(other)) if (bytesIn(grid).has(byte)) return byte;
      return -1;
    }
    let groupsCleared = 0;
    const solver = {
      overlap(grid, other) {
        const verdict = shared(grid, other);
        if (other.shape.length > 1 && verdict < 0) groupsCleared++;
        return verdict;
      },
    };
    const index = new ClaimIndex();
    const live = [];
    const dice = fc.array(fc.noBias(fc.nat()), { minLength: 4, maxLength: 4 });
    for (const [turn, [at, rare, end, which]] of fc
      .sample(dice, { seed, numRuns: 900 })
      .entries()) {
      if (turn < 300 || at % 4 === 0) {
        // A diagonal from an even column misses every grid.
        const column = 2 * ((at >> 2) % 390) + (turn > 500 && rare % 13 === 0 ? 1 : 0);
        const length = turn > 700 && rare % 17 === 0 ? 5 : 4;
        const claim = {
          footprint: footprint(column, [length], [side + 1]),
          place: undefined,
          turn,
        };
        index.insert(claim);
        live.push(claim);
      }
      if (end % 8 === 0 && live.length > 0)
        index.remove(live.splice((end >> 3) % live.length, 1)[0]);
      // Half the searches are new, so that no group remembers the answer.
      const model = grids[which % 4];
      const grid =
        which & 4 ? model : footprint(model.start, [3, 150 + (which % 50)], [2 * side, 4]);
      const expected = live.filter((claim) => shared(grid, claim.footprint) >= 0);
      // A search that passes claims over for their turns must not be taken to have cleared them.
      index.find(grid, solver, { before: turn >> 1, accept: () => false });
      expect(index.find(grid, solver) !== undefined).toBe(expected.length > 0);
      const found = index.findAll(grid, solver).map((claim) => claim.turn);
      expect(found.sort((a, b) => a - b)).toEqual(expected.map((claim) => claim.turn));
    }
    expect(groupsCleared).toBeGreaterThan(20);
  },
);

test.each([801, -801])(
  'a question about a whole group covers its first and last byte (step %i)',
  (step) => {
    const solver = { overlap: vi.fn(bruteForce.overlap) };
    const diagonals = Array.from({ length: 100 }, (_, i) =>
      footprint(2 * i + (step < 0 ? 2403 : 0), [4], [step]),
    );
    const bytes = diagonals.flatMap((each) => bytesOf(each));
    for (const byte of [Math.min(...bytes), Math.max(...bytes)]) {
      const index = new ClaimIndex();
      for (const each of diagonals) index.insert({ footprint: each, place: undefined });
      // Until one question clears them all.
      let width = 60;
      do {
        solver.overlap.mockClear();
        expect(index.find(footprint(1, [2, width++], [1600, 4]), solver)).toBeUndefined();
      } while (solver.overlap.mock.calls.length > 1 && width < 200);
      expect(solver.overlap).toHaveBeenCalledTimes(1);
      expect(index.find(footprint(byte, [1], [1]), solver)?.verdict).toBe(byte);
    }
  },
);

test('a search for everything finds each claim, even an empty one', () => {
  const index = new ClaimIndex();
  const claims = fc
    .sample(regions, { seed: 4, numRuns: 600 })
    .map((each) => ({ footprint: each, place: undefined }));
  for (const claim of claims) {
    index.insert(claim);
    index.findAll(claim.footprint, NO_SOLVER);
  }
  expect(claims.filter(({ footprint }) => footprint.end === 0).length).toBeGreaterThan(50);
  expect(new Set(index.findAll(EVERYTHING, NO_SOLVER))).toEqual(new Set(claims));
});

test.each([20, 500])('of %i rows in its way, a refusal names the lowest', (count) => {
  const book = new LocalBook();
  for (let i = 0; i < count; i++) book.derive(footprint(((i * 7) % count) * 8, [8], [1]), FROZEN);
  for (let row = 0; row < count; row++) {
    book.acquire(footprint(row * 8, [9 * count], [1]), WRITE, undefined, bruteForce);
    expect(book.refusal().verdict).toBe(row * 8);
  }
});

test('of up to 140 claims, a search names the lowest in its way however they are split', () => {
  const index = new ClaimIndex();
  const live = [];
  const dice = fc.array(fc.noBias(fc.nat()), { minLength: 6, maxLength: 6 });
  for (const roll of fc.sample(dice, { seed: 5, numRuns: 1200 })) {
    const asked = pieceOfMatrix(roll, 120);
    const bytes = new Set(bytesOf(asked));
    const [lowest] = live
      .filter((claim) => claim.bytes.some((byte) => bytes.has(byte)))
      .map((claim) => claim.footprint)
      .sort((a, b) => a.period - b.period || a.phase - b.phase || a.start - b.start);
    const found = index.find(asked, bruteForce)?.held.footprint;
    expect([found?.period, found?.start]).toEqual([lowest?.period, lowest?.start]);
    if (live.length === 140) index.remove(live.splice(roll[5] % live.length, 1)[0]);
    live.push({ footprint: asked, place: undefined, bytes: [...bytes] });
    index.insert(live.at(-1));
  }
});

test('a book whose index has emptied takes the short path again', () => {
  const book = new LocalBook();
  const claims = Array.from({ length: 40 }, (_, i) =>
    book.acquire(footprint(i, [1], [1]), [READ, WRITE, LEASE][i % 3], undefined, bruteForce),
  );
  for (const claim of claims) {
    expect(book.acquireAlone(footprint(50, [1], [1]), WRITE, undefined)).toBeUndefined();
    book.release(claim);
  }
  expect(book.acquireAlone(footprint(50, [1], [1]), WRITE, undefined)).toBeDefined();
});
