// Starts one worker, in the way that the argument names, and prints its exit code.
import { once } from 'node:events';
import { open } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { fileURLToPath } from 'node:url';
import { isMainThread, parentPort, SHARE_ENV, Worker, workerData } from 'node:worker_threads';
import refill from './refill.cjs';

const self = new URL(import.meta.url);
const source = `require(${JSON.stringify(fileURLToPath(new URL('refill.cjs', self)))})()`;

const WAYS = {
  file: () => new Worker(self),
  eval: () => new Worker(source, { eval: true }),
  shared: () => new Worker(source, { eval: true, env: SHARE_ENV }),
  bare: () => new Worker(self, { execArgv: [], env: { TMPDIR: tmpdir(), TEMP: tmpdir() } }),
  terminated() {
    const worker = new Worker(self, { workerData: 'stay' });
    return worker.once('message', () => worker.terminate());
  },
  async handle() {
    const handle = await open(self);
    return new Worker(self, { workerData: handle, transferList: [handle] });
  },
};

if (isMainThread) {
  const exits = process.argv.slice(2).map(async (way) => once(await WAYS[way](), 'exit'));
  console.log((await Promise.all(exits)).join(' '));
} else if (typeof workerData === 'object' && workerData !== null) {
  const bytes = Buffer.alloc(4);
  await Promise.all([workerData.read(bytes), workerData.read(bytes)]);
  await workerData.close();
} else {
  refill(() => parentPort.postMessage('done'));
  if (workerData === 'stay') setInterval(() => {}, 1000);
}
