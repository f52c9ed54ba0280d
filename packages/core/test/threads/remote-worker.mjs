// The far end of `remote.mjs`.
import * as threads from 'node:worker_threads';
import { remote } from './remote.mjs';

const { backend } = threads.workerData;
const api = await import(`@arrayborrow/core/${backend}`);
const scope = { ...api, threads, remote, kept: {} };

threads.parentPort.on('message', async ({ id, source, args }) => {
  try {
    const { default: task } = await import(
      `data:text/javascript,export default ${encodeURIComponent(source)}`
    );
    threads.parentPort.postMessage({ id, value: await task(scope, ...args) });
  } catch (error) {
    threads.parentPort.postMessage({ id, error: { ...error, message: error.message } });
  }
});
