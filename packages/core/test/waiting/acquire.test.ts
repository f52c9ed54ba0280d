import { getEventListeners } from 'node:events';
import * as core from '@arrayborrow/core';
import fc from 'fast-check';
import { describe, expect, test, vi } from 'vitest';
import { runModule } from '../support/child.js';
import { keep } from '../support/keep.js';
import { MEMORIES, settle, track } from './support.js';

const { liveBorrows, resize, setDebug, share, view, zeros } = core;

describe.each(MEMORIES)('on a %s ledger', (kind, make) => {
  test('acquire grants a free view, and waits for a held one', async () => {
    const x = make(4);
    const writer = await x.acquire('readwrite', { label: 'first' });
    expect(liveBorrows(x)).toMatchObject([{ label: 'first', mode: 'readwrite' }]);
    const waiting = track(x.acquire('readonly'));
    writer.set(0, 5);
    await settle();
    expect([waiting.state, liveBorrows(x).length]).toEqual(['pending', 1]);
    writer.release();
    expect((await waiting.promise).get(0)).toBe(5);
  });

  test('a waiter is granted exactly when no holder and no earlier waiter conflicts with it', async () => {
    const step = fc.record({
      from: fc.nat(5),
      stride: fc.integer({ min: 1, max: 6 }),
      write: fc.boolean(),
      end: fc.option(fc.nat(), { freq: 2 }),
    });
    const property = fc.asyncProperty(
      fc.array(step, { minLength: 12, maxLength: 24 }),
      async (steps) => {
        const x = make(6);
        const live = [];
        const clash = (a, b) =>
          (a.write || b.write) && a.cells.some((cell) => b.cells.includes(cell));
        async function compare() {
          for (const [i, entry] of live.entries()) {
            const ahead = live.filter((other, j) => j !== i && (j < i || other.due));
            entry.due ||= !ahead.some((other) => clash(entry, other));
          }
          await Promise.all(live.filter(({ due }) => due).map(({ wait }) => wait.promise));
          await settle();
          expect(live.map(({ wait }) => wait.state === 'granted')).toEqual(
            live.map(({ due }) => due),
          );
        }
        const finish = ({ due, wait, abort }) => (due ? wait.value.release() : abort.abort());
        for (const { from, stride, write, end } of steps) {
          const abort = new AbortController();
          const cells = [0, 1, 2, 3, 4, 5].filter((i) => i >= from && (i - from) % stride === 0);
          const part = x.slice({ start: from, step: stride });
          const wait = track(
            part.acquire(write ? 'readwrite' : 'readonly', { signal: abort.signal }),
          );
          live.push({ cells, write, wait, abort, due: false });
          await compare();
          if (end !== null) finish(live.splice(end % live.length, 1)[0]);
          await compare();
        }
        live.reverse().forEach(finish);
        expect(liveBorrows(x)).toEqual([]);
      },
    );
    await fc.assert(property, { seed: 3, numRuns: 60 });
  });

  test('a stream of overlapping readers does not starve a writer', async () => {
    const x = make(4);
    let written = false;
    let reads = 0;
    const reader = async () => {
      while (!written) {
        const guard = await x.acquire('readonly');
        reads++;
        await settle();
        guard.release();
      }
    };
    const readers = [reader(), reader(), reader()];
    const guard = await x.acquire('readwrite');
    expect(reads).toBe(3);
    written = true;
    guard.release();
    await Promise.all(readers);
  });

  test('a borrow that does not wait is not held up by the line', async () => {
    const x = make(4);
    const reader = x.readonly();
    const waiting = x.acquire('readwrite');
    x.readonly().release();
    reader.release();
    (await waiting).release();
  });

  test('abort and timeout reject with the reason, and leave nothing queued', async () => {
    const x = make(4);
    const reader = x.readonly();
    const abort = new AbortController();
    const aborted = x.acquire('readwrite', { signal: abort.signal });
    const behind = x.acquire('readonly');
    abort.abort('enough');
    await expect(aborted).rejects.toBe('enough');
    expect(getEventListeners(abort.signal, 'abort')).toEqual([]);
    (await behind).release();
    await expect(x.acquire('readwrite', { signal: AbortSignal.timeout(5) })).rejects.toMatchObject({
      name: 'TimeoutError',
    });
    reader.release();
    await expect(x.acquire('readonly', { signal: abort.signal })).rejects.toBe('enough');
    await settle();
    expect(liveBorrows(x)).toEqual([]);
  });

  test('an abort just after the release wins, and one after the grant does nothing', async () => {
    const x = make(4);
    const [early, late] = [new AbortController(), new AbortController()];
    const holder = x.readwrite();
    const lost = x.acquire('readwrite', { signal: early.signal });
    const won = x.acquire('readwrite', { signal: late.signal });
    holder.release();
    early.abort();
    await expect(lost).rejects.toMatchObject({ name: 'AbortError' });
    const guard = await won;
    late.abort();
    guard.set(0, 1);
    expect(getEventListeners(late.signal, 'abort')).toEqual([]);
  });

  test('downgrade, narrow and split let in the waiters that they make room for', async () => {
    const x = make(4);
    const [left, right] = x.readwrite().split(0, 2);
    const waits = [x.slice(0).acquire('readonly'), x.slice(3).acquire('readwrite')];
    keep(left.downgrade());
    keep(right.narrow((part) => part.slice(0)));
    expect((await Promise.all(waits)).map(({ mode }) => mode)).toEqual(['readonly', 'readwrite']);
  });

  test('a waiting writer leaves leases alone until it is granted', async () => {
    const x = make(4);
    const [lease, reader] = [x.lease(), x.readonly()];
    const waiting = x.acquire('readwrite');
    await settle();
    expect(lease.stale).toBe(false);
    reader.release();
    await waiting;
    expect(lease.stale).toBe(true);
  });

  test('a waiter whose bytes are frozen rejects, though something else still holds it up', async () => {
    const x = make(4);
    keep(x.slice(0).readwrite());
    const table = x.slice(1).readwrite();
    const abort = new AbortController();
    track(x.slice(0).acquire('readwrite', { signal: abort.signal }));
    const waiting = x.acquire('readwrite');
    table.freeze();
    await expect(waiting).rejects.toMatchObject({ code: 'ERR_NOT_WRITEABLE' });
    abort.abort();
  });

  test('bad arguments reject at once, and never throw', async () => {
    const x = make(4);
    keep(x.readwrite());
    for (const args of [
      [],
      ['write'],
      ['readonly', 5],
      ['readonly', { signal: {} }],
      ['readonly', { signal: null }],
      ['readonly', { label: 1 }],
    ]) {
      await expect(x.acquire(...args)).rejects.toMatchObject({ code: 'ERR_LAYOUT' });
    }
    await expect(x.asReadonly().acquire('readwrite')).rejects.toMatchObject({
      code: 'ERR_NOT_WRITEABLE',
    });
  });

  test('a long line moves up in order', async () => {
    const x = make(1);
    const order = [];
    const count = kind === 'local' ? 20_000 : 500;
    const waits = Array.from({ length: count }, async (_, i) => {
      const guard = await x.acquire('readwrite');
      order.push(i);
      guard.release();
    });
    await Promise.all(waits);
    expect(order).toEqual([...order.keys()]);
  });

  test('waiting sets no timer', async () => {
    const x = make(1);
    const holder = x.readwrite();
    const timers = [vi.spyOn(globalThis, 'setTimeout'), vi.spyOn(globalThis, 'setInterval')];
    const waiting = x.acquire('readwrite');
    const delays = timers.flatMap(({ mock }) => mock.calls.map(([, delay]) => delay));
    vi.restoreAllMocks();
    expect(delays).toEqual([]);
    holder.release();
    await waiting;
  });

  test('a pending wait keeps Node alive, and one that has ended does not', () => {
    const { result } = runModule(`
      import { share, zeros } from '@arrayborrow/core';
      const x = zeros([1], { shared: true });
      if (${kind === 'shared'}) share(x);
      const first = x.readwrite();
      setTimeout(() => first.release(), 50).unref();
      globalThis.second = await x.acquire('readwrite');
      const error = await x.acquire('readonly', { signal: AbortSignal.timeout(50) }).catch((e) => e);
      console.log(JSON.stringify(error.name));
    `);
    expect(result).toBe('TimeoutError');
  });

  test('in debug mode a borrow that waited has the stack of its call', async () => {
    const x = make(1);
    const holder = x.readwrite();
    setDebug(true);
    const patientCaller = () => x.acquire('readonly');
    const waiting = patientCaller();
    holder.release();
    await waiting.finally(() => setDebug(false));
    expect(liveBorrows(x)[0].stack).toContain('patientCaller');
  });
});

