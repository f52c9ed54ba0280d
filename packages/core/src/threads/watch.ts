import { LayoutError } from '../base/errors.js';
import { nodeModule, warn } from '../base/host.js';
import { weakly } from '../base/host-contexts.js';
import { show } from '../base/text.js';
import { hasBorrows, realmThreads } from './realm.js';
import { awaitEnd, exitsEarly, trackThreadEnds } from './thread-ends.js';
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

/** How long an exit may block, so that `await worker.terminate()` finds the bytes free on Deno too. */
const BLOCK_MS = 500;

/** Deno keeps the id of a worker that has exited, and forgets only its name. */
function isRunning(worker: NodeWorker): boolean {
  return exitsEarly() ? Reflect.get(worker, 'threadName') !== null : worker.threadId !== EXITED;
}

function reclaimAtEnd(threadId: number): void {
  const thread = threadId + 1;
  const ended = (): void => realmThreads().stopped(thread);
  const unknown = (): void => {
    if (!hasBorrows(thread)) return;
    warn(
      'ARRAYBORROW_NOT_RECLAIMED',
      `Worker ${threadId} keeps its borrows, because there is no way to tell when its native work has stopped. Import arrayborrow before new Worker(), and use this release or a later one in the worker.`,
    );
  };
  awaitEnd(thread, { ended, unknown }, exitsEarly() && hasBorrows(thread) ? BLOCK_MS : 0);
}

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
    const id = worker.threadId === EXITED ? ids.get(worker) : worker.threadId;
    if (id === undefined) {
      throw new LayoutError(
        'Cannot watch the worker: it began before arrayborrow was loaded and has exited, so its id is lost. Call watch() right after new Worker().',
      );
    }
    watched.add(worker);
    if (!isRunning(worker)) {
      reclaimAtEnd(id);
      return;
    }
    realmThreads().started(id + 1);
    // First, so that the program's own listeners and `await worker.terminate()` find the bytes free.
    worker.prependOnceListener('exit', () => reclaimAtEnd(id));
  }

  function noteStart({ worker }: { worker: NodeWorker }): void {
    ids.set(worker, worker.threadId);
    // Whoever watches this thread has no other way to learn of the workers that would die with it.
    if (nodeThreads()?.isMainThread === false) watch(worker);
  }

  trackThreadEnds();
  nodeModule<Diagnostics>('diagnostics_channel')?.subscribe?.('worker_threads', weakly(noteStart));
  return watch;
}

/**
 * Frees a Node worker's borrows, leases and places in line once it has exited, however it ended, and
 * those of the workers that it started. Call it at any time, before or after `share`: it covers every
 * shared ledger in the process. Bytes that the worker was writing may be left half written.
 *
 * Nothing is freed while an addon or a kernel still works for the worker. On Deno that work can outlast
 * `terminate()`, so wait for the bytes with `acquire`.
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
