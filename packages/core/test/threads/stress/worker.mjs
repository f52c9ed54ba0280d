import { workerData } from 'node:worker_threads';
import { work } from './work.mjs';

await work(await import(`@arrayborrow/core/${workerData.backend}`), workerData);
