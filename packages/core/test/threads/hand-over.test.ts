import { subscribe, unsubscribe } from 'node:diagnostics_channel';
import { handOver, liveBorrows, takeOver, watch } from '@arrayborrow/core';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { BACKENDS } from '../support/backends.js';
import { codeOf, errorOf } from '../support/errors.js';
import { settle, track } from '../waiting/support.js';
import { freeSlots } from './free-slots.mjs';
import { sharedGrid, spawn } from './support.js';

vi.setConfig({ testTimeout: 120_000 });

describe.each(BACKENDS)('on %s', (backend, api) => {
  const gridOf = () => api.zeros([4, 4], { dtype: 'int32', shared: true });

  test("a borrow is the sender's until it is taken over, and then the receiver's", async () => {
    const grid = gridOf();
    const guard = grid.slice('::-2', 1).readwrite({ label: 'é'.repeat(300) });
    guard.set(0, 7);
    const ticket = api.handOver(guard);
    expect(guard.released).toBe(true);
    expect(errorOf(() => guard.get(0)).message).toContain('handed over');
    guard.release();
    expect(errorOf(() => grid.readonly()).held.thread).toBe('main');
    const waiting = track(grid.slice(1).acquire('readonly'));

    const { run, thread } = spawn(backend);
    const seen = await run(({ takeOver, kept }, ticket) => {
      kept.guard = takeOver(ticket);
      kept.guard.set(1, 8);
      return [kept.guard.mode, kept.guard.label, String(kept.guard.view), kept.guard.toArray()];
    }, ticket);
    expect(seen).toEqual(['readwrite', 'é'.repeat(300), 'int32[2]', [7, 8]]);
    expect(api.liveBorrows(grid)).toMatchObject([{ thread, mode: 'readwrite' }]);
    expect([codeOf(() => api.takeOver(ticket)), waiting.state]).toEqual([
      'ERR_GUARD_RELEASED',
      'pending',
    ]);
    await run(({ kept }) => kept.guard.release());
    expect((await waiting.promise).toArray()).toEqual([0, 8, 0, 0]);
    waiting.value.release();
  });

  test('a read guard stays a read guard, of a read-only view if it was', () => {
    const grid = gridOf();
    const [reader, other] = [grid.asReadonly().readonly(), grid.readonly()];
    const taken = api.takeOver(structuredClone(api.handOver(reader)));
    other.release();
    expect([taken.mode, taken.view.writeable]).toEqual(['readonly', false]);
    expect(grid.tryReadwrite()).toBeUndefined();
    taken.release();
    expect(api.liveBorrows(grid)).toEqual([]);
  });

  test('a guard of a borrow scope outlives the scope in its ticket', () => {
    const grid = gridOf();
    const tickets = api.borrow({ write: { grid } }, ({ grid }) =>
      grid.split(0, 2).map(api.handOver),
    );
    expect(api.liveBorrows(grid)).toHaveLength(2);
    for (const ticket of tickets) api.takeOver(ticket).release();
    expect(api.liveBorrows(grid)).toEqual([]);
  });

  test('a guard that is lent, or that is only a loan, is refused and left as it was', async () => {
    const grid = gridOf();
    const guard = grid.readwrite();
    api.borrow({ write: { guard } }, ({ guard: inner }) => {
      expect(codeOf(() => api.handOver(guard))).toBe('ERR_BORROW_CONFLICT');
      for (const half of inner.split(0, 2)) {
        expect(codeOf(() => api.handOver(half))).toBe('ERR_BORROW_CONFLICT');
      }
    });
    const pending = api.addAssignAsync(guard, 1);
    expect(codeOf(() => api.handOver(guard))).toBe('ERR_BORROW_CONFLICT');
    await pending;
    expect(guard.get(0, 0)).toBe(1);
    guard.release();

    const codes = api.checked(
      (whole) =>
        [whole.slice(0).readwrite(), whole.slice(1).readonly()].map((inner) => {
          const code = codeOf(() => api.handOver(inner));
          inner.release();
          return code;
        }),
      ['write'],
    )(grid);
    expect(codes).toEqual(['ERR_BORROW_CONFLICT', 'ERR_BORROW_CONFLICT']);
    expect(api.liveBorrows(grid)).toEqual([]);
  });

  test('what is not a live guard on shared memory is refused', () => {
    const grid = gridOf();
    const local = api.zeros([2]).readwrite();
    for (const value of [undefined, null, 1, {}, grid, grid.lease(), api.share(grid), local]) {
      expect(codeOf(() => api.handOver(value))).toBe('ERR_LAYOUT');
    }
    local.set(0, 1);
    local.release();
    const guard = grid.readwrite();
    const ticket = api.handOver(guard);
    expect(codeOf(() => api.handOver(guard))).toBe('ERR_GUARD_RELEASED');
    api.takeOver(ticket).release();
  });
});

