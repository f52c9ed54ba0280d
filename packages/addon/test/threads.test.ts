import { once } from 'node:events';
import {
  arange,
  DetachedBufferError,
  LimitError,
  liveBorrows,
  view,
  zeros,
} from '@arrayborrow/core';
import { describe, expect, test, vi } from 'vitest';
import * as probe from '../generated/index.js';
import { detach, errorOf, gate, inProcess, valuesOf } from './support.js';

/** An expression that starts a worker on `code`. Deno evaluates that as a script, which cannot await. */
const newWorker = (code, workerData) =>
  `new Worker(${JSON.stringify(`(async () => {${code}})()`)}, { eval: true, workerData: ${workerData} })`;

describe.each([false, true])('shared: %s', (shared) => {
  test('only memory that is not shared is copied', () => {
    expect(probe.isCopy(zeros(2, { shared }))).toBe(!shared);
  });

  test('an async function holds its borrow to the end, and leaves the bytes between alone', async () => {
    const whole = zeros(4, { dtype: 'int32', shared });
    const { go, open } = gate();
    const done = probe.countUpLater(whole.slice('::2'), go);
    expect(errorOf(() => whole.readonly()).held).toMatchObject({ label: 'addon' });
    const between = whole.slice('1::2').readwrite();
    between.set(0, 9);
    between.release();
    open();
    await done;
    expect(valuesOf(whole)).toEqual([1, 9, 2, 0]);
  });

  test('each of many calls has written and released when its promise settles', async () => {
    const call = async () => {
      const x = zeros(2, { dtype: 'int32', shared });
      await probe.countUpLater(x, Promise.resolve());
      return valuesOf(x);
    };
    const results = await Promise.all(Array.from({ length: 500 }, call));
    expect(results).toEqual(Array(500).fill([1, 2]));
  });

  test('a guard dropped on another thread writes back and releases, on an error too', async () => {
    const [x, y] = [zeros(2, { shared }), zeros(2, { shared })];
    await probe.fillAndDrop(x, Promise.resolve());
    await expect(probe.fillAndDrop(y, Promise.reject(new Error('no')))).rejects.toThrow('no');
    await vi.waitFor(() => expect([...liveBorrows(x), ...liveBorrows(y)]).toEqual([]), 60_000);
    expect([...valuesOf(x), ...valuesOf(y)]).toEqual([7, 7, 0, 0]);
  });

  test('a thread that the JavaScript thread waits for can drop a guard', () => {
    const x = zeros(2, { shared });
    probe.fillOnJoinedThread(x);
    expect(valuesOf(probe.echoFloat64(x))).toEqual([7, 7]);
  });

  test('a lease is stale after a write on another thread', async () => {
    const x = zeros(1, { dtype: 'int32', shared });
    const lease = x.lease();
    await probe.countUpLater(x, Promise.resolve());
    expect(errorOf(() => lease.get(0)).code).toBe('ERR_BORROW_STALE');
  });

  test('a lent guard is out of use until the task ends, and may be released meanwhile', async () => {
    const x = zeros(1, { dtype: 'int32', shared });
    const guard = x.readwrite();
    const { go, open } = gate();
    const done = probe.countUpLater(guard, go);
    expect(errorOf(() => guard.get(0)).code).toBe('ERR_BORROW_CONFLICT');
    guard.release();
    expect(x.tryReadonly()).toBeUndefined();
    open();
    await done;
    expect(valuesOf(x)).toEqual([1]);
  });
});

test.each([
  ['transferred', detach],
  ['shrunk', (buffer) => buffer.resize(4)],
])('if the buffer is %s meanwhile, a read goes on and a write fails', async (_, lose) => {
  const make = () => new Int32Array(new ArrayBuffer(8, { maxByteLength: 8 })).fill(5);
  const [x, y] = [make(), make()];
  const { go, open } = gate();
  const [read, write] = [probe.echoLater(x, go), probe.countUpLater(y, go)];
  lose(x.buffer);
  lose(y.buffer);
  open();
  await expect(write).rejects.toBeInstanceOf(DetachedBufferError);
  expect(valuesOf(await read)).toEqual([5, 5]);
  expect([...liveBorrows(x), ...liveBorrows(y)]).toEqual([]);
});

