// A crowd that is parked on one borrow is moved, and not woken, when another borrow takes its place.
import { loadBackend } from '@arrayborrow/backend-ts';
import { liveBorrows, withBackend, zeros } from '@arrayborrow/core';
import { describe, expect, test } from 'vitest';
import { MEMORIES, settle, track } from './support.js';

const SIZE = 40;
const states = (waits) => waits.map(({ state }) => state);
const expected = (isGranted) =>
  Array.from({ length: SIZE }, (_, i) => (isGranted(i) ? 'granted' : 'pending'));

/** A shared ledger reports an end in a later task, and a waiter's try comes after that. */
async function settleFully() {
  for (let i = 0; i < 20; i++) await settle();
}

describe.each(MEMORIES)('on a %s ledger', (_, make) => {
  const crowdOn = (x, modeOf) =>
    Array.from({ length: SIZE }, (_, i) => track(x.slice(i).acquire(modeOf(i))));
  const mixed = (i) => (i % 2 ? 'readonly' : 'readwrite');

  test.each([
    ['all, to write', (x) => x.readwrite(), () => false],
    ['all, to read', (x) => x.readonly(), (i) => i % 2 === 1],
    ['half', (x) => x.slice(':20').readwrite(), (i) => i >= 20],
    ['every third', (x) => x.slice('::3').readwrite(), (i) => i % 3 !== 0],
  ])('a writer that takes %s again holds up just those it must', async (_, again, isFree) => {
    const x = make(SIZE);
    let guard = x.readwrite();
    const waits = crowdOn(x, mixed);
    for (let round = 0; round < 3; round++) {
      guard.release();
      guard = again(x);
      await Promise.all(waits.filter((_, i) => isFree(i)).map(({ promise }) => promise));
      await settleFully();
      expect(states(waits)).toEqual(expected(isFree));
    }
    guard.release();
    for (const { promise } of waits) (await promise).release();
  });

  test('a writer that splits off one element after another lets in each waiter in turn', async () => {
    const x = make(SIZE);
    let rest = x.readwrite();
    const waits = crowdOn(x, mixed);
    for (let done = 0; done < SIZE; done++) {
      const [head, tail] = rest.split(0, 1);
      rest = tail;
      head.release();
      await waits[done].promise;
      await settle();
      expect(states(waits)).toEqual(expected((i) => i <= done));
    }
    rest.release();
    for (const { value } of waits) value.release();
  });

  test('crowds behind several readers are joined, and wait for the last of them', async () => {
    const x = make(4 * SIZE);
    const readers = [x.readonly(), x.readonly()];
    const waits = Array.from({ length: 4 * SIZE }, (_, i) =>
      track(x.slice(i).acquire('readwrite')),
    );
    for (let round = 0; round < 6; round++) {
      readers.push(x.readonly());
      readers.shift().release();
      await settleFully();
    }
    for (const reader of readers) {
      expect(new Set(states(waits))).toEqual(new Set(['pending']));
      reader.release();
      await settleFully();
    }
    for (const { promise } of waits) (await promise).release();
  });

  test('a waiter that has been moved can be aborted, and hears of a freeze', async () => {
    const x = make(SIZE);
    const first = x.readwrite();
    const abort = new AbortController();
    const aborted = x.slice(0).acquire('readonly', { signal: abort.signal });
    const waits = crowdOn(x, mixed);
    first.release();
    const second = x.readwrite();
    await settleFully();
    abort.abort('enough');
    await expect(aborted).rejects.toBe('enough');
    second.freeze();
    const outcomes = await Promise.allSettled(waits.map(({ promise }) => promise));
    expect(outcomes.map(({ reason }) => reason?.code)).toEqual(
      waits.map((_, i) => (i % 2 ? undefined : 'ERR_NOT_WRITEABLE')),
    );
    for (const { value } of outcomes) value?.release();
  });
});

test.each([3, SIZE])('%i waiters get in if the writer pauses for one microtask', async (size) => {
  const x = zeros([size]);
  const writer = x.readwrite();
  const waits = Array.from({ length: size }, (_, i) => x.slice(i).acquire('readwrite'));
  writer.release();
  await null;
  expect(liveBorrows(x)).toHaveLength(size);
  for (const wait of waits) (await wait).release();
});

test('a solver that throws while a crowd is moved leaves no waiter asleep', async () => {
  const backend = loadBackend();
  let isBroken = false;
  const overlap = (...args) => {
    if (isBroken) throw new Error('broken');
    return backend.overlap(...args);
  };
  const m = withBackend({ ...backend, overlap }).zeros([SIZE, 4]);
  const first = m.readwrite();
  const waits = Array.from({ length: SIZE }, (_, i) => m.slice(i).acquire('readonly'));
  first.release();
  const second = m.slice(':', 1).readwrite();
  isBroken = true;
  const outcomes = await Promise.allSettled(waits);
  expect(new Set(outcomes.map(({ reason }) => reason?.message))).toEqual(new Set(['broken']));
  second.release();
});
