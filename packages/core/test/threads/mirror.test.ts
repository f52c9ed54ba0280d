// Several books on one big ledger stand for threads that take turns, in bursts long and short.
import { loadBackend } from '@arrayborrow/backend-ts';
import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { footprintOf } from '../../src/ledger/footprint.js';
import { LEASE, READ, WRITE } from '../../src/ledger/protocol.js';
import { claimTableOf, createLedgerBuffer, TICK, TOP } from '../../src/threads/format.js';
import { Mirror } from '../../src/threads/mirror.js';
import { SharedMemoryBook } from '../../src/threads/shared-book.js';
import { bytesOf } from '../support/bytes.js';

const solver = loadBackend();
const range = (byteOffset, length, stride = 1) =>
  footprintOf({ byteOffset, shape: [length], byteStrides: [stride], itemsize: 1 }, undefined);

function ledger(capacity: number) {
  const buffer = createLedgerBuffer(capacity);
  const books = [2, 3, 4].map((thread) => new SharedMemoryBook(buffer, thread, solver));
  return { books, table: claimTableOf(buffer) };
}

test.each([
  [1, 'all'],
  [2, 'all but one'],
])(
  'books on a crowded ledger agree with a list for every byte (seed %i, %s keeping journals)',
  (seed, keepers) => {
    const searches = vi.spyOn(Mirror.prototype, 'find');
    const { books } = ledger(4096);
    if (keepers !== 'all') books[1].table.journal.write = () => {};
    const holders = Array.from({ length: 6200 }, () => new Set());
    const live = [];
    const forget = (entry) => {
      for (const byte of bytesOf(entry.claim.footprint)) holders[byte].delete(entry);
    };
    let book = books[0];
    const dice = fc.array(fc.noBias(fc.nat()), { minLength: 6, maxLength: 6 });
    for (const [at, length, step, kind, end, turn] of fc.sample(dice, { seed, numRuns: 6000 })) {
      if (turn % 10 === 0) book = books[turn % 3];
      if (live.length > 0 && end % 3 === 0) {
        const [entry] = live.splice(end % live.length, 1);
        expect(entry.book.holds(entry.claim)).toBe(!entry.stale);
        entry.book.release(entry.claim);
        forget(entry);
      }
      const asked = range(at % 6000, 1 + (length % 4), [1, 2, 16, 48][step % 4]);
      const mode = [READ, WRITE, LEASE][kind % 3];
      const met = bytesOf(asked).flatMap((byte) => [...holders[byte]]);
      const blocked = met.some(
        ({ claim }) => claim.mode === WRITE || (mode === WRITE && claim.mode === READ),
      );
      const inTheWay = [...new Set(met)]
        .filter(({ claim }) => claim.mode === WRITE || (mode === WRITE && claim.mode === READ))
        .map(({ claim }) => claim.place.slot);
      expect(book.obstacles(asked, mode, solver).map(({ place }) => place.slot)).toEqual(
        inTheWay.sort((a, b) => a - b),
      );
      const claim = book.acquire(asked, mode, undefined, solver);
      expect(claim === undefined).toBe(blocked);
      if (!claim) continue;
      if (mode === WRITE) {
        book.beginWrite(claim, solver);
        for (const lease of met) forget(Object.assign(lease, { stale: true }));
      }
      const entry = { book, claim, stale: false };
      live.push(entry);
      for (const byte of bytesOf(asked)) holders[byte].add(entry);
    }
    expect(searches.mock.calls.length).toBeGreaterThan(2000);
    searches.mockRestore();

    const borrows = live.filter(({ claim }) => claim.mode !== LEASE);
    expect(books[0].borrows()).toHaveLength(borrows.length);
    for (const entry of borrows) {
      expect(books[0].anyBorrow().mode).not.toBe(LEASE);
      entry.book.release(entry.claim);
    }
    expect(books[0].anyBorrow()).toBeUndefined();
  },
);

test("a mirror is not fooled by a slot whose generation has come round while others' ticks went by", () => {
  const { books, table } = ledger(512);
  const [idle, busy] = books;
  const claims = Array.from({ length: 300 }, (_, i) =>
    busy.acquire(range(i, 1), WRITE, '', solver),
  );
  const isTaken = (byte) =>
    Array.from({ length: 200 }, () => idle.obstacle(range(byte, 1), READ, solver)).every(Boolean);
  expect(isTaken(1000)).toBe(false);
  const { slot, state } = claims[7].place;
  busy.release(claims[7]);
  busy.acquire(range(1000, 1), WRITE, '', solver);
  table.states[slot] = state;
  table.head[TICK] += 2 ** 25;
  expect(isTaken(1000)).toBe(true);
});

test('threads reuse the slots that others free, and the top comes down again', () => {
  const { books, table } = ledger(4096);
  let held = [];
  for (let round = 0; round < 30; round++) {
    const book = books[round % 3];
    for (const end of held) end();
    held = Array.from({ length: 300 }, (_, i) => {
      const claim = book.acquire(range(i, 1), WRITE, '', solver);
      return () => book.release(claim);
    });
    expect(table.head[TOP]).toBeLessThan(400);
  }
  for (const end of held) end();
  for (let i = 0; i < 600; i++) books[2].release(books[2].acquire(range(0, 1), WRITE, '', solver));
  expect(table.head[TOP]).toBe(1);
});
