import { borrow, checked } from '@arrayborrow/core';
import { describe, expect, test } from 'vitest';
import { beside, ORDERS } from '../released/support.js';
import { runModule } from '../support/child.js';
import { codeOf } from '../support/errors.js';
import { MODULES } from './modules.js';
import { valuesOf } from './support.js';

describe.each(MODULES)('in %s', (name, make) => {
  test('a verified borrow notices growth only if that detached an array that it handed out', async () => {
    const { heap, grow } = await make();
    const x = heap.array([1, 2]);
    const withGrowth = (use) => () =>
      borrow({ write: { x } }, ({ x }) => [use(x), grow()], { verify: true });
    withGrowth((guard) => guard.set(0, 3))();
    for (const handOut of [(guard) => guard.typedArray(), (guard) => guard.raw()]) {
      if (name.includes('shared')) withGrowth(handOut)();
      else expect(codeOf(withGrowth(handOut))).toBe('ERR_BUFFER_DETACHED');
    }
    expect(valuesOf(x)).toEqual([3, 2]);
  });
});

test('a checked function cannot free what it was given, although that is lent to it', async () => {
  const { heap } = await MODULES[1][1]();
  const x = heap.array([1]);
  expect(codeOf(() => checked(heap.free, ['write'])(x))).toBe('ERR_BORROW_CONFLICT');
  expect(valuesOf(x)).toEqual([1]);
});

test("another copy's views follow growth and free, whichever copy's heap frees", () => {
  const { result } = runModule(`
    import { wasmHeap } from '@arrayborrow/core/heap';
    import * as core from '@arrayborrow/core';
    // The build for bundlers is a separate copy from the one that Node loads.
    const other = { ...(await import('./dist/index.js')), ...(await import('./dist/heap.js')) };
    const memory = new WebAssembly.Memory({ initial: 1 });
    let frees = 0;
    const module = { memory: () => new Uint8Array(memory.buffer), malloc: () => 64, free: () => frees++ };
    const heaps = [wasmHeap(module), other.wasmHeap(module)];
    const outcomes = heaps.map((freeing) => {
      const x = heaps[0].array([1, 2]);
      const derived = other.asView(x, { dtype: 'float64' }).slice('::-1');
      const pointed = heaps[1].view(64, { dtype: 'float64', shape: [2] });
      const lease = derived.lease();
      const uses = [() => other.sum(x), () => other.sum(derived), () => core.sum(pointed), () => lease.get(0)];
      memory.grow(1);
      const before = uses.map((use) => use());
      freeing.free(x);
      heaps[1].array([5, 5]);
      return [before, uses.map((use) => { try { return use(); } catch ({ code }) { return code; } })];
    });
    console.log(JSON.stringify([other.view !== core.view, frees, ...outcomes]));`);
  const outcome = [[3, 3, 3, 2], Array(4).fill('ERR_BUFFER_DETACHED')];
  expect(result).toEqual([true, 2, outcome, outcome]);
});

test.each(ORDERS)(
  'the release %s, loaded %s, borrows views of a heap',
  { timeout: 600_000 },
  (commit, order) => {
    const scenario = `async (released) => {
    const { wasmHeap } = await import('@arrayborrow/core/heap');
    const codeOf = (use) => { try { use(); } catch ({ code }) { return code; } };
    const memory = new WebAssembly.Memory({ initial: 1 });
    const heap = wasmHeap({ memory: () => new Uint8Array(memory.buffer), malloc: () => 64, free() {} });
    const x = heap.array([1, 2]);
    const [held, pointer] = released.borrow({ write: { x } }, (guards) => {
      memory.grow(1);
      guards.x.set(0, 4);
      return [codeOf(() => heap.free(x)), heap.pointer(guards.x)];
    });
    const bare = released.view(new Uint8Array(memory.buffer, 79, 1)).readonly();
    const barelyHeld = codeOf(() => heap.free(x));
    bare.release();
    const total = released.sum(x);
    heap.free(x);
    heap.zeros(2);
    return [held, pointer, barelyHeld, total, codeOf(() => released.borrow({ read: { x } }, () => {}))];
  }`;
    const conflict = 'ERR_BORROW_CONFLICT';
    expect(beside(commit, order, scenario)).toEqual([
      conflict,
      64,
      conflict,
      6,
      'ERR_BUFFER_DETACHED',
    ]);
  },
);
