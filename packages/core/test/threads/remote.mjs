import { MessagePort, Worker } from 'node:worker_threads';

/**
 * Starts a worker that runs functions on request. Each is sent as text, so it sees none of the
 * caller's variables. Its first argument has the library's exports and `kept`, which lasts between
 * calls.
 */
export function remote(backend = 'ts', options = {}) {
  const url = new URL('remote-worker.mjs', import.meta.url);
  const worker = new Worker(url, { ...options, workerData: { backend } });
  const calls = [];
  worker.on('message', ({ id, value, error }) =>
    error ? calls[id].reject(error) : calls[id].resolve(value),
  );
  const run = (task, ...args) =>
    new Promise((resolve, reject) => {
      const id = calls.push({ resolve, reject }) - 1;
      const ports = args.filter((arg) => arg instanceof MessagePort);
      worker.postMessage({ id, source: String(task), args }, ports);
    });
  return { worker, run, thread: String(worker.threadId) };
}
