import { attach, BorrowConflictError, liveBorrows, share, view } from '@arrayborrow/core';
import { describe, expect, test } from 'vitest';
import * as probe from '../generated/index.js';
import { errorOf, gate } from './support.js';

const ALIASES = {
  'a SharedArrayBuffer and its clone'() {
    const buffer = new SharedArrayBuffer(32);
    return [buffer, structuredClone(buffer)];
  },
  'the buffers of a shared WebAssembly.Memory before and after it grew'() {
    const memory = new WebAssembly.Memory({ initial: 1, maximum: 2, shared: true });
    const before = memory.buffer;
    memory.grow(1);
    return [before, memory.buffer];
  },
};

describe.each(Object.keys(ALIASES))('%s', (kind) => {
  const aliases = (dtype) => ALIASES[kind]().map((buffer) => view(buffer, { dtype, shape: 4 }));

  test('conflict in one call, which changes nothing and leaves no borrow', () => {
    const [x, y] = aliases('int32');
    const error = errorOf(() => probe.numberEach([x, y.slice('3:')]));
    expect(error).toBeInstanceOf(BorrowConflictError);
    expect(error.byteOffset).toBeGreaterThanOrEqual(12);
    expect(error.message).toMatch(/two objects for the same shared memory/);
    expect([...x.values(), ...liveBorrows(x), ...liveBorrows(y)]).toEqual([0, 0, 0, 0]);
  });

  test('may be written where they share no byte, and again afterwards', () => {
    const [x, y] = aliases('int32');
    probe.numberEach([x.slice('::2'), y.slice('1::2')]);
    expect([...x.values()]).toEqual([1, 2, 1, 2]);
    probe.countUp(y);
    expect([...x.values()]).toEqual([1, 2, 3, 4]);
  });

  test('may both be read, but a reader keeps a writer out, through a guard too', () => {
    const [x, y] = aliases('float64');
    const guard = y.readwrite();
    probe.whileReading(x, () => {
      probe.echoFloat64(guard);
      expect(errorOf(() => probe.fillWithSum(guard, [1])).code).toBe('ERR_BORROW_CONFLICT');
    });
    guard.set(0, 5);
    guard.release();
    expect([...x.values()]).toEqual([5, 0, 0, 0]);
  });

  test('conflict for as long as another thread holds one', async () => {
    const [x, y] = aliases('int32');
    const { go, open } = gate();
    const done = probe.countUpLater(x, go);
    expect(errorOf(() => probe.echoInt32(y)).code).toBe('ERR_BORROW_CONFLICT');
    open();
    await done;
    expect([...probe.echoInt32(y).values()]).toEqual([1, 2, 3, 4]);
  });
});

test('unrelated shared buffers do not conflict, and attached ones conflict on their ledger', () => {
  const [x, y] = [0, 1].map(() => view(new SharedArrayBuffer(8), { dtype: 'int32' }));
  probe.numberEach([x, y]);
  expect([...x.values(), ...y.values()]).toEqual([1, 1, 2, 2]);
  const again = attach(structuredClone(share(x)));
  expect(errorOf(() => probe.numberEach([x, again])).held.thread).toBeDefined();
});
