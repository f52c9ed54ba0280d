/**
 * Reclaiming in browsers. `terminate()` returns while the worker may still be running, and no event
 * says when it has stopped. A Web Lock does: the browser releases it only with its holder's context.
 */
import { FormatError, LimitError } from '../base/errors.js';
import { show } from '../base/text.js';
import { realmThreads, reclaimEverywhere } from './realm.js';
import { nodeThreads } from './worker-exits.js';

/** Names a worker to {@link reclaim}. It survives `postMessage`. */
export interface Lifeline {
  /** The name of the Web Lock that the worker holds for as long as it lives. */
  readonly lock: string;
}

interface Locks {
  request<T>(name: string, options: { mode: string }, held: () => T): Promise<Awaited<T>>;
}

const PREFIX = 'arrayborrow.thread.';

function webLocks(): Locks {
  const locks: Locks | undefined = Reflect.get(globalThis, 'navigator')?.locks;
  // Node's locks promise nothing about native threads that the worker started. Its 'exit' does.
  if (locks && !nodeThreads()) return locks;
  throw new LimitError(
    'Cannot tell when a worker has stopped: that takes a browser with navigator.locks. In Node, use watch().',
  );
}

let own: Promise<Lifeline> | undefined;

/**
 * Gives the token by which another thread can {@link reclaim} this one's borrows. Call it in a browser's
 * worker, before the first borrow, and post the result to the page.
 *
 * It rejects with {@link LimitError} anywhere but in a browser with Web Locks.
 *
 * @example
 * ```ts
 * postMessage(await lifeline());
 * ```
 */
export function lifeline(): Promise<Lifeline> {
  own ??= new Promise((resolve, reject) => {
    const lock = PREFIX + realmThreads().self;
    const holdForEver = (): Promise<never> => {
      resolve(Object.freeze({ lock }));
      return new Promise(() => {});
    };
    // Shared, so that another copy of the package in this thread can hold it too.
    webLocks().request(lock, { mode: 'shared' }, holdForEver).catch(reject);
  });
  return own;
}

/**
 * Waits until the worker that made a {@link lifeline} has really stopped, then frees its borrows,
 * leases and places in line in every shared ledger that this thread has shared or attached. It resolves
 * with the number of borrows freed. Bytes that the worker was writing may be left half written.
 *
 * It rejects with {@link FormatError} for anything but a lifeline, and with {@link LimitError} anywhere
 * but in a browser with Web Locks.
 *
 * @example
 * ```ts
 * worker.terminate();
 * await reclaim(line);
 * ```
 */
export async function reclaim(line: Lifeline): Promise<number> {
  const lock = line?.lock;
  const thread = typeof lock === 'string' ? Number(lock.slice(PREFIX.length)) : 0;
  if (!(thread > 0) || lock !== PREFIX + thread) {
    throw new FormatError(
      `reclaim takes what lifeline() gave in the worker, not ${show(line)}. In Node, use watch().`,
    );
  }
  return webLocks().request(lock, { mode: 'exclusive' }, () =>
    reclaimEverywhere((owner) => owner === thread),
  );
}
