import { describe, expect, test } from 'vitest';
import { BACKENDS } from '../support/backends.js';
import { codeOf } from '../support/errors.js';

describe.each(BACKENDS)('on %s', (_, { arange, borrow, dtype, liveBorrows, view }) => {
  test.each([
    ['exhausted', (values) => [...values]],
    ['left early', ([first]) => first],
    ['returned unstarted', (values) => values.return()],
    ['disposed', (values) => values[Symbol.dispose]()],
  ])('values() keeps writers out until it is %s', (_, finish) => {
    const x = arange(3);
    const values = x.values();
    expect(x.tryReadwrite()).toBeUndefined();
    finish(values);
    expect(x.tryReadwrite()).toBeDefined();
    expect(values.next().done).toBe(true);
  });

  test('values() lets go when a read throws', () => {
    const items = ['a', 1];
    const text = view(items, {
      dtype: dtype('object', { is: (item) => typeof item === 'string' }),
    });
    expect(codeOf(() => [...text.values()])).toBe('ERR_DTYPE');
    expect(liveBorrows(items)).toEqual([]);
  });

  test('a lease lets a writer in, and then fails on every use', () => {
    const x = arange(3);
    const lease = x.slice('1:').lease();
    const values = lease.values();
    expect([values.next().value, lease.stale, liveBorrows(x)]).toEqual([1, false, []]);
    x.slice(2).readwrite().release();
    expect(lease.stale).toBe(true);
    for (const use of [
      () => values.next(),
      () => values.next(),
      () => lease.get(0),
      () => lease.toArray(),
      () => [...lease],
    ]) {
      expect(codeOf(use)).toBe('ERR_BORROW_STALE');
    }
    lease.release();
    expect(codeOf(() => lease.get(0))).toBe('ERR_GUARD_RELEASED');
  });

  test('a write after the last element still fails the iteration', () => {
    const x = arange(1);
    expect(
      codeOf(() => {
        for (const _value of x.lease()) x.readwrite().release();
      }),
    ).toBe('ERR_BORROW_STALE');
  });

  test('reads, writes to other bytes and refused writes leave a lease valid', () => {
    const x = arange(4);
    const lease = x.slice('::2').lease();
    x.slice('1::2').readwrite().release();
    const reader = x.slice(1).readonly();
    expect(x.tryReadwrite()).toBeUndefined();
    expect(codeOf(() => borrow({ write: { a: x.slice(0), b: x.slice(1) } }, () => {}))).toBe(
      'ERR_BORROW_CONFLICT',
    );
    reader.release();
    expect(lease.toArray()).toEqual([0, 2]);
  });

  test('one write ends exactly the leases on its bytes', () => {
    const x = arange(200);
    const leases = x.chunks(0, 200).map((chunk) => chunk.lease());
    x.slice('::3').readwrite();
    expect(leases.map((lease) => lease.stale)).toEqual(leases.map((_, i) => i % 3 === 0));
    expect(codeOf(() => x.lease())).toBe('ERR_BORROW_CONFLICT');
  });
});
