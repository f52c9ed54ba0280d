import { subscribe, unsubscribe } from 'node:diagnostics_channel';
import { DetachedBufferError, liveBorrows, view, zeros } from '@arrayborrow/core';
import { expect, test } from 'vitest';
import * as probe from '../generated/index.js';
import { detach, errorOf, inProcess } from './support.js';

const resizable = () => new Float64Array(new ArrayBuffer(1 << 20, { maxByteLength: 1 << 21 }));

const LOSSES = { transfers: detach, shrinks: (buffer) => buffer.resize(8) };

test.each(Object.keys(LOSSES))('a callback that %s the buffer causes an error', (how) => {
  for (const hold of [probe.whileReading, probe.whileWriting]) {
    const x = resizable();
    const error = errorOf(() => hold(x, () => LOSSES[how](x.buffer)));
    expect(error).toBeInstanceOf(DetachedBufferError);
    expect(liveBorrows(x)).toEqual([]);
  }
});

test.each(Object.keys(LOSSES))('a later argument that %s the buffer causes an error', (how) => {
  const [x, y] = [resizable(), resizable()];
  function* iterator() {
    yield 1;
    LOSSES[how](x.buffer);
  }
  const getter = Object.defineProperty([0], 0, { get: () => LOSSES[how](y.buffer) ?? 1 });
  expect(errorOf(() => probe.fillWithSum(x, iterator()))).toBeInstanceOf(DetachedBufferError);
  expect(errorOf(() => probe.fillWithSum(y, getter))).toBeInstanceOf(DetachedBufferError);
  expect([...liveBorrows(x), ...liveBorrows(y)]).toEqual([]);
});

test('Rust measures the buffer itself, and does not take its word for its length', () => {
  const x = resizable();
  Object.defineProperty(x.buffer, 'byteLength', { value: 1 << 20 });
  const error = errorOf(() => probe.whileWriting(x, () => x.buffer.resize(8)));
  expect(error).toBeInstanceOf(DetachedBufferError);
  expect(error.message).toMatch(/while the addon held it/);
});

test('a buffer that grows in a callback keeps the view at its size', () => {
  const x = resizable();
  probe.whileWriting(x, () => x.buffer.resize(1 << 21));
  expect([x[(1 << 17) - 1], x[1 << 17]]).toEqual([7, 0]);
});

test.each([false, true])('a view of WebAssembly memory survives growth (shared: %s)', (shared) => {
  const memory = new WebAssembly.Memory({ initial: 1, maximum: 4, shared });
  probe.whileWriting(view(memory, { dtype: 'float64', shape: 2 }), () => memory.grow(1));
  expect([...new Float64Array(memory.buffer, 0, 3)]).toEqual([7, 7, 0]);
});

test('a detached argument is refused, though it looks empty', () => {
  const x = new Float64Array(2);
  probe.echoFloat64(x);
  detach(x.buffer);
  expect(errorOf(() => probe.echoFloat64(x))).toBeInstanceOf(DetachedBufferError);
});

test('an error, a panic, a throwing callback and a bad later argument all release', () => {
  const x = new Float64Array(2);
  const thrown = new RangeError('from the callback');
  expect(() => probe.giveUp(x)).toThrow('gave up');
  expect(() => probe.panicInside(x)).toThrow('out of cheese');
  expect(() => probe.whileWriting(x, 'no function')).toThrow();
  const callback = () => {
    throw thrown;
  };
  expect(errorOf(() => probe.whileWriting(x, callback))).toBe(thrown);
  expect([liveBorrows(x), [...x]]).toEqual([[], [0, 0]]);
});

test('guards work and release while an exception is pending, which is then thrown', () => {
  const [x, y] = [new Float64Array(1), new Float64Array(1)];
  expect(errorOf(() => probe.throwThenFill(x, y)).code).toBe('FIRST');
  expect([x[0], y[0], ...liveBorrows(x), ...liveBorrows(y)]).toEqual([7, 8]);
});