test('a full ledger can pass its borrows back and forth, and old tickets stay used', async () => {
  const { grid } = sharedGrid(8);
  let guards = grid.chunks(0, 8).map((row) => row.readwrite());
  const used = [];
  for (let round = 0; round < 5; round++) {
    const tickets = guards.map(handOver);
    for (const ticket of used) expect(codeOf(() => takeOver(ticket))).toBe('ERR_GUARD_RELEASED');
    guards = tickets.map(takeOver);
    used.push(...tickets);
  }
  for (const guard of guards) guard.release();
  expect(await freeSlots(grid)).toEqual({ borrows: 8, waiters: 8 });
});

test('an altered ticket takes nothing, and leaves the real one good', () => {
  const { grid, handle } = sharedGrid(4);
  const [before, guard, after] = [0, 1, 2].map(() => grid.slice(0).readonly());
  const ticket = handOver(guard);
  const junk = [undefined, null, 'x', -1, 0.5, 2 ** 31, Number.NaN, 1n, {}];
  const forgeries = [
    ...[...junk, handle, { ...ticket, handle }, { ...ticket, label: 1 }, { ...ticket, verify: 1 }],
    ...[1, [1], ['a', 'b', 'c', 'd']].map((checksum) => ({ ...ticket, checksum })),
    JSON.parse(JSON.stringify(ticket)),
    { ...ticket, handle: { ...ticket.handle, ledger: sharedGrid().handle.ledger } },
    ...['slot', 'state', 'token', 'handle'].flatMap((key) =>
      [...junk, ticket[key] - 1, ticket[key] + 1, ticket[key] + 1000].map((value) => ({
        ...ticket,
        [key]: value,
      })),
    ),
  ];
  for (const forged of forgeries) {
    expect(codeOf(() => takeOver(forged))).toMatch(/^ERR_(FORMAT|GUARD_RELEASED|LAYOUT)$/);
  }
  expect(errorOf(() => takeOver(handle)).message).toContain('attach()');
  expect(liveBorrows(grid)).toHaveLength(3);
  for (const each of [takeOver(ticket), before, after]) each.release();
  expect(liveBorrows(grid)).toEqual([]);
});

test('a verified guard is checked before it leaves, and is verified when it arrives', () => {
  const { grid, handle } = sharedGrid();
  const raw = new Int32Array(handle.source);
  const taken = takeOver(handOver(grid.readonly({ verify: true })));
  raw[3]++;
  expect(codeOf(() => handOver(taken))).toBe('ERR_BORROW_BYPASSED');
  expect(codeOf(() => taken.release())).toBe('ERR_BORROW_BYPASSED');
  expect(liveBorrows(grid)).toEqual([]);
});

test('a verified read notices what was written while its ticket was on the way', () => {
  const { grid, handle } = sharedGrid();
  const send = () => structuredClone(handOver(grid.slice('::-1').readonly({ verify: true })));
  takeOver(send()).release();
  const ticket = send();
  new Int32Array(handle.source)[3]++;
  const taken = takeOver(ticket);
  expect(codeOf(() => taken.release())).toBe('ERR_BORROW_BYPASSED');
  expect(liveBorrows(grid)).toEqual([]);
});

