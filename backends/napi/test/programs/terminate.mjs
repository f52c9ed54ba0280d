// Terminates workers in the middle of kernels. The main thread never loads the addon, so each exit
// also gives the runtime a chance to unload it from under its own threads.
import assert from 'node:assert/strict';
import { once } from 'node:events';
import { setTimeout } from 'node:timers/promises';
import { isMainThread, parentPort, Worker, workerData } from 'node:worker_threads';
import { doubles, filled, scalar } from './operands.mjs';

const BYTES = 4 << 20;

if (isMainThread) {
  for (const delay of [0, 1, 3, 7]) {
    const buffers = [0, 1, 2, 3, 4, 5].map(() => new SharedArrayBuffer(BYTES));
    const worker = new Worker(new URL(import.meta.url), { workerData: buffers });
    await once(worker, 'message');
    await setTimeout(delay);
    await worker.terminate();
    const samples = () =>
      buffers.map((buffer) => {
        const values = new Float64Array(buffer);
        return Array.from({ length: 64 }, (_, i) => values[(i * values.length) / 64]);
      });
    const atExit = samples();
    assert.ok(
      atExit.every(([first]) => first > 0),
      'the worker did no work',
    );
    await setTimeout(40);
    assert.deepEqual(samples(), atExit, 'memory changed after the worker had exited');
  }
} else {
  const kernels = (await import('../../dist/index.js')).loadKernels();
  kernels.setThreads(3);
  // More jobs than the runtime has threads, so that some are still queued at the end.
  const targets = [...workerData.map(doubles), filled(new ArrayBuffer(BYTES), 0)];
  const increment = (target) => kernels.binaryAsync(0, target, scalar(1), target);
  await Promise.all(targets.map(increment));
  parentPort.postMessage('busy');
  targets.map(async (target) => {
    for (;;) await increment(target);
  });
}