test('a lease goes stale when Rust writes, and not when the call is refused', () => {
  const x = zeros(2);
  const lease = x.lease();
  expect(() => probe.fillWithSum(x, ['no number'])).toThrow();
  probe.whileReading(x, () => {});
  expect(lease.get(0)).toBe(0);
  probe.fillWithSum(x, [1]);
  expect(errorOf(() => lease.get(0)).code).toBe('ERR_BORROW_STALE');
});

test('a call that overflows the stack leaves no borrow for the next to meet', () => {
  const x = new Float64Array(1);
  const attempts = { failed: 0, passed: 0 };
  function descend() {
    try {
      descend();
    } catch {}
    if (attempts.passed > 0) return;
    attempts.failed++;
    probe.fillWithSum(x, [1]);
    attempts.passed++;
  }
  descend();
  expect(attempts.failed).toBeGreaterThan(1);
  probe.fillWithSum(x, [2]);
  expect([x[0], liveBorrows(x)]).toEqual([2, []]);
});

test('a forgotten guard keeps its borrow', () => {
  const [x, y] = [zeros(1), zeros(1)];
  probe.forget(x, y);
  expect([x.tryReadonly(), y.tryReadonly()]).toEqual([undefined, undefined]);
});

test('a stashed guard keeps its borrow, and finds out when its buffer has gone', () => {
  const x = Float64Array.of(1, 2);
  probe.stash(x);
  expect([view(x).tryReadonly(), probe.sumStash()]).toEqual([undefined, 3]);
  detach(x.buffer);
  expect(errorOf(probe.sumStash)).toBeInstanceOf(DetachedBufferError);
  probe.stash(null);
  expect(liveBorrows(x)).toEqual([]);
});

test('a guard keeps to its own buffer if it is used again while `with` looks for others', () => {
  const others = Array.from({ length: 32 }, () => Float64Array.of(100, 200));
  const inner = [];
  Object.defineProperty(others[0].buffer, Symbol.toStringTag, {
    get() {
      inner.push(probe.sumStash());
      return 'ArrayBuffer';
    },
  });
  probe.stash(Float64Array.of(1, 2));
  const outer = probe.sumStashAmong(others);
  probe.stash(null);
  expect([outer, inner.at(-1)]).toEqual([3, 3]);
});

test('a guard dropped inside `with` runs no JavaScript until the closure returns', () => {
  const [x, y] = [new Float64Array(1), new Float64Array(1)];
  const seen = [];
  const listener = () => seen.push(x[0]);
  subscribe('arrayborrow:release', listener);
  probe.dropInside(x, y);
  unsubscribe('arrayborrow:release', listener);
  expect([seen, liveBorrows(y)]).toEqual([[2, 2], []]);
});

test('a stashed guard cannot be opened inside `with`, and is released after it', () => {
  const stashed = new Float64Array(1);
  probe.stash(stashed);
  expect(() => probe.useStashInside(new Float64Array(1))).toThrow(/inside `with`/);
  expect(liveBorrows(stashed)).toEqual([]);
});

test('a guard keeps its buffer from being collected, and is released with its owner', async () => {
  const output = await inProcess(`
    const { liveBorrows } = await import('@arrayborrow/core');
    probe.stash(new Float64Array(1 << 20).fill(1));
    const x = new Float64Array(1);
    new probe.Holder(x);
    while (liveBorrows(x).length > 0) {
      gc();
      await new Promise(setImmediate);
    }
    console.log(probe.sumStash());`);
  expect(output).toBe(`${1 << 20}`);
});

test.each(['', 'process.exit(0);'])('guards left over at exit do no harm (%s)', async (ending) => {
  const output = await inProcess(`
    const { zeros } = await import('@arrayborrow/core');
    probe.stash(zeros(1));
    probe.park(zeros(1));
    globalThis.holder = new probe.Holder(zeros(1));
    probe.writeForEver(zeros(1, { shared: true }));
    console.log('done');
    ${ending}`);
  expect(output).toBe('done');
});
