// A worker that holds a borrow for good, through the copy of core that it is told to load.
import { parentPort, workerData } from 'node:worker_threads';

const [entry, handle] = workerData;
globalThis.guard = (await import(entry)).attach(handle).readwrite();
parentPort.on('message', () => {});
parentPort.postMessage('holding');
