import { LayoutError } from '../base/errors.js';
import { nodeModule } from '../base/host.js';
import { weakly } from '../base/host-contexts.js';
import { show } from '../base/text.js';
import { realmThreads } from './realm.js';
import { nodeThreads } from './worker-exits.js';

/** A `Worker` of `node:worker_threads`, described without Node's types. */
export interface NodeWorker {
  /** The worker's id, or -1 once it has exited. */
  readonly threadId: number;
  /** Adds a listener ahead of the others. */
  prependOnceListener(event: 'exit', listener: () => void): unknown;
}

interface Diagnostics {
  subscribe?(name: string, listener: (message: { worker: NodeWorker }) => void): void;
}

const EXITED = -1;

function createWatch(): (worker: NodeWorker) => void {
  /** Node forgets a worker's id when it exits, so it is noted as each one starts. */
  const ids = new WeakMap<NodeWorker, number>();
  const watched = new WeakSet<NodeWorker>();

  function watch(worker: NodeWorker): void {
    if (typeof worker?.prependOnceListener !== 'function' || !Number.isInteger(worker.threadId)) {
      throw new LayoutError(
        `watch takes a Worker of node:worker_threads, not ${show(worker)}. In a browser, use lifeline() and reclaim().`,
      );
    }
    if (watched.has(worker)) return;
    const running = worker.threadId !== EXITED;
    const id = running ? worker.threadId : ids.get(worker);
    if (id === undefined) {
      throw new LayoutError(
        'Cannot watch the worker: it began before arrayborrow was loaded and has exited, so its id is lost. Call watch() right after new Worker().',
      );
    }
    watched.add(worker);
    const threads = realmThreads();
    if (!running) {
      threads.stopped(id + 1);
      return;
    }
    threads.started(id + 1);
    // First, so that the program's own listeners and `await worker.terminate()` find the bytes free.
    worker.prependOnceListener('exit', () => threads.stopped(id + 1));
  }

  function noteStart({ worker }: { worker: NodeWorker }): void {
    ids.set(worker, worker.threadId);
    // Whoever watches this thread has no other way to learn of the workers that would die with it.
    if (nodeThreads()?.isMainThread === false) watch(worker);
  }

  nodeModule<Diagnostics>('diagnostics_channel')?.subscribe?.('worker_threads', weakly(noteStart));
  return watch;
}

/**
 * Frees a Node worker's borrows, leases and places in line once it has exited, however it ended, and
 * those of the workers that it started. Call it at any time, before or after `share`: it covers every
 * shared ledger in the process. Bytes that the worker was writing may be left half written.
 *
 * @throws {@link LayoutError} if `worker` is not a `Worker` of `node:worker_threads`.
 * @example
 * ```ts
 * const worker = new Worker('./job.js', { workerData: share(image) });
 * watch(worker);
 * ```
 * @function
 */
export const watch: (worker: NodeWorker) => void = /* @__PURE__ */ createWatch();
