import { subscribe, unsubscribe } from 'node:diagnostics_channel';
import { once } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import { MessageChannel } from 'node:worker_threads';
import { attach, lifeline, liveBorrows, reclaim, share, watch, zeros } from '@arrayborrow/core';
import { expect, test, vi } from 'vitest';
import { runModule } from '../support/child.js';
import { codeOf } from '../support/errors.js';
import { freeSlots } from './free-slots.mjs';
import { sharedGrid, spawn } from './support.js';

const hold = ({ attach, kept }, handle) => {
  kept.guard = attach(handle).readwrite({ label: 'held' });
};

test("a watched worker's borrows last until it has exited, and no longer", async () => {
  const { worker, run, thread } = spawn();
  let atExit: unknown;
  worker.on('exit', () => {
    atExit = liveBorrows(grid);
  });
  watch(worker);
  watch(worker);
  const { grid, handle } = sharedGrid();
  await run(hold, handle);
  const waiting = grid.acquire('readwrite');
  const released = vi.fn();
  subscribe('arrayborrow:release', released);

  const ending = worker.terminate();
  expect(liveBorrows(grid)).toHaveLength(1);
  await ending;
  unsubscribe('arrayborrow:release', released);
  expect(atExit).toEqual([]);
  expect(released.mock.calls).toMatchObject([[{ label: 'held', thread }, 'arrayborrow:release']]);
  expect((await waiting).mode).toBe('readwrite');
});

test('watch works after the exit, and frees nothing of other threads', async () => {
  const { grid } = sharedGrid();
  const [dead, alive] = [spawn(), spawn()];
  await dead.run(hold, share(grid.slice(0)));
  await alive.run(hold, share(grid.slice(1)));
  await dead.worker.terminate();
  expect(liveBorrows(grid)).toHaveLength(2);
  watch(dead.worker);
  expect(liveBorrows(grid)).toMatchObject([{ thread: alive.thread }]);
});

test('leases and places in line are reclaimed after a crash, and frozen bytes stay frozen', async () => {
  const { grid, handle } = sharedGrid(4);
  const { worker, run } = spawn();
  watch(worker);
  const mine = grid.slice(1).readonly();
  const crashed = once(worker, 'error');
  const exited = new Promise((resolve) => worker.on('exit', resolve));
  run(({ attach, kept }, handle) => {
    const grid = attach(handle);
    grid.slice(0).readwrite().freeze();
    kept.all = [grid.slice(2).lease(), grid.slice(1).acquire('readwrite')];
    setTimeout(() => {
      throw new Error('crash');
    });
  }, handle);
  await Promise.all([crashed, exited]);
  (await grid.slice(1).acquire('readonly')).release();
  mine.release();
  expect(codeOf(() => grid.readwrite())).toBe('ERR_NOT_WRITEABLE');
  expect(await freeSlots(grid.slice('1:'))).toEqual({ borrows: 3, waiters: 4 });
});

test('a handle that is attached only after its worker has died comes without its borrows', async () => {
  const { worker, run } = spawn();
  watch(worker);
  const handle = await run(({ zeros, share, kept }) => {
    kept.guard = zeros([4], { shared: true }).readwrite();
    return share(kept.guard.view);
  });
  await worker.terminate();
  const late = await spawn().run(async ({ attach }, handle) => {
    const guard = await attach(handle).acquire('readwrite');
    guard.release();
    return guard.size;
  }, handle);
  expect(late).toBe(4);
});

test('watch covers a ledger that the watching thread has never seen', async () => {
  const [maker, user] = [spawn(), spawn()];
  watch(maker.worker);
  const { port1, port2 } = new MessageChannel();
  await maker.run(({ zeros, share, kept }, port) => {
    kept.guard = zeros([4], { shared: true }).readwrite();
    port.postMessage(share(kept.guard.view));
  }, port1);
  await user.run(({ attach, threads, kept }, port) => {
    kept.waiting = attach(threads.receiveMessageOnPort(port).message).acquire('readwrite');
  }, port2);
  await maker.worker.terminate();
  expect(await user.run(async ({ kept }) => (await kept.waiting).size)).toBe(4);
});