test.each([
  ['dropped', probe.unpark],
  ['released', probe.unparkUnheard],
])('a write lost with nobody to tell warns (%s)', async (_, end) => {
  const x = new Float64Array(1);
  const warned = once(process, 'warning');
  probe.park(x);
  detach(x.buffer);
  end();
  expect((await warned)[0].code).toBe('ARRAYBORROW_WRITE_LOST');
});

test("a write-back that is refused on a worker's thread still happens when the borrow ends", async () => {
  const code = `
    const { parentPort, workerData } = await import('node:worker_threads');
    const probe = await import(workerData);
    try { probe.unparkWritingBack(); } catch (error) { parentPort.postMessage(error.message); }`;
  const output = await inProcess(`
    const { Worker } = await import('node:worker_threads');
    const x = (await import('@arrayborrow/core')).zeros(1);
    probe.park(x);
    const worker = ${newWorker(code, 'PROBE')};
    const message = await new Promise((told, failed) => worker.once('message', told).once('error', failed));
    console.log(/another thread/.test(message), (await x.acquire('readonly')).get(0));`);
  expect(output).toBe('true 7');
});

test('a broadcast view is copied without its repeats', async () => {
  expect(probe.isCopy(zeros(2).broadcastTo([2 ** 45, 2]))).toBe(true);
  const column = arange(2, { dtype: 'int32' }).slice('::-1', null).broadcastTo([2, 2]);
  expect(valuesOf(await probe.echoLater(column, Promise.resolve())).flat()).toEqual([1, 1, 0, 0]);
});

test('a copy too large to make is a LimitError', () => {
  const length = 2 ** 17;
  const data = new Float64Array(3 * length);
  const windows = view(data, { shape: [length, length, length], byteStrides: [8, 8, 8] });
  expect(errorOf(() => probe.isCopy(windows))).toBeInstanceOf(LimitError);
  expect(liveBorrows(data)).toEqual([]);
});

/** Runs `inside` in a worker, terminates the worker, and runs `after` once its borrows are freed. */
function afterTermination(inside, after) {
  const code = `
    const { parentPort, workerData } = await import('node:worker_threads');
    const { attach, zeros } = await import(workerData.core);
    globalThis.held = attach(workerData.handle).readwrite();
    const probe = await import(workerData.probe);
    ${inside};
    parentPort.postMessage('ready');
    setInterval(() => {}, 1000);`;
  return inProcess(`
    const { Worker } = await import('node:worker_threads');
    const data = new Float64Array(new SharedArrayBuffer(8));
    const { share, watch, zeros } = await import('@arrayborrow/core');
    const held = zeros(1, { shared: true });
    const workerData = { data, handle: share(held), probe: PROBE, core: import.meta.resolve('@arrayborrow/core') };
    const worker = ${newWorker(code, 'workerData')};
    await new Promise((ready, failed) => worker.once('message', ready).once('error', failed));
    watch(worker);
    await worker.terminate();
    await held.acquire('readonly');
    gc();
    ${after}`);
}

test('a worker does not end while a thread writes on its behalf, and none does after', async () => {
  const output = await afterTermination(
    'probe.writeForEver(workerData.data)',
    `const [writing, before] = [probe.isWriting(), data[0]];
     await new Promise((wake) => setTimeout(wake, 500));
     console.log(writing, before > 0, data[0] === before);`,
  );
  expect(output).toBe('false true true');
});

