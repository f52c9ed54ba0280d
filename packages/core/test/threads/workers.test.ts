import { attach, liveBorrows, share, view, zeros } from '@arrayborrow/core';
import { expect, test, vi } from 'vitest';
import { codeOf, errorOf } from '../support/errors.js';
import { keep } from '../support/keep.js';
import { freeSlots } from './free-slots.mjs';
import { sharedGrid, spawn } from './support.js';

const hold = ({ attach, kept }, handle, label) => {
  kept.guard = attach(handle).readwrite({ label });
};
const release = ({ kept }) => kept.guard.release();

test('workers on three backends hold interleaved columns at once, and a conflict names the holder', async () => {
  const { grid } = sharedGrid();
  const workers = ['ts', 'wasm', 'napi'].map((backend) => spawn(backend));
  const column = (i) => grid.slice(':', `${i}::4`);
  await Promise.all(workers.map(({ run }, i) => run(hold, share(column(i)), `column ${i}`)));
  keep(column(3).readwrite({ label: 'mine' }));

  for (const [i, { thread }] of workers.entries()) {
    const error = errorOf(() => grid.slice(5, 4 + i).readonly());
    expect(error).toMatchObject({
      held: {
        label: `column ${i}`,
        thread,
        mode: 'readwrite',
        shape: [8, 2],
        byteStrides: [32, 16],
      },
    });
    expect(Math.floor(error.byteOffset / 4)).toBe(5 * 8 + 4 + i);
    expect(error.message).toContain(`"column ${i}" of thread ${thread}`);
  }
  await expect(workers[0].run(hold, share(grid.slice(0, 3)))).rejects.toMatchObject({
    code: 'ERR_BORROW_CONFLICT',
    held: { label: 'mine', thread: 'main' },
  });
  expect(liveBorrows(grid)).toHaveLength(4);
});

test('labels cross threads in any script, and long ones are cut between characters', async () => {
  const { run } = spawn();
  const deep = zeros([2, ...Array(62).fill(1), 2], { shared: true }).slice('...', 0, null);
  for (const [label, seen = label] of [
    [undefined],
    [''],
    ['плитка 🧱 \0 \ud800'],
    ['x'.repeat(256)],
    ['x'.repeat(100_000), `${'x'.repeat(255)}…`],
    ['🧱'.repeat(200), `${'🧱'.repeat(127)}…`],
  ]) {
    await run(hold, share(deep), label);
    const { held } = errorOf(() => deep.readonly());
    expect(held).toMatchObject({ label: seen, shape: deep.shape, byteStrides: deep.byteStrides });
    await run(release);
  }
});

test('a write in one thread makes a lease in another stale, if it shares a byte', async () => {
  const { grid } = sharedGrid(3);
  const { run } = spawn();
  const [hit, missed] = [grid.slice(':', 0).lease(), grid.slice(':', 1).lease()];
  await run(hold, share(grid.slice(':', '::2')));
  await run(release);
  expect(codeOf(() => hit.get(0))).toBe('ERR_BORROW_STALE');
  expect(missed.get(0)).toBe(0);

  // A stale lease that nobody looks at gives up its slot when the ledger is full.
  await run(hold, share(grid));
  await run(release);
  expect((await freeSlots(grid)).borrows).toBe(3);
});

// Only the bigger ledger has journals.
test.each([16, 1024])(
  'bytes frozen in one thread refuse writers in another, waiting ones too (capacity %i)',
  async (capacity) => {
    const { grid } = sharedGrid(capacity);
    const { run } = spawn();
    await run(hold, share(grid.slice(0)), 'table');
    // The waiter is held up by this as well, and must not have to wait for it.
    keep(grid.slice(1).readonly());
    const waiting = [grid.slice(0), grid].map((v) =>
      v.acquire('readwrite').catch((error) => error),
    );
    const reading = grid.slice(0).acquire('readonly');
    await run(({ kept }) => void kept.guard.freeze());
    for (const error of await Promise.all(waiting))
      expect(error.message).toMatch(/frozen by "table"/);
    expect((await reading).mode).toBe('readonly');
    expect(codeOf(() => grid.tryReadwrite())).toBe('ERR_NOT_WRITEABLE');
  },
);