test('the workers of a terminated worker are reclaimed with it', async () => {
  const grid = zeros([2], { shared: true });
  const { worker, run } = spawn();
  watch(worker);
  const descend = async ({ remote, attach, kept }, self, handle, depth) => {
    kept.guard = attach(handle).readonly();
    if (depth > 0) await remote().run(self, self, handle, depth - 1);
  };
  await run(descend, String(descend), share(grid), 2);
  expect(new Set(liveBorrows(grid).map(({ thread }) => thread)).size).toBe(3);
  await worker.terminate();
  expect(liveBorrows(attach(share(grid)))).toEqual([]);
});

test('by the time a worker is reclaimed, its native threads have stopped writing', async () => {
  const data = new Float64Array(new SharedArrayBuffer(8 << 22));
  const handle = share(data);
  const { worker, run } = spawn('napi');
  watch(worker);
  run(async ({ attach, addAssignAsync }, handle) => {
    for (;;) await addAssignAsync(attach(handle), 1);
  }, handle);
  await vi.waitUntil(() => data[0] > 1, { timeout: 100_000, interval: 1 });
  await worker.terminate();
  const guard = attach(handle).readonly();
  // From the end, to get ahead of a kernel that is still on its way there.
  const sample = () => Array.from({ length: 1024 }, (_, i) => guard.get(-1 - i * 4096));
  const atExit = sample();
  await sleep(200);
  expect(sample()).toEqual(atExit);
  guard.release();
});

test('a worker stopped before any atomic step wedges nobody and loses no slot', async () => {
  /** Hangs for good before its atomic step number `at`, and reports 1. Reports 2 if there is none. */
  const victim = async ({ attach }, handle, report, at) => {
    const row = attach(handle).slice(0);
    const { notify, store, wait } = Atomics;
    let step = 0;
    for (const name of ['add', 'compareExchange', 'exchange', 'notify', 'store']) {
      const real = Atomics[name];
      Atomics[name] = (...args) => {
        if (step++ !== at) return real(...args);
        store(report, 0, 1);
        notify(report, 0);
        for (;;) wait(report, 1, 0);
      };
    }
    const reader = row.readwrite().downgrade();
    const waiting = row.acquire('readwrite');
    reader.release();
    (await waiting).release();
    store(report, 0, 2);
    notify(report, 0);
  };
  async function stopAt(at: number): Promise<boolean> {
    const { grid, handle } = sharedGrid(6);
    const report = new Int32Array(new SharedArrayBuffer(8));
    const { worker, run } = spawn();
    watch(worker);
    run(victim, handle, report, at);
    await Atomics.waitAsync(report, 0, 0).value;

    grid.slice(1).readwrite().release();
    (await grid.slice(1).acquire('readwrite')).release();
    // Only a borrow that was granted stands in the way, and never one that was half taken.
    const held = liveBorrows(grid).length > 0;
    const guard = grid.tryReadwrite();
    expect(guard === undefined).toBe(held);
    guard?.release();

    const waiting = grid.acquire('readwrite');
    await worker.terminate();
    (await waiting).release();
    expect(await freeSlots(grid)).toEqual({ borrows: 6, waiters: 6 });
    return report[0] === 1;
  }
  let at = 0;
  while ((await Promise.all([stopAt(at++), stopAt(at++), stopAt(at++)])).every(Boolean));
  expect(at).toBeGreaterThan(25);
}, 600_000);

test('watch refuses what it cannot watch, and Node has no lifelines', async () => {
  for (const value of [undefined, null, 3, {}, process]) {
    expect(codeOf(() => watch(value))).toBe('ERR_LAYOUT');
  }
  await expect(lifeline()).rejects.toMatchObject({ code: 'ERR_LIMIT' });
  for (const value of [undefined, '7', { lock: 7 }, { lock: 'mine.7' }]) {
    await expect(reclaim(value)).rejects.toMatchObject({ code: 'ERR_FORMAT' });
  }
  const { result } = runModule(`
    import { Worker } from 'node:worker_threads';
    const worker = new Worker('', { eval: true });
    await worker.terminate();
    const { watch } = await import('@arrayborrow/core');
    try { watch(worker); } catch (error) { console.log(JSON.stringify(error.message)); }
  `);
  expect(result).toMatch(/right after new Worker/);
});