test('waiters keep their order when their allocation is shared', async () => {
  const x = zeros([1], { shared: true });
  const holder = x.readonly();
  const order = [];
  const queue = async (name, mode) => {
    const guard = await x.acquire(mode);
    order.push(name);
    guard.release();
  };
  const waits = [queue('a', 'readwrite'), queue('b', 'readonly'), queue('c', 'readwrite')];
  share(x);
  waits.push(queue('d', 'readonly'));
  await settle();
  holder.release();
  await Promise.all(waits);
  expect(order).toEqual(['a', 'b', 'c', 'd']);
});

test('a waiter too many for a shared ledger is a LimitError, and the others are served', async () => {
  const x = zeros([1], { shared: true });
  share(x, { capacity: 2 });
  const waits = [1, 2, 3, 4].map(async () => (await x.acquire('readwrite')).release());
  const outcomes = await Promise.allSettled(waits);
  expect(outcomes.map(({ reason }) => reason?.code)).toEqual([
    undefined,
    undefined,
    undefined,
    'ERR_LIMIT',
  ]);
});

test('a waiter whose buffer is transferred or shrinks rejects', async () => {
  const buffer = new ArrayBuffer(8);
  const holder = view(buffer).readwrite();
  const waits = [view(buffer).acquire('readwrite'), view(buffer).acquire('readonly')];
  structuredClone(buffer, { transfer: [buffer] });
  holder.release();

  const x = view(new ArrayBuffer(8, { maxByteLength: 8 }));
  const other = x.readwrite();
  waits.push(x.acquire('readonly'));
  other.release();
  resize(x, 4);
  for (const { reason } of await Promise.allSettled(waits)) {
    expect(reason.code).toBe('ERR_BUFFER_DETACHED');
  }
});

test('a guard that was waited for and then leaked is recovered while others still wait', () => {
  const { result } = runModule(
    `import { zeros } from '@arrayborrow/core/ts';
    const x = zeros([4]);
    const first = x.readwrite();
    x.acquire('readwrite');
    let granted = 0;
    for (let i = 0; i < 3; i++) x.acquire('readwrite').then((guard) => (granted++, guard.release()));
    first.release();
    for (let turn = 0; turn < 200 && granted < 3; turn++) {
      await new Promise(setImmediate);
      gc();
    }
    console.log(granted);
    process.exit();`,
    { flags: ['--expose-gc'] },
  );
  expect(result).toBe(3);
});
