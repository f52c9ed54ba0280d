import { describe, expect, test } from 'vitest';
import { BACKENDS } from '../support/backends.js';
import { codeOf, errorOf } from '../support/errors.js';

const LEND = Symbol.for('arrayborrow.lend');

describe.each(BACKENDS)('on %s', (_, { arange, liveBorrows, view, zeros }) => {
  test('a conflict names both borrows and a byte they share', () => {
    const x = zeros(8, { dtype: 'uint8' });
    x.slice('1::4').readwrite({ label: 'held' });
    const error = errorOf(() => x.slice('2::3').readonly({ label: 'asked' }));
    expect(error).toMatchObject({
      name: 'BorrowConflictError',
      reason: 'overlap',
      byteOffset: 5,
      requested: { mode: 'readonly', label: 'asked', shape: [2], byteStrides: [3], byteOffset: 2 },
      held: { mode: 'readwrite', label: 'held', shape: [2], byteStrides: [4], byteOffset: 1 },
    });
    expect(error.message).toMatch(/"asked".*byte 5.*"held"/);
    expect(liveBorrows(x)).toEqual([error.held]);
  });

  test('a view that overlaps itself can be read but not written', () => {
    const windows = view(new Int32Array(5), { shape: [3, 3], byteStrides: [4, 4] });
    expect(codeOf(() => windows.readwrite())).toBe('ERR_NOT_WRITEABLE');
    windows.slice(0).readwrite().release();
    expect(windows.tryReadonly()).toBeDefined();
  });

  test('using releases, and a second release frees nobody else', () => {
    const x = zeros(2);
    const other = x.readonly();
    {
      using guard = other.clone();
      guard.release();
    }
    expect(x.tryReadwrite()).toBeUndefined();
    {
      using _held = other;
    }
    expect(x.tryReadwrite()).toBeDefined();
  });

  test('a consumed guard refuses everything', () => {
    for (const consume of [
      (guard) => guard.release(),
      (guard) => guard.downgrade(),
      (guard) => guard.narrow((whole) => whole),
      (guard) => guard.split(0, 1),
      (guard) => guard.freeze(),
    ]) {
      const guard = zeros(2).readwrite();
      const started = guard[Symbol.iterator]();
      consume(guard);
      for (const method of [
        'get',
        'set',
        'toArray',
        'typedArray',
        'raw',
        'clone',
        'downgrade',
        'narrow',
        'split',
        'freeze',
        Symbol.iterator,
      ]) {
        expect(codeOf(() => guard[method](0, 0))).toBe('ERR_GUARD_RELEASED');
      }
      expect(codeOf(() => started.next())).toBe('ERR_GUARD_RELEASED');
    }
  });

  test('a write guard cannot be cloned', () => {
    expect(codeOf(() => zeros(2).readwrite().clone())).toBe('ERR_BORROW_CONFLICT');
  });

  test('narrow cannot widen a borrow, and a failure leaves the guard whole', () => {
    const x = arange(8);
    const guard = x.slice('::2').readwrite();
    for (const escaped of [x, x.slice('1:2'), zeros(1), undefined, {}]) {
      expect(codeOf(() => guard.narrow(() => escaped))).toBe('ERR_LAYOUT');
    }
    expect(codeOf(() => guard.narrow((all) => all.broadcastTo([2, 4])))).toBe('ERR_NOT_WRITEABLE');
    expect(codeOf(() => guard.split(0, 5))).toBe('ERR_LAYOUT');
    expect(liveBorrows(x)).toHaveLength(1);

    let earlier: unknown;
    const part = guard.narrow((all) => {
      earlier = all;
      return all.slice('2:');
    });
    expect(codeOf(() => part.narrow(() => earlier))).toBe('ERR_LAYOUT');
    expect(part.toArray()).toEqual([4, 6]);
  });

  test('narrow gives nothing if its function released the guard', () => {
    const x = zeros(2);
    const guard = x.readwrite();
    expect(codeOf(() => guard.narrow((all) => guard.release() ?? all))).toBe('ERR_GUARD_RELEASED');
    expect(liveBorrows(x)).toEqual([]);
  });

  test('a lent guard is suspended, and its bytes outlast its release', () => {
    const x = zeros(2);
    const guard = x.readwrite();
    const endRead = guard[LEND](false, 'reader');
    expect(guard.get(0)).toBe(0);
    expect(codeOf(() => guard.set(0, 1))).toBe('ERR_BORROW_CONFLICT');
    expect(codeOf(() => guard[LEND](true, 'writer'))).toBe('ERR_BORROW_CONFLICT');
    endRead();
    guard.set(0, 1);

    const endWrite = guard[LEND](true, 'writer');
    expect(errorOf(() => guard.get(0)).held.label).toBe('writer');
    guard.release();
    expect(x.tryReadonly()).toBeUndefined();
    endWrite();
    expect(codeOf(() => guard.get(0))).toBe('ERR_GUARD_RELEASED');
    expect(liveBorrows(x)).toEqual([]);
  });

  test('frozen bytes can be read for good, and never written through any view', () => {
    const data = new Float64Array(4);
    const frozen = view(data).slice('::2').readwrite().freeze();
    expect([frozen.writeable, liveBorrows(data)]).toEqual([false, []]);
    const reader = frozen.readonly();
    expect(codeOf(() => view(data.buffer).slice(17).tryReadwrite())).toBe('ERR_NOT_WRITEABLE');
    reader.release();
    expect(codeOf(() => view(data).readwrite())).toBe('ERR_NOT_WRITEABLE');
    expect(view(data).slice('1::2').tryReadwrite()).toBeDefined();
  });
});
