import { expect, test } from 'vitest';
import {
  claimTableOf,
  createLedgerBuffer,
  MAX_CAPACITY,
  waiterTableOf,
  wakeJournalOf,
} from '../../src/threads/format.js';
import { Journal, NOTHING } from '../../src/threads/journal.js';

/** The shortest journals have 64 notes. */
const shortJournal = () => new Journal(wakeJournalOf(createLedgerBuffer(193)));
const counts = (from, length) => Array.from({ length }, (_, i) => (from + i) | 0);

test.each([0, 1000, 2 ** 31 - 3, -3])('notes are read back from the count %i on', (from) => {
  const journal = shortJournal();
  const subjects = [0, NOTHING, 2 * MAX_CAPACITY - 1, 7, 7, NOTHING];
  for (const [i, count] of counts(from, 6).entries()) journal.write(count, subjects[i]);
  expect(journal.read(from, (from + 6) | 0)).toEqual([0, 2 * MAX_CAPACITY - 1, 7, 7]);
  expect(journal.read(from, from)).toEqual([]);
});

test('a note that is missing, overwritten or left from an earlier round gives no answer', () => {
  const journal = shortJournal();
  expect(journal.read(0, 1)).toBeUndefined();
  for (const count of counts(0, 100)) if (count !== 90) journal.write(count, count);
  expect(journal.read(36, 90)).toEqual(counts(36, 54));
  expect(journal.read(35, 90)).toBeUndefined();
  expect(journal.read(36, 91)).toBeUndefined();
  expect(journal.read(99, 101)).toBeUndefined();
});

test.each([
  [192, 0],
  [193, 64],
  [2000, 125],
])('at capacity %i each journal has %i notes, in the turn words of claims', (n, length) => {
  const ledger = createLedgerBuffer(n);
  const before = new Uint8Array(ledger).slice();
  const parts = [
    wakeJournalOf(ledger),
    claimTableOf(ledger).journal,
    waiterTableOf(ledger).journal,
  ];
  const expected = new DataView(before.buffer);
  for (const [which, words] of parts.entries()) {
    for (const count of counts(0, length || 1)) new Journal(words).write(count, which);
    for (const count of counts(0, length)) {
      const at = 128 + 8 * n + 48 * (which * length + count) + 40;
      expected.setBigInt64(at, BigInt(count * 2 ** 21 + which + 2), true);
    }
  }
  expect(Buffer.from(ledger).equals(before)).toBe(true);
});
