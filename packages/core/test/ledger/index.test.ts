import fc from 'fast-check';
import { expect, test } from 'vitest';
import { ClaimIndex } from '../../src/ledger/claim-index.js';
import { footprintOf } from '../../src/ledger/footprint.js';
import { LocalBook } from '../../src/ledger/local-book.js';
import { LEASE, READ, WRITE } from '../../src/ledger/protocol.js';
import { bytesOf } from '../support/bytes.js';

const footprint = (byteOffset, shape, byteStrides, itemsize = 1) =>
  footprintOf({ byteOffset, shape, byteStrides, itemsize }, undefined);

const bruteForce = {
  overlap(a, b) {
    const bytes = new Set(bytesOf(a));
    return bytesOf(b).find((byte) => bytes.has(byte)) ?? -1;
  },
};

/** Mostly a few periods, so that the tree grows deep, and enough others that claims are filed anew. */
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
  'an index that refiles its claims finds exactly the right ones (seed %i)',
  (seed) => {
    const index = new ClaimIndex();
    const live = new Set();
    const holders = new Map();
    const refiled = new Set();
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

      for (const claim of expected)
        if (claim.place.period !== claim.footprint.period) refiled.add(claim);
      if (expected.length > 0 && roll[6] % 3 === 0) {
        index.remove(expected[0]);
        live.delete(expected[0]);
      }
      const claim = { footprint: asked, mode: READ, place: undefined, turn };
      index.insert(claim);
      live.add(claim);
      for (const byte of bytes) holders.set(byte, [...(holders.get(byte) ?? []), claim]);
    }
    expect(refiled.size).toBeGreaterThan(100);
    expect(index.claims()).toHaveLength(live.size);
  },
);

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
