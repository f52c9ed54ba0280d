import { subscribe, unsubscribe } from 'node:diagnostics_channel';
import { liveBorrows, setDebug, view, zeros } from '@arrayborrow/core';
import { expect, onTestFinished, test, vi } from 'vitest';
import { runModule } from '../support/child.js';
import { errorOf } from '../support/errors.js';

test('a collected guard frees its borrow and warns once; no other guard does', () => {
  const { result, stderr } = runModule(
    `import { setTimeout as pause } from 'node:timers/promises';
    import { liveBorrows, zeros } from '@arrayborrow/core';
    const [a, b, c, d] = zeros(4).chunks(0, 4);
    const kept = b.readwrite({ label: 'kept' });
    await (async () => {
      a.readwrite({ label: 'lost' });
      d.lease({ label: 'weak' });
      const late = c.readwrite({ label: 'late' });
      await pause(5);
      late.release();
    })();
    for (let i = 0; i < 10; i++) {
      await pause(5);
      gc();
    }
    console.log(JSON.stringify(liveBorrows(a).map(({ label }) => label)));
    kept.release();`,
    { flags: ['--expose-gc'] },
  );
  expect(result).toEqual(['kept']);
  expect(stderr.match(/leaked: .*"\w+"/g)).toEqual(['leaked: write borrow "lost"']);
});

test('the borrows of a call whose promise is dropped unsettled are freed', () => {
  const { result, stderr } = runModule(
    `import { setTimeout as pause } from 'node:timers/promises';
    import { borrow, liveBorrows } from '@arrayborrow/core';
    const stuck = new Uint8Array(4);
    borrow({ write: { stuck } }, () => new Promise(() => {}));
    const before = liveBorrows(stuck).length;
    for (let i = 0; i < 10; i++) {
      await pause(5);
      gc();
    }
    console.log(JSON.stringify([before, liveBorrows(stuck).length]));`,
    { flags: ['--expose-gc'] },
  );
  expect(result).toEqual([1, 0]);
  expect(stderr.match(/leaked: .*"\w+"/g)).toEqual(['leaked: write borrow "stuck"']);
});

test('only a guard that outlives its turn gets a finalizer', async () => {
  const register = vi.spyOn(FinalizationRegistry.prototype, 'register');
  onTestFinished(() => register.mockRestore());
  const x = zeros(1);
  const kept = x.readonly();
  let previous = x.readonly();
  for (let i = 0; i < 1000; i++) {
    const next = x.readonly();
    await null;
    previous.release();
    previous = next;
  }
  previous.release();
  await vi.waitFor(() => expect(register).toHaveBeenCalled(), 10_000);
  expect(register.mock.calls.map(([target]) => target === kept)).toEqual([true]);
  kept.release();
});

test('debug mode shows where both borrows were taken', () => {
  const x = zeros(1);
  const takeFirst = () => x.readwrite();
  const takeSecond = () => x.readonly();
  setDebug(true);
  const guard = takeFirst();
  expect(errorOf(takeSecond).message).toMatch(/requested:.*takeSecond.*held:.*takeFirst/s);
  setDebug(false);
  guard.release();
  using _held = takeFirst();
  expect(liveBorrows(x)[0].stack).toBeUndefined();
});

test('ARRAYBORROW_DEBUG=1 turns debug mode on', () => {
  const { result } = runModule(
    `import { liveBorrows, zeros } from '@arrayborrow/core';
    const { view } = zeros(1).readonly();
    console.log(JSON.stringify(liveBorrows(view)[0].stack));`,
    { env: { ARRAYBORROW_DEBUG: '1' } },
  );
  expect(result).toContain('[eval1]');
});

test.each([
  ['float64', new Float64Array(4)],
  ['object', [0, 0, 0, 0]],
])('debug mode notices a raw write to borrowed %s elements, and to no others', (dtype, data) => {
  const warn = vi.spyOn(process, 'emitWarning').mockImplementation(() => {});
  setDebug(true);
  onTestFinished(() => {
    setDebug(false);
    warn.mockRestore();
  });
  for (const [at, label] of [
    [1, 'between'],
    [2, 'inside'],
  ]) {
    using _guard = view(data, { dtype }).slice('::2').readonly({ label });
    data[at] = 1;
  }
  expect(warn.mock.calls).toEqual([
    [expect.stringContaining('"inside"'), expect.objectContaining({ code: 'ARRAYBORROW_BYPASS' })],
  ]);
});

test('each acquire, release and conflict is published once', () => {
  const events = [];
  const listen = (message, name) => events.push([name, message.label ?? message.held.label]);
  for (const kind of ['acquire', 'release', 'conflict']) {
    subscribe(`arrayborrow:${kind}`, listen);
    onTestFinished(() => void unsubscribe(`arrayborrow:${kind}`, listen));
  }
  const x = zeros(1);
  const guard = x.readwrite({ label: 'x' });
  x.tryReadonly();
  guard.release();
  guard.release();
  expect(events).toEqual([
    ['arrayborrow:acquire', 'x'],
    ['arrayborrow:conflict', 'x'],
    ['arrayborrow:release', 'x'],
  ]);
});

test('debug mode can borrow a sliding window of 10^12 elements', () => {
  setDebug(true);
  onTestFinished(() => setDebug(false));
  const windows = view(new Uint8Array(2e6), { shape: [1e6, 1e6], byteStrides: [1, 1] });
  using guard = windows.readonly();
  expect(guard.size).toBe(1e12);
});