test('a shared WebAssembly memory keeps its ledger when another thread grows it', async () => {
  const memory = new WebAssembly.Memory({ initial: 1, maximum: 4, shared: true });
  const page = view(memory);
  const guard = page.slice('0:8').readwrite({ label: 'before' });
  const { run } = spawn();
  const { refused, grown } = await run(({ attach, share, view, kept }, handle) => {
    attach(handle);
    handle.source.grow(1);
    const all = view(handle.source.buffer);
    kept.guard = all.slice('70000:70008').readwrite({ label: 'after' });
    return { refused: !all.slice('4:12').tryReadonly(), grown: share(view(handle.source)) };
  }, share(page));

  expect(refused).toBe(true);
  guard.set(0, 1);
  expect(errorOf(() => attach(grown).slice('8:').readonly()).held.label).toBe('after');
  await vi.waitUntil(() => memory.buffer.byteLength > 65_536, 60_000);
  expect(errorOf(() => view(memory.buffer).slice('8:').readonly()).held.label).toBe('after');
});

test('a guard that leaks in a worker frees its bytes for a waiter elsewhere', async () => {
  const { grid, handle } = sharedGrid();
  const { run } = spawn('ts', { stderr: true });
  await run(hold, handle, 'dropped');
  const waiting = grid.acquire('readwrite');
  const warning = await run(async ({ kept }) => {
    process.getBuiltinModule('node:v8').setFlagsFromString('--expose-gc');
    const timer = setInterval(process.getBuiltinModule('node:vm').runInNewContext('gc'), 10);
    kept.guard = undefined;
    const { message } = await new Promise((resolve) => process.once('warning', resolve));
    clearInterval(timer);
    return message;
  });
  expect(warning).toContain('"dropped"');
  expect((await waiting).mode).toBe('readwrite');
});

test("in debug mode a conflict shows the other thread's stack, from before or after share", async () => {
  const { run } = spawn('ts', { env: { ARRAYBORROW_DEBUG: '1' } });
  const handle = await run(({ zeros, share, kept }) => {
    const pair = zeros([2], { shared: true });
    const takenBefore = () => pair.slice(0).readwrite();
    const takenAfter = () => pair.slice(1).readwrite();
    kept.guards = [takenBefore()];
    const shared = share(pair);
    kept.guards.push(takenAfter());
    return shared;
  });
  expect(errorOf(() => attach(handle).slice(0).readonly()).message).toContain('takenBefore');
  expect(errorOf(() => attach(handle).slice(1).readonly()).message).toContain('takenAfter');
});

test('waiters in different threads go in order of arrival', async () => {
  const { grid, handle } = sharedGrid();
  const workers = [spawn(), spawn('wasm')];
  const log = new Int32Array(new SharedArrayBuffer(64));
  const queue = ({ attach, kept }, handle, log, mode, name) => {
    kept.done = attach(handle)
      .acquire(mode)
      .then((guard) => {
        Atomics.store(log, Atomics.add(log, 0, 1) + 1, name);
        guard.release();
      });
  };
  const first = grid.readonly();
  // The readers could have joined the one that holds, but for the writers ahead of them.
  const modes = ['readwrite', 'readonly', 'readwrite', 'readwrite', 'readonly', 'readwrite'];
  for (const [i, mode] of modes.entries())
    await workers[i % 2].run(queue, handle, log, mode, i + 1);
  const last = grid.acquire('readonly');
  expect(log[0]).toBe(0);
  first.release();
  await last;
  expect([...log.slice(0, 7)]).toEqual([6, 1, 2, 3, 4, 5, 6]);
});

test('groups over two ledgers, named in opposite orders by three threads, all finish', async () => {
  const [x, y] = [0, 1].map(() => zeros([], { dtype: 'int32', shared: true }));
  const move = async ({ attach, acquireAll }, ...handles) => {
    const [from, to] = handles.map(attach);
    for (let i = 0; i < 200; i++) {
      const held = await acquireAll({ write: { from, to } });
      const before = [held.from.get(), held.to.get()];
      await new Promise(setImmediate);
      held.from.set(before[0] + 1);
      held.to.set(before[1] + 2);
      held[Symbol.dispose]();
    }
  };
  const orders = [
    [x, y],
    [y, x],
    [y, x],
  ];
  await Promise.all(orders.map((order) => spawn().run(move, ...order.map((v) => share(v)))));
  expect([x.readonly().get(), y.readonly().get()]).toEqual([1000, 800]);
});

test('without Atomics.waitAsync a waiter is still woken by another thread', async () => {
  const { grid, handle } = sharedGrid();
  const { run } = spawn();
  const guard = grid.readwrite();
  await run(({ attach, kept }, handle) => {
    Atomics.waitAsync = undefined;
    kept.waiting = attach(handle).acquire('readonly');
  }, handle);
  guard.set(0, 0, 9);
  guard.release();
  expect(await run(async ({ kept }) => (await kept.waiting).get(0, 0))).toBe(9);
});
