import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { setDebug, share, view, zeros } from '@arrayborrow/core';
import { describe, expect, test, vi } from 'vitest';
import { leftOn, OPERATIONS } from './operations.mjs';

test.each(['local', 'debug', 'shared'])('a full stack leaves no claim behind: %s', (kind) => {
  const program = fileURLToPath(new URL('full-stack.mjs', import.meta.url));
  // Without a compiler no call is inlined, so each one is a place to fail, and runs repeat exactly.
  const flags = ['--stack-size=150', '--jitless', '--no-flush-bytecode'];
  // Node prints a note for each promise that is rejected on a full stack.
  const { stdout } = spawnSync(process.execPath, [...flags, program, kind], {
    timeout: 110_000,
    stdio: ['ignore', 'pipe', 'ignore'],
  });
  expect(String(stdout).trim()).toBe('{}');
});

/** Waits behind a writer, as the other operations never do. */
async function contended(x, keep) {
  keep[0] = x.readwrite();
  const waiting = x.acquire('readonly', { signal: new AbortController().signal });
  keep[0].release();
  keep[1] = await waiting;
}

const HOST_FUNCTIONS = [
  [globalThis, 'setImmediate'],
  [globalThis, 'setTimeout'],
  [globalThis, 'MessageChannel'],
  [globalThis, 'structuredClone'],
  [MessagePort.prototype, 'postMessage'],
  [EventTarget.prototype, 'addEventListener'],
  [EventTarget.prototype, 'removeEventListener'],
  [process, 'getBuiltinModule'],
  [Atomics, 'waitAsync'],
  [Error, 'prepareStackTrace'],
].map(([owner, name]) => [name, owner]);

describe.each([false, true])('on shared memory: %s', (shared) => {
  test.each(HOST_FUNCTIONS)('a %s that throws leaves no claim or waiter', async (name, owner) => {
    for (const [title, operation] of Object.entries({ ...OPERATIONS, contended })) {
      const [x, keep] = [zeros([4, 2], { shared }), []];
      if (shared) share(x, { capacity: 16 });
      const original = owner[name];
      // Debug mode is what reads stacks.
      setDebug(name === 'prepareStackTrace');
      owner[name] = function broken() {
        throw new Error('injected');
      };
      try {
        await operation(x, keep);
      } catch {
        // Whether the call can do without the function is not the question here.
      } finally {
        owner[name] = original;
        setDebug(false);
      }
      expect(leftOn(x, keep), title).toEqual([]);
      if (title === 'transfer') continue;
      // A waiter left in the line would keep this waiting for ever.
      (await x.acquire('readwrite')).release();
    }
  });
});

test('a warning that throws does not keep a borrow from ending', () => {
  const warn = vi.spyOn(process, 'emitWarning').mockImplementation(() => {
    throw new Error('injected');
  });
  setDebug(true);
  const data = new Float64Array(2);
  const x = view(data);
  const guard = x.readonly();
  data[0] = 1;
  guard.release();
  setDebug(false);
  expect([warn.mock.calls.length, leftOn(x, [])]).toEqual([1, []]);
  warn.mockRestore();
});
