import { once } from 'node:events';
import { parentPort, workerData } from 'node:worker_threads';
import { work } from './work.mjs';

const api = await import(workerData.entry);
parentPort.postMessage('ready');
await once(parentPort, 'message');
await work(api, workerData);
