import { acquireAll, add, borrow, liveBorrows, zeros } from '@arrayborrow/core';
import { expect, test } from 'vitest';
import { runModule } from '../support/child.js';
import { codeOf, errorOf } from '../support/errors.js';

const CONFLICT = 'ERR_BORROW_CONFLICT';

test('a guard is lent for the call, and has its borrow back afterwards', () => {
  const out = zeros(2);
  borrow({ write: { out } }, (outer) => {
    borrow({ write: { inner: outer.out } }, ({ inner }) => {
      inner.set(0, 5);
      expect(errorOf(() => outer.out.get(0)).held.label).toBe('inner');
      borrow({ write: { deep: inner } }, ({ deep }) => add(zeros(2), 1, deep));
    });
    borrow({ read: { a: outer.out, b: outer.out } }, ({ a, b }) => {
      expect([a.mode, a.get(0), b.get(1), outer.out.get(0)]).toEqual(['readonly', 1, 1, 1]);
      expect(codeOf(() => outer.out.set(0, 2))).toBe(CONFLICT);
    });
    outer.out.set(0, 2);
    expect(liveBorrows(out)).toHaveLength(1);
  });
  expect(liveBorrows(out)).toEqual([]);
});

test('a request that the guards cannot serve leaves them as they were', () => {
  const x = zeros(2);
  using reader = zeros(1).readonly();
  using writer = x.readwrite();
  const gone = zeros(1).readonly();
  gone.release();
  for (const [request, code] of [
    [{ read: { a: writer }, write: { b: writer } }, CONFLICT],
    [{ write: { a: writer, b: writer } }, CONFLICT],
    [{ read: { a: writer, b: x } }, CONFLICT],
    [{ write: { a: writer, b: reader } }, 'ERR_NOT_WRITEABLE'],
    [{ read: { a: writer, b: gone } }, 'ERR_GUARD_RELEASED'],
  ]) {
    expect(codeOf(() => borrow(request, () => expect.unreachable()))).toBe(code);
    writer.set(0, 1);
    expect(liveBorrows(x)).toHaveLength(1);
  }
});

test('the lender waits for all that was made of the lent guard, and keeps the right to freeze', async () => {
  const x = zeros(4);
  const outer = x.readwrite();
  const clone = borrow({ read: { x: outer } }, ({ x }) => x.clone());
  expect(codeOf(() => outer.set(0, 1))).toBe(CONFLICT);
  clone.release();

  const held = await acquireAll({ read: { y: zeros(1) }, write: { x: outer } });
  expect(codeOf(() => held.x.freeze())).toBe(CONFLICT);
  const [left, right] = held.x.split(0, 1);
  left.release();
  expect(codeOf(() => outer.get(0))).toBe(CONFLICT);
  right.release();
  outer.set(0, 1);
  held[Symbol.dispose]();

  const pending = borrow({ write: { x: outer } }, async () => {});
  outer.release();
  expect(x.tryReadonly()).toBeUndefined();
  await pending;
  expect(liveBorrows(x)).toEqual([]);
});

test('acquireAll gives a guard back when it is aborted, and never waits for that guard', async () => {
  const [x, y] = [zeros(2), zeros(2)];
  using outer = x.readwrite();
  using _blocker = y.readwrite();
  const abort = new AbortController();
  const waiting = acquireAll({ read: { y }, write: { x: outer } }, { signal: abort.signal });
  abort.abort(new Error('enough'));
  await expect(waiting).rejects.toThrow('enough');
  await expect(acquireAll({ read: { x }, write: { out: outer } })).rejects.toMatchObject({
    code: CONFLICT,
  });
  outer.set(0, 1);
  expect(liveBorrows(x)).toHaveLength(1);
});

test('a lent guard that is dropped is given back once it has been collected', () => {
  const { result } = runModule(
    `import { acquireAll, liveBorrows, zeros } from '@arrayborrow/core';
    const outer = zeros(1).readwrite();
    await (async () => void (await acquireAll({ write: { outer } })))();
    for (let i = 0; i < 100 && liveBorrows(outer.view).length > 1; i++) {
      await new Promise((resolve) => setTimeout(resolve));
      gc();
    }
    outer.set(0, 3);
    console.log(outer.get(0));`,
    { flags: ['--expose-gc'] },
  );
  expect(result).toBe(3);
});

test('undefined is borrowed as undefined, and null is refused', async () => {
  const x = zeros(1);
  const request = { read: { x, mask: undefined }, write: { out: undefined } };
  const seen = (guards) => Object.entries(guards).map(([key, guard]) => [key, guard?.mode]);
  const expected = [
    ['x', 'readonly'],
    ['mask', undefined],
    ['out', undefined],
  ];
  expect(borrow(request, seen)).toEqual(expected);
  using held = await acquireAll(request);
  expect(seen(held)).toEqual(expected);
  expect(codeOf(() => borrow({ read: { x: null } }, seen))).toBe('ERR_DTYPE');
});

test('a generator is told why its guards are released', async () => {
  const request = { read: { x: zeros(1) } };
  const values = borrow(request, function* ({ x }) {
    yield x.get(0);
  });
  expect(errorOf(() => values.next())).toMatchObject({
    code: 'ERR_GUARD_RELEASED',
    message: expect.stringContaining('generator'),
  });
  const later = borrow(request, async function* ({ x }) {
    yield x.get(0);
  });
  await expect(later.next()).rejects.toThrow('generator');
});

test('a bare array is borrowed as it is now, however it was at an earlier call', () => {
  const size = (x) => borrow({ read: { x } }, ({ x }) => x.size);
  const resizable = new ArrayBuffer(8, { maxByteLength: 64 });
  const [tracking, fixed] = [new Uint8Array(resizable), new Uint8Array(8)];
  expect([size(tracking), size(fixed)]).toEqual([8, 8]);
  resizable.resize(32);
  expect(size(tracking)).toBe(32);
  structuredClone(fixed, { transfer: [fixed.buffer] });
  expect(codeOf(() => size(fixed))).toBe('ERR_BUFFER_DETACHED');
});
