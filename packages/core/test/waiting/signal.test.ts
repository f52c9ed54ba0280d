import { subscribe, unsubscribe } from 'node:diagnostics_channel';
import { getEventListeners } from 'node:events';
import { acquireAll, liveBorrows, zeros } from '@arrayborrow/core';
import { expect, onTestFinished, test } from 'vitest';

test.each([
  ['a bare signal', new AbortController().signal],
  ['an unknown option', { timeout: 1 }],
  ['half a signal', { signal: { removeEventListener() {} } }],
])('%s is refused, where the wait would otherwise never end', async (_, options) => {
  const x = zeros(1);
  using _held = x.readwrite();
  const refusal = { code: 'ERR_LAYOUT' };
  await expect(x.acquire('readonly', options)).rejects.toMatchObject(refusal);
  await expect(acquireAll({ read: { x } }, options)).rejects.toMatchObject(refusal);
});

test('many waits share one listener, and an abort ends them all', async () => {
  const x = zeros(1);
  const controller = new AbortController();
  const { signal } = controller;
  using _held = x.readwrite();
  const waits = Array.from({ length: 20 }, () => x.acquire('readonly', { signal }));
  expect(getEventListeners(signal, 'abort')).toHaveLength(1);
  controller.abort('enough');
  expect(await Promise.allSettled(waits)).toEqual(
    Array(20).fill({ status: 'rejected', reason: 'enough' }),
  );
  expect(getEventListeners(signal, 'abort')).toEqual([]);
});

test('an abort in the middle of a grant strands no borrow', async () => {
  const x = zeros(1);
  const controller = new AbortController();
  const held = x.readwrite();
  const waiting = x.acquire('readwrite', { signal: controller.signal });
  const abort = () => controller.abort();
  subscribe('arrayborrow:acquire', abort);
  onTestFinished(() => void unsubscribe('arrayborrow:acquire', abort));
  held.release();
  (await waiting).release();
  expect([controller.signal.aborted, liveBorrows(x)]).toEqual([true, []]);
});