test("an addon in a worker blocks the main thread until the worker's borrows are reclaimed", async () => {
  const code = `
    const { parentPort, workerData } = await import('node:worker_threads');
    const { attach } = await import(workerData.core);
    (await import(workerData.probe)).writeForEver(attach(workerData.handle));
    parentPort.postMessage('ready');
    setInterval(() => {}, 1000);`;
  const output = await inProcess(`
    const { Worker } = await import('node:worker_threads');
    const { share, watch, zeros } = await import('@arrayborrow/core');
    const x = zeros(1, { shared: true });
    const workerData = { handle: share(x), probe: PROBE, core: import.meta.resolve('@arrayborrow/core') };
    const worker = ${newWorker(code, 'workerData')};
    watch(worker);
    await new Promise((ready, failed) => worker.once('message', ready).once('error', failed));
    try { probe.echoFloat64(x); } catch (error) { console.log(error.code); }
    const turn = x.acquire('readwrite');
    worker.terminate();
    await turn;
    console.log(probe.isWriting());`);
  expect(output.split('\n')).toEqual(['ERR_BORROW_CONFLICT', 'false']);
});

test("a guard of a dead worker's shared memory fails, and one of a copy is harmless", async () => {
  const attempt =
    "try { probe.unpark(); console.log('fine'); } catch (e) { console.log(e.message); }";
  expect(await afterTermination('probe.park(zeros(9, { shared: true }))', attempt)).toMatch(
    /ended/,
  );
  expect(await afterTermination('probe.park(zeros(9))', attempt)).toBe('fine');
});

test('a worker may be terminated with guards of every kind out', async () => {
  const inside = `
    probe.stash(zeros(1));
    globalThis.kept = [new probe.Holder(zeros(1)), probe.ones([8])];
    const spin = async (shared) => {
      for (;;) await probe.countUpLater(zeros(64, { dtype: 'int32', shared }), Promise.resolve());
    };
    for (let i = 0; i < 8; i++) spin(i % 2 === 0);
    await new Promise((wake) => setTimeout(wake, 20))`;
  expect(await afterTermination(inside, "console.log('alive')")).toBe('alive');
});

test('a worker may be terminated while async functions that hold guards are waiting', async () => {
  const inside = `
    globalThis.never = new Promise(() => {});
    for (const shared of [false, true]) {
      probe.countUpLater(zeros(64, { dtype: 'int32', shared }), never);
      await new Promise((wake) => setTimeout(wake, 20));
    }`;
  expect(await afterTermination(inside, "console.log('alive')")).toBe('alive');
});

test.each([
  ['on the JavaScript thread', 'probe.isCopy(x)', 50_000],
  ['where the release must wait', 'probe.dropAllInside(x, Array(100).fill(x))', 500],
])('guards dropped %s in one turn do not pile up', async (_, call, count) => {
  const output = await inProcess(`
    const { liveBorrows, zeros } = await import('@arrayborrow/core');
    const x = zeros(1, { shared: true });
    const before = process.memoryUsage().rss;
    for (let round = 0; round < ${count}; round++) ${call};
    gc();
    console.log((process.memoryUsage().rss - before) / 2 ** 20 < 40, liveBorrows(x).length);`);
  expect(output).toBe('true 0');
});

test('more guards than have a waker of their own all come home', async () => {
  const arrays = Array.from({ length: 3000 }, () => new Float64Array(1));
  const { go, open } = gate();
  const done = Promise.all(arrays.map((x) => probe.fillAndDrop(x, go)));
  open();
  await done;
  await vi.waitFor(() => expect(arrays.filter(([value]) => value !== 7)).toEqual([]), 60_000);
});

test.each([
  { discard: true, shared: false, left: 0 },
  { discard: false, shared: false, left: 7 },
  { discard: true, shared: true, left: 7 },
])(
  'a failed task leaves $left (discard: $discard, shared: $shared)',
  async ({ discard, shared, left }) => {
    const x = zeros(1, { shared });
    await expect(probe.fillAndFail(x, discard)).rejects.toThrow('gave up');
    expect(valuesOf(x)).toEqual([left]);
  },
);
