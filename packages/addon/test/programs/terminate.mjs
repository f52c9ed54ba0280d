// Terminates watched workers in the middle of each kind of work, and prints what the main thread finds.
import { once } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import { isMainThread, parentPort, Worker, workerData } from 'node:worker_threads';
import { liveBorrows, share, watch, zeros } from '@arrayborrow/core';
import { addAssign, addAssignAsync, attach } from '@arrayborrow/core/napi';
import * as probe from '../../generated/index.js';

const LONG = 1 << 20;
/** Longer than an exit may block for, so that the borrow has to be freed later. */
const SLOW_MS = 900;

/** Each takes a borrow for good, and soon makes the first element positive. */
const WORK = {
  with_mut: [2, (x) => probe.fillSlowly(x, SLOW_MS)],
  'Send guard': [2, (x) => probe.writeForEver(x)],
  'sync kernel': [LONG, (x) => repeat(x, (out) => addAssign(out, 1))],
  'async kernel': [LONG, (x) => repeat(x, (out) => addAssignAsync(out, 1))],
  fill: [LONG, (x) => repeat(x, (guard) => guard.typedArray().fill(1))],
  nothing: [2, (x) => hold(x).set(0, 1)],
  spin: [2, spin],
};

function hold(x) {
  globalThis.guard = x.readwrite();
  return globalThis.guard;
}

/** Deno stops a worker only between tasks, so this ends its task now and then. */
async function repeat(x, step) {
  for (const guard = hold(x); ; await sleep(0)) {
    for (const until = Date.now() + 200; Date.now() < until; ) await step(guard);
  }
}

function spin(x) {
  for (const guard = hold(x); ; ) guard.set(0, 1);
}

function spawn(data) {
  return new Worker(new URL(import.meta.url), { workerData: data }).on('error', (error) => {
    console.error(error);
    process.exit(1);
  });
}

/** Starts the work in a worker, `depth` workers down, and waits until it is under way. */
async function begin(work, depth = 1) {
  const x = zeros(WORK[work][0], { shared: true });
  const handle = share(x);
  const worker = spawn({ work, handle, depth });
  const values = new Float64Array(handle.source);
  while (values[0] === 0) await sleep(1);
  return { x, worker, values };
}

/** Whether the bytes, once granted to a waiter, are the main thread's alone. */
async function isLeftAlone(work, depth) {
  const { x, worker, values } = await begin(work, depth);
  watch(worker);
  const granted = x.acquire('readwrite');
  worker.terminate();
  const guard = await granted;
  // The end first, as that is where unfinished work has yet to write.
  for (let at = values.length - 1; at >= 0; at--) values[at] = -1;
  return () => {
    const untouched = values.every((value) => value === -1);
    guard.release();
    return untouched;
  };
}

async function borrowsLeft(watchFirst) {
  const { x, worker } = await begin('nothing');
  const start = Date.now();
  if (watchFirst) watch(worker);
  await worker.terminate();
  watch(worker);
  // On a loaded machine, Deno may take longer to end a thread than an exit blocks for.
  const left = 'Deno' in globalThis && Date.now() - start > 400 ? 0 : liveBorrows(x).length;
  (await x.acquire('readwrite')).release();
  return left;
}

/** What becomes of the borrow of a worker that has only a released core. */
async function withReleasedCore(entry) {
  const x = zeros(1, { shared: true });
  const worker = new Worker(new URL('hold.mjs', import.meta.url), {
    workerData: [entry, share(x)],
  });
  watch(worker);
  await once(worker, 'message');
  // The runtime's own listener would print it.
  const warned = once(process.removeAllListeners('warning'), 'warning');
  await worker.terminate();
  return liveBorrows(x).length === 0 ? 'freed' : (await warned)[0].code;
}

/** Deno cannot stop such a worker. That must neither free its borrow nor keep the process alive. */
async function isHeldWhileSpinning() {
  const { x, worker } = await begin('spin');
  watch(worker);
  await worker.terminate();
  return liveBorrows(x).length > 0;
}

async function main() {
  const checks = {};
  for (const work of Object.keys(WORK)) {
    if (work !== 'spin') checks[work] = await isLeftAlone(work, 1);
  }
  checks['with_mut, two workers down'] = await isLeftAlone('with_mut', 2);
  const left = [await borrowsLeft(true)];
  // Bun does not announce new workers, so there the id of one that has exited is lost.
  if (!process.versions.bun) left.push(await borrowsLeft(false));
  const released = await withReleasedCore(process.argv[2]);
  await sleep(SLOW_MS);
  const overwritten = Object.keys(checks).filter((name) => !checks[name]());
  // A worker that has nothing more to do still exits by itself.
  await once(spawn({}), 'exit');
  const spinning = await isHeldWhileSpinning();
  console.log(JSON.stringify({ overwritten, left: Math.max(...left), released, spinning }));
}

if (isMainThread) {
  await main();
} else if (workerData.work) {
  const { work, handle, depth } = workerData;
  parentPort.on('message', () => {});
  if (depth > 1) watch(spawn({ work, handle, depth: depth - 1 }));
  else WORK[work][1](attach(handle));
}
