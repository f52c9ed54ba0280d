import fc from 'fast-check';
import { expect, test } from 'vitest';
import { footprintOf } from '../../src/ledger/footprint.js';
import { LocalBook } from '../../src/ledger/local-book.js';
import { READ, WRITE } from '../../src/ledger/protocol.js';
import { bytesOf } from '../support/bytes.js';

const footprint = (byteOffset, shape, byteStrides, itemsize = 1) =>
  footprintOf({ byteOffset, shape, byteStrides, itemsize }, undefined);

const bruteForce = {
  overlap(a, b) {
    const bytes = new Set(bytesOf(a));
    return bytesOf(b).find((byte) => bytes.has(byte)) ?? -1;
  },
};

/** Mostly a few periods, so that trees grow deep, and enough others to pass the cap on trees. */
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
