import { LimitError, transfer } from '@arrayborrow/core';
import { expect, test } from 'vitest';
import * as probe from '../generated/index.js';
import { errorOf, inProcess, valuesOf } from './support.js';

const LAYOUTS = { rows: [12, 4], columns: [4, 8], flipped: [-12, 4], sliced: [24, 8] };

test.each(Object.entries(LAYOUTS))('an array in %s layout returns as it lies', (name, strides) => {
  for (const copied of [false, true]) {
    const [result, address] = probe.make(name, copied);
    expect(valuesOf(result).flat()).toEqual([0, 1, 2, 10, 11, 12]);
    expect([result.shape, result.byteStrides, result.writeable]).toEqual([[2, 3], strides, true]);
    if (!copied) expect(probe.addressOf(result)).toBe(address);
  }
});

test('a transferable result can be transferred', () => {
  const [result] = probe.make('rows', true);
  expect([...new Int32Array(transfer(result))]).toEqual([0, 1, 2, 10, 11, 12]);
});

test('results of rank 0 and with no elements work, and rank 65 is past the limit', () => {
  expect(valuesOf(probe.ones([]))).toBe(1);
  expect(probe.ones([2, 0, 3]).shape).toEqual([2, 0, 3]);
  expect(errorOf(() => probe.ones(Array(65).fill(1)))).toBeInstanceOf(LimitError);
});

test('a result is freed once it is collected, and not before', async () => {
  const output = await inProcess(`
    await import('@arrayborrow/core');
    const kept = probe.ones([3]);
    const before = process.memoryUsage().rss;
    for (let round = 0; round < 40; round++) {
      probe.ones([2 ** 22]);
      gc();
      await new Promise(setImmediate);
    }
    console.log(process.memoryUsage().rss - before < 20 * 2 ** 22, kept.readonly().toArray());`);
  expect(output).toBe('true [ 1, 1, 1 ]');
});

test('results that a synchronous loop discards do not pile up', async () => {
  const output = await inProcess(`
    await import('@arrayborrow/core');
    const before = process.memoryUsage().rss;
    for (let round = 0; round < 150; round++) {
      probe.ones([2 ** 22]);
      if (round % 10 === 9) gc();
    }
    console.log((process.memoryUsage().rss - before) / 2 ** 20);`);
  expect(Number(output)).toBeLessThan(300);
});

test('results are copied after 32 MiB, and handed over again once the event loop has turned', async () => {
  const output = await inProcess(`
    await import('@arrayborrow/core');
    const isCopied = () => {
      const [result, address] = probe.make('rows', false);
      return probe.addressOf(result) !== address;
    };
    probe.ones([2 ** 25]);
    const copied = isCopied();
    await new Promise((wake) => setTimeout(wake, 1));
    await new Promise(setImmediate);
    console.log(copied, isCopied());`);
  expect(output).toBe('true false');
});

test("what the crate keeps for results and `Send` guards lets go of the caller's async context", async () => {
  const output = await inProcess(`
    await import('@arrayborrow/core');
    const storage = new (await import('node:async_hooks')).AsyncLocalStorage();
    const store = storage.run({}, () => {
      probe.ones([1]);
      probe.isCopy(new Float64Array(1));
      return new WeakRef(storage.getStore());
    });
    for (let round = 0; round < 30 && store.deref(); round++) {
      await new Promise(setImmediate);
      gc();
    }
    console.log(store.deref());`);
  expect(output).toBe('undefined');
});