test('the sender traces a release, and the receiver an acquire', () => {
  const guard = sharedGrid().grid.readwrite({ label: 'tile' });
  const events = [];
  const listener = ({ label }, channel) => events.push(`${channel} ${label}`);
  for (const name of ['arrayborrow:acquire', 'arrayborrow:release']) {
    subscribe(name, listener);
    onTestFinished(() => void unsubscribe(name, listener));
  }
  const taken = takeOver(handOver(guard));
  expect(events).toEqual(['arrayborrow:release tile', 'arrayborrow:acquire tile']);
  taken.release();
});

test("a sender's end frees the borrows of its unused tickets, and no others", async () => {
  const { grid, handle } = sharedGrid();
  const { run, worker } = spawn();
  watch(worker);
  const tickets = await run(
    ({ attach, handOver }, handle) =>
      [0, 1].map((row) =>
        handOver(
          attach(handle)
            .slice(row)
            .readwrite({ label: `row ${row}` }),
        ),
      ),
    handle,
  );
  const taken = takeOver(tickets[0]);
  await worker.terminate();
  expect(liveBorrows(grid)).toMatchObject([{ label: 'row 0', thread: 'main' }]);
  const next = grid.slice(1).readwrite();
  expect(codeOf(() => takeOver(tickets[1]))).toBe('ERR_GUARD_RELEASED');
  for (const guard of [taken, next]) guard.release();
});

/**
 * Has a worker run `prepare`, and terminates it just before atomic step number `at` of the function that
 * this returns. Gives whether that function had so many steps.
 */
async function terminateAt(at: number, prepare, ...args): Promise<boolean> {
  const { run, worker } = spawn();
  watch(worker);
  await run(`(scope, ...args) => void (scope.kept.call = (${prepare})(scope, ...args))`, ...args);
  const stalled = new Int32Array(new SharedArrayBuffer(4));
  const call = run(
    ({ kept }, stalled, at) => {
      const { store, wait } = Atomics;
      let step = 0;
      for (const name of ['add', 'compareExchange', 'exchange', 'load', 'or', 'store']) {
        const real = Atomics[name];
        Atomics[name] = (...args) => {
          if (step++ === at) wait(stalled, 0, store(stalled, 0, 1));
          return real(...args);
        };
      }
      kept.result = kept.call();
      at = -1;
    },
    stalled,
    at,
  );
  const outcome = track(call);
  await vi.waitUntil(() => stalled[0] === 1 || outcome.state !== 'pending', 100_000);
  await worker.terminate();
  expect(outcome.state).not.toBe('rejected');
  return stalled[0] === 1;
}

test('a receiver that is terminated at any step has taken the borrow with it, or left it whole', async () => {
  const outcomes = new Set();
  for (let at = 0, reached = true; reached; at++) {
    const { grid } = sharedGrid(2);
    const ticket = handOver(grid.readwrite());
    const receive = ({ attach, takeOver, kept }, ticket) => {
      kept.view = attach(ticket.handle);
      return () => takeOver(ticket);
    };
    reached = await terminateAt(at, receive, ticket);
    const left = liveBorrows(grid).length;
    outcomes.add(left);
    if (left === 1) takeOver(ticket).release();
    else expect(codeOf(() => takeOver(ticket))).toBe('ERR_GUARD_RELEASED');
    expect(await freeSlots(grid)).toEqual({ borrows: 2, waiters: 2 });
  }
  expect([...outcomes]).toEqual([1, 0]);
});

test('a sender that is terminated at any step loses no slot', async () => {
  for (let at = 0, reached = true; reached; at++) {
    const { grid, handle } = sharedGrid(2);
    const send = ({ attach, handOver }, handle) => {
      const guard = attach(handle).readwrite();
      return () => handOver(guard);
    };
    reached = await terminateAt(at, send, handle);
    await settle();
    expect(await freeSlots(grid)).toEqual({ borrows: 2, waiters: 2 });
  }
});
