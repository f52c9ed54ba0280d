import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { setDebug, share, view, zeros } from '@arrayborrow/core';
import { describe, expect, test, vi } from 'vitest';
import { runModule } from '../support/child.js';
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

test('a first wait on a nearly full stack does not bring the process down later', () => {
  const source = `
    import { zeros } from '@arrayborrow/core';
    const x = zeros([1]);
    const waits = [];
    const wait = () => void (waits[waits.length] = x.acquire('readonly'));
    const settle = () => new Promise((resolve) => setTimeout(resolve, 5));
    // Rejections that a full stack keeps from being marked as handled are of no interest here.
    process.on('unhandledRejection', () => {});
    let granted = 0;
    for (let round = 0; round < 3; round++) {
      const writer = x.readwrite();
      let left = 1500;
      const dive = () => {
        try { dive(); } catch {}
        try { if (left-- > 0) wait(); } catch {}
      };
      round === 0 ? wait() : dive();
      for (const each of waits.splice(0)) each.then((guard) => (granted++, guard.release()), () => {});
      writer.release();
      await settle();
      await settle();
      globalThis.gc();
      await settle();
    }
    console.log(granted > 1);`;
  expect(runModule(source, { flags: ['--expose-gc', '--jitless'] }).result).toBe(true);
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
