import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Crowd } from '../../src/ledger/crowd.js';
import { footprintOf } from '../../src/ledger/footprint.js';
import { READ, WRITE } from '../../src/ledger/protocol.js';
import { bruteForce } from '../support/bytes.js';

const integer = (min, max) => fc.noBias(fc.integer({ min, max }));
const mode = fc.constantFrom(WRITE, WRITE, READ);
const step = fc.constantFrom(1, 2, 3, 4, 12, 24, -1, -4, -12, 0);
const layout = (longest) =>
  fc.record({
    axes: fc.array(fc.tuple(integer(1, longest), step), { maxLength: 2 }),
    itemsize: fc.constantFrom(1, 2, 4, longest * 5),
    mode,
  });

function claimAt(at, { axes, itemsize, mode }) {
  const shape = axes.map(([length]) => length);
  const byteStrides = axes.map(([, stride]) => stride);
  const footprint = footprintOf({ byteOffset: 1000 + at, shape, byteStrides, itemsize }, undefined);
  return { footprint, mode };
}

/** Waiters of one layout at even steps, as the rows or columns of a matrix are. */
const family = fc
  .tuple(layout(4), integer(0, 40), step, integer(1, 9))
  .map(([form, at, by, count]) =>
    Array.from({ length: count }, (_, i) => claimAt(at + i * by, form)),
  );

const round = fc.record({
  arrivals: fc.array(family, { maxLength: 3 }),
  leaveEvery: integer(2, 9),
  held: fc.tuple(integer(-20, 40), layout(14)).map((args) => claimAt(...args)),
});

test('a crowd picks out exactly the waiters that a borrow does not hold up', () => {
  const seen = { free: 0, heldUp: 0 };
  fc.assert(
    fc.property(fc.array(round, { minLength: 6, maxLength: 6 }), (rounds) => {
      const crowd = new Crowd();
      let present = [];
      let away = [];
      for (const { arrivals, leaveEvery, held } of rounds) {
        // Some that have left come back, as a waiter does that is parked on the same borrow again.
        const coming = [...arrivals.flat(), ...away.filter((_, i) => i % 2)];
        for (const waiter of coming) crowd.add(waiter);
        present.push(...coming);
        away = present.filter((_, i) => i % leaveEvery === 1);
        for (const waiter of away) crowd.delete(waiter);
        present = present.filter((waiter) => !away.includes(waiter));

        const free = new Set(crowd.freeOf(held, bruteForce));
        const isHeldUp = ({ footprint, mode }) =>
          (mode === WRITE || held.mode === WRITE) &&
          bruteForce.overlap(footprint, held.footprint) >= 0;
        expect(present.map((waiter) => !free.has(waiter))).toEqual(present.map(isHeldUp));
        for (const waiter of free) crowd.delete(waiter);
        expect(crowd.size).toBe(present.length - free.size);
        present = present.filter(isHeldUp);
        seen.free += free.size;
        seen.heldUp += present.length;
      }
    }),
    { seed: 1, numRuns: 600 },
  );
  expect(Math.min(seen.free, seen.heldUp)).toBeGreaterThan(5000);
});
