import { borrow, liveBorrows, view, zeros } from '@arrayborrow/core';
import { expect, test } from 'vitest';
import { codeOf, errorOf } from '../support/errors.js';

test('borrow takes all or none, and labels by key', () => {
  const x = new Float64Array(2);
  const y = new Float64Array(2);
  const error = errorOf(() =>
    borrow({ read: { x, y }, write: { out: y } }, () => expect.unreachable()),
  );
  expect([error.requested.label, error.held.label]).toEqual(['out', 'y']);
  expect([...liveBorrows(x), ...liveBorrows(y)]).toEqual([]);
});

test('borrows last until a promise or thenable settles, either way', async () => {
  const x = zeros(1);
  const pending = borrow({ write: { x } }, async ({ x }) => {
    await null;
    x.set(0, 4);
    return x.get(0);
  });
  expect(x.tryReadonly()).toBeUndefined();
  expect(await pending).toBe(4);
  const failing = borrow({ write: { x } }, () => ({
    // biome-ignore lint/suspicious/noThenProperty: a thenable is what is being tested
    then: (_, reject) => reject(new Error('no')),
  }));
  expect(liveBorrows(x)).toHaveLength(1);
  await expect(failing).rejects.toThrow('no');
  expect(liveBorrows(x)).toEqual([]);
});

test('guards that replace those of the scope end with it, and clones do not', () => {
  const x = zeros(4);
  const y = zeros(4);
  const clone = borrow({ read: { y }, write: { x } }, ({ x, y }) => {
    x.split(0, 2)[1]
      .narrow((half) => half.slice(0))
      .downgrade();
    return y.clone();
  });
  expect([liveBorrows(x).length, liveBorrows(y).length, clone.get(0)]).toEqual([0, 1, 0]);
});

test('any key is an ordinary key', () => {
  const read = Object.fromEntries([['__proto__', zeros(1)]]);
  expect(borrow({ read }, (guards) => Object.keys(guards))).toEqual(['__proto__']);
});

test('a malformed request is refused', () => {
  const x = new Uint8Array(1);
  for (const request of [
    null,
    { reads: { x } },
    { read: x },
    { read: [x] },
    { read: view(x) },
    { read: { x }, write: view(x) },
    view(x),
    { write: { [Symbol.for('arrayborrow.view')]() {} } },
    { write: new Map([['x', x]]) },
    { read: { x }, write: { x } },
  ]) {
    expect(codeOf(() => borrow(request, () => {}))).toBe('ERR_LAYOUT');
  }
  expect(codeOf(() => borrow({ read: { x } }))).toBe('ERR_LAYOUT');
  expect(codeOf(() => borrow({ read: { x, y: 1 } }, () => {}))).toBe('ERR_DTYPE');
  expect(codeOf(() => view(x).readonly({ label: 1 }))).toBe('ERR_LAYOUT');
  expect(liveBorrows(x)).toEqual([]);
});

test('the guards come in a plain object, whatever their number', () => {
  for (const count of [0, 1, 4, 5, 200]) {
    const read = Object.fromEntries(Array.from({ length: count }, (_, i) => [`x${i}`, zeros(1)]));
    borrow({ read }, (guards) => {
      expect(Object.getPrototypeOf(guards)).toBe(Object.prototype);
      expect(Object.entries(guards).map(([key, guard]) => [key, guard.label])).toEqual(
        Object.keys(read).map((key) => [key, key]),
      );
    });
  }
});

test('the borrows end even if the function empties the object that it was given', () => {
  const x = new Uint8Array(1);
  const guard = borrow({ write: { x } }, (guards) => {
    const kept = guards.x;
    delete guards.x;
    return kept;
  });
  expect([guard.released, liveBorrows(x)]).toEqual([true, []]);
});

test('an array that was borrowed often, and then transferred, is refused', () => {
  const [x, y] = [new Uint8Array(4), new Uint8Array(4)];
  for (let i = 0; i < 2000; i++) borrow({ read: { x }, write: { y } }, () => {});
  structuredClone(y.buffer, { transfer: [y.buffer] });
  const code = codeOf(() => borrow({ read: { x }, write: { y } }, () => expect.unreachable()));
  expect([code, liveBorrows(x)]).toEqual(['ERR_BUFFER_DETACHED', []]);
});
