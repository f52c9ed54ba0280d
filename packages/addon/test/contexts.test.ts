import { fileURLToPath } from 'node:url';
import { buildSync } from 'esbuild';
import { describe, expect, test } from 'vitest';
import { COMMITS, releasedEntry } from '../../core/test/released/support.js';
import { inProcess, RUNTIME } from './support.js';

function bundle(platform: 'node' | 'browser') {
  const resolveDir = fileURLToPath(new URL('..', import.meta.url));
  const stdin = { contents: "export * from '@arrayborrow/core/ts'", resolveDir };
  const options = { bundle: true, format: 'iife', globalName: 'core', logLevel: 'error' } as const;
  const outfile = fileURLToPath(
    new URL(`../out/core-for-${platform}-on-${RUNTIME}.js`, import.meta.url),
  );
  buildSync({ ...options, stdin, platform, outfile, external: ['*.node'] });
  return JSON.stringify(outfile);
}

/**
 * `sandbox()` is a context with a copy of `process`, as a test runner makes. `sandbox(true)` has no way
 * out of itself. `inside(context, fn, ...values)` runs a function's text there.
 */
const SET_UP = `
  const vm = await import('node:vm');
  const { readFileSync } = await import('node:fs');
  const require = (await import('node:module')).createRequire(PROBE);
  function sandbox(isBare) {
    const context = vm.createContext(isBare ? { probe } : { probe, require, process: { ...process } });
    vm.runInContext(readFileSync(isBare ? ${bundle('browser')} : ${bundle('node')}, 'utf8'), context);
    return context;
  }
  const inside = (context, fn, ...values) => vm.runInContext('(' + fn + ')', context)(...values);
  const print = (...values) => console.log(JSON.stringify(values));`;

const run = async (source) => JSON.parse(await inProcess(`${SET_UP}\n${source}`));

/** Holds an array, and has the addon try to write it as a typed array, as a view, and once it is free. */
const WRITE_WHILE_HELD = `(data = new Float64Array(1)) => {
  const view = core.view(data);
  const guard = view.readonly();
  const refusals = [data, view].map((x) => {
    try { probe.fillWithSum(x, [1]); } catch (error) { return error instanceof core.BorrowConflictError; }
  });
  const before = data[0];
  guard.release();
  probe.fillWithSum(view, [2]);
  return [...refusals, before, data[0], core.liveBorrows(data).length];
}`;
const REFUSED = [true, true, 0, 2, 0];

const TODAY = "globalThis.core = await import('@arrayborrow/core');";
const CALL = 'probe.fillWithSum(new Float64Array(1), [1]);';
const OUTSIDE = [
  ['is not loaded', ''],
  ['is loaded', TODAY],
  ['has served the addon', TODAY + CALL],
  ...COMMITS.map((commit) => [
    `is release ${commit}, and has served the addon`,
    `await import(${JSON.stringify(releasedEntry(commit))}); ${CALL}`,
  ]),
];

describe.each(OUTSIDE)('when core %s outside', (_, outside) => {
  test('an addon sees the borrows of each of several sandboxes', async () => {
    const output = await run(`${outside}
      const [first, second] = [sandbox(), sandbox()];
      const attempt = (context, data) => inside(context, ${WRITE_WHILE_HELD}, data);
      const ofSecond = inside(second, () => new Float64Array(1));
      print(attempt(first), attempt(second), attempt(first, new Float64Array(1)), attempt(first, ofSecond));`);
    expect(output).toEqual(Array(4).fill(REFUSED));
  });

  test('no sandbox is kept alive, and a later one is served', async () => {
    const output = await run(`${outside}
      const references = [0, 1, 2].map(() => {
        const context = sandbox();
        inside(context, ${WRITE_WHILE_HELD});
        return new WeakRef(inside(context, () => (probe.ones([2]), Object)));
      });
      const alive = () => references.filter((reference) => reference.deref()).length;
      for (let round = 0; round < 30 && alive() > 0; round++) {
        // Looking at a reference keeps its target until the next task.
        await new Promise(setImmediate);
        gc();
      }
      print(alive(), inside(sandbox(), ${WRITE_WHILE_HELD}));`);
    // Bun keeps one of the three.
    expect(output[0]).toBeLessThanOrEqual(RUNTIME === 'bun' ? 1 : 0);
    expect(output[1]).toEqual(REFUSED);
  });
});

test.each(['', TODAY])(
  "errors and results belong to the caller's context (%s)",
  async (outside) => {
    const output = await run(`${outside}
    const isOwn = () => {
      const x = new Float64Array(1);
      const isList = probe.echoFloat64(x).readonly().toArray() instanceof Array;
      try { probe.fillWithSum(x, x); } catch (error) { return isList && error instanceof Error; }
    };
    const [first, second] = [sandbox(), sandbox()];
    print(inside(first, isOwn), inside(second, isOwn), inside(first, isOwn), !globalThis.core || isOwn());`);
    expect(output).toEqual([true, true, true, true]);
  },
);

test('what a checked function lends reaches an addon that the main context serves', async () => {
  const output = await run(`${TODAY} ${CALL}
    print(inside(sandbox(), () => {
      const x = new Float64Array(1);
      core.checked((out) => probe.fillWithSum(out, [3]), ['write'])(x);
      return x[0];
    }));`);
  expect(output).toEqual([3]);
});

test('core that loads outside after a sandbox has the same books', async () => {
  const output = await run(`
    const data = new Float64Array(1);
    const guard = inside(sandbox(), (data) => core.view(data).readwrite(), data);
    ${TODAY}
    print(core.view(data).tryReadonly() === undefined, (${WRITE_WHILE_HELD})(), guard.released);`);
  expect(output).toEqual([true, REFUSED, false]);
});

test('a context without `process` is seen by core outside it', async () => {
  const output = await run(`${TODAY}
    const attempt = (data) => inside(sandbox(true), ${WRITE_WHILE_HELD}, data);
    print(attempt(), attempt(new Float64Array(1)));`);
  expect(output).toEqual([REFUSED, REFUSED]);
});

test.each([false, true])(
  "a sandbox's WebAssembly memory keeps its book through growth (bare: %s)",
  async (isBare) => {
    const output = await run(`${TODAY} ${CALL}
    print(inside(sandbox(${isBare}), () => {
      const memory = new WebAssembly.Memory({ initial: 1 });
      const guard = core.view(memory).readonly();
      memory.grow(1);
      try { probe.fillWithSum(new Float64Array(memory.buffer), [1]); } catch (error) { return error.code; }
      finally { guard.release(); }
    }));`);
    expect(output).toEqual(['ERR_BORROW_CONFLICT']);
  },
);
