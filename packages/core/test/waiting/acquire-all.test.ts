import { acquireAll, attach, liveBorrows, share, transfer, view, zeros } from '@arrayborrow/core';
import { describe, expect, test } from 'vitest';
import { keep } from '../support/keep.js';
import { MEMORIES, settle, track } from './support.js';

const PAIRS = MEMORIES.flatMap(([a, makeA]) => MEMORIES.map(([b, makeB]) => [a, b, makeA, makeB]));

describe.each(PAIRS)('over a %s and a %s ledger', (_a, _b, makeA, makeB) => {
  test('a group holds nothing until it can hold everything', async () => {
    const [x, out] = [makeA(2), makeB(2)];
    const holder = out.readonly();
    const waiting = track(acquireAll({ read: { x }, write: { out } }));
    await settle();
    expect([waiting.state, liveBorrows(x)]).toEqual(['pending', []]);
    holder.release();
    const held = await waiting.promise;
    expect(Object.entries(held).map(([key, { label, mode }]) => [key, label, mode])).toEqual([
      ['x', 'x', 'readonly'],
      ['out', 'out', 'readwrite'],
    ]);
    held.out.split(0, 1);
    held[Symbol.dispose]();
    expect([liveBorrows(x), liveBorrows(out)]).toEqual([[], []]);
  });

  test('groups that name the same views in opposite orders go in order of arrival', async () => {
    const [a, b] = [makeA(1), makeB(1)];
    const order = [];
    const groups = Array.from({ length: 20 }, async (_, i) => {
      const held = await acquireAll({ write: i % 2 ? { a, b } : { b, a } });
      order.push(i);
      await settle();
      held[Symbol.dispose]();
    });
    await Promise.all(groups);
    expect(order).toEqual([...Array(20).keys()]);
  });

  test('a group is not starved by others that keep one of its views or the other busy', async () => {
    const [a, b] = [makeA(1), makeB(1)];
    let turns = 0;
    let done = false;
    const hog = async (v) => {
      while (!done) {
        const guard = await v.acquire('readwrite');
        turns++;
        await settle();
        guard.release();
      }
    };
    const hogs = [a, a, b, b].map(hog);
    const held = await acquireAll({ write: { a, b } });
    expect(turns).toBe(4);
    done = true;
    held[Symbol.dispose]();
    await Promise.all(hogs);
  });

  test('an aborted group leaves every line', async () => {
    const [a, b] = [makeA(1), makeB(1)];
    keep(a.readonly());
    const abort = new AbortController();
    const group = acquireAll({ write: { a, b } }, { signal: abort.signal });
    const behind = [a.acquire('readonly'), b.acquire('readwrite')].map(track);
    await settle();
    expect(behind.map(({ state }) => state)).toEqual(['pending', 'pending']);
    abort.abort('no');
    await expect(group).rejects.toBe('no');
    await Promise.all(behind.map(({ promise }) => promise));
  });

  test('a group rejects when any member is frozen, whichever it is waiting for', async () => {
    const [a, b] = [makeA(1), makeB(1)];
    keep(a.readwrite());
    const group = acquireAll({ write: { a, b } });
    b.readwrite().freeze();
    await expect(group).rejects.toMatchObject({ code: 'ERR_NOT_WRITEABLE' });
  });
});

test('a group whose members conflict rejects rather than waits for itself', async () => {
  const x = zeros([4], { shared: true });
  keep(x.readwrite());
  const twin = attach(structuredClone(share(x)));
  await expect(acquireAll({ read: { x }, write: { out: twin.slice(3) } })).rejects.toMatchObject({
    code: 'ERR_BORROW_CONFLICT',
    byteOffset: 24,
    held: { label: 'x' },
  });
});

test('a group rejects when a member is transferred while it waits for another', async () => {
  const [busy, moved] = [zeros([1]), view(new ArrayBuffer(8))];
  keep(busy.readwrite());
  const group = acquireAll({ read: { busy, moved } });
  transfer(moved);
  await expect(group).rejects.toMatchObject({ code: 'ERR_BUFFER_DETACHED' });
});

test('bare typed arrays and an empty request are taken, and a malformed one rejects', async () => {
  const data = new Int8Array([3]);
  expect((await acquireAll({ read: { data, again: data } })).again.get(0)).toBe(3);
  expect(await acquireAll({})).toEqual({});
  for (const args of [[], [[data]], [{ reads: { data } }], [{}, { signal: 1 }]]) {
    await expect(acquireAll(...args)).rejects.toMatchObject({ code: 'ERR_LAYOUT' });
  }
});
