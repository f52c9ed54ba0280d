import { afterAll, expect, test } from 'vitest';
import { launch } from './browser/launch.mjs';
import { serve } from './browser/serve.mjs';

const { server, origin } = await serve();
const browser = await launch();
afterAll(async () => {
  await browser.close();
  server.close();
}, 120_000);

/** Runs a function on the main thread of a new page, where `Atomics.wait` would throw. */
async function inPage(task, argument?: unknown, path = '/') {
  const page = await browser.newPage();
  try {
    await page.goto(origin + path, { timeout: 0 });
    return await page.evaluate(`(${task})(tools, ${JSON.stringify(argument)})`);
  } finally {
    await page.close();
  }
}

test('workers hold disjoint columns, and the page is told who holds what and waits for it', async () => {
  const result = await inPage(async ({ zeros, share, spawn }) => {
    const grid = zeros([4, 4], { shared: true });
    const workers = [spawn('ts'), spawn('wasm')];
    const hold = ({ attach, setDebug, kept }, handle, label) => {
      setDebug(true);
      kept.guard = attach(handle).readwrite({ label });
    };
    for (const [i, { run }] of workers.entries()) {
      await run(hold, share(grid.slice(':', `${i}::2`)), `колонка ${i}`);
    }
    const held = [0, 1].map((i) => {
      try {
        return grid.slice(0, i).readonly();
      } catch (error) {
        return error.held;
      }
    });
    const signal = AbortSignal.timeout(10);
    const timedOut = await grid.acquire('readonly', { signal }).catch(({ name }) => name);
    const waiting = grid.acquire('readonly');
    for (const { run } of workers) {
      run(({ kept }) => {
        kept.guard.set(0, 0, 5);
        kept.guard.release();
      });
    }
    return { isolated: crossOriginIsolated, held, timedOut, row: (await waiting).toArray()[0] };
  });
  expect(result).toMatchObject({
    isolated: true,
    held: [
      { label: 'колонка 0' },
      { label: 'колонка 1', stack: expect.stringContaining('worker.js') },
    ],
    timedOut: 'TimeoutError',
    row: [5, 5, 0, 0],
  });
  expect(new Set([...result.held.map(({ thread }) => thread), 'main']).size).toBe(3);
});

test('reclaim frees a busy worker only once it has really stopped writing', async () => {
  const result = await inPage(async ({ zeros, share, spawn, sleep, reclaim, liveBorrows }) => {
    const counter = zeros([1], { dtype: 'int32', shared: true });
    const handle = share(counter);
    const raw = new Int32Array(handle.source);
    const { worker, run } = spawn();
    const line = await run(({ lifeline }) => lifeline());
    run(({ attach, kept }, handle) => {
      kept.guard = attach(handle).readwrite();
      for (const data = kept.guard.typedArray(); ; ) Atomics.add(data, 0, 1);
    }, handle);
    while (Atomics.load(raw, 0) === 0) await sleep(5);

    const reclaiming = reclaim(line);
    await sleep(100);
    const whileAlive = liveBorrows(counter).length;
    worker.terminate();
    const guard = await counter.acquire('readonly');
    const first = guard.get(0);
    await sleep(200);
    return {
      whileAlive,
      moved: guard.get(0) !== first,
      freed: [await reclaiming, await reclaim(line)],
    };
  });
  expect(result).toEqual({ whileAlive: 1, moved: false, freed: [1, 0] });
});

async function stress(tools, { checked, borrows, terminations }) {
  const { zeros, share, spawn, sleep, reclaim, freeSlots, SIDE, TALLY } = tools;
  const matrix = zeros([SIDE, SIDE], { dtype: 'int32', shared: true });
  const handle = share(matrix, { capacity: 32 });
  const tally = new Int32Array(new SharedArrayBuffer(64));
  const read = (word) => Atomics.load(tally, word);
  let seed = 0;
  let failure: unknown;
  async function start(lane) {
    const { worker, run } = spawn(lane % 2 ? 'wasm' : 'ts');
    const line = await run(({ lifeline }) => lifeline());
    const job = { handle, tally, lane, seed: ++seed, checked };
    const done = run(({ api, work }, job) => work(api, job), job).catch((error) => {
      failure = error.message;
    });
    return { worker, line, done };
  }
  const reach = async (count) => {
    while (read(TALLY.borrows) < count && !read(TALLY.violations) && !failure) await sleep(5);
  };
  const lanes = await Promise.all([0, 1, 2, 3].map(start));
  for (let lane = 0; lane < terminations; lane++) {
    await reach((borrows * (lane + 1)) / (terminations + 1));
    lanes[lane].worker.terminate();
    await reclaim(lanes[lane].line);
    lanes[lane] = await start(lane);
  }
  await reach(borrows);
  Atomics.store(tally, TALLY.stop, 1);
  await Promise.all(lanes.map(({ done }) => done));
  return { failure, violations: read(TALLY.violations), free: await freeSlots(matrix) };
}

test('four workers never meet inside a borrow, and lose no slot when terminated', async () => {
  expect(await inPage(stress, { checked: true, borrows: 50_000, terminations: 3 })).toEqual({
    violations: 0,
    free: { borrows: 32, waiters: 32 },
  });
});

test('the same workers do meet when borrowing is switched off', async () => {
  const { violations } = await inPage(stress, { checked: false, borrows: 5e7, terminations: 0 });
  expect(violations).toBeGreaterThan(0);
});

test('a page without isolation can wait, and is told why it cannot share', async () => {
  const task = async ({ zeros, share }) => {
    const x = zeros([1]);
    const holder = x.readwrite();
    setTimeout(() => holder.release());
    const { mode } = await x.acquire('readonly');
    try {
      return share(new WebAssembly.Memory({ initial: 1, maximum: 1, shared: true }));
    } catch ({ code, message }) {
      return { mode, code, message };
    }
  };
  expect(await inPage(task, undefined, '/plain')).toEqual({
    mode: 'readonly',
    code: 'ERR_LIMIT',
    message: expect.stringContaining('cross-origin isolation'),
  });
});
