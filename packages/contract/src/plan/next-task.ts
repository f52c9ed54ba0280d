interface Timers {
  setImmediate?(callback: () => void): unknown;
  setTimeout?(callback: () => void): unknown;
}

/** The ways to reach the event loop. This package assumes neither Node's types nor the DOM's. */
interface Host extends Timers {
  MessageChannel?: new () => {
    port1: { onmessage: (() => void) | null; close(): void };
    port2: { postMessage(message: null): void };
  };
  process?: { getBuiltinModule?(name: 'node:timers'): Timers | undefined };
}

const host = globalThis as unknown as Host;

/** No library of fake timers replaces a channel. */
function byMessage(callback: () => void): boolean {
  if (!host.MessageChannel) return false;
  // A new channel each time, because Node handles a port's next message without leaving the task.
  const { port1, port2 } = new host.MessageChannel();
  // First, since a port that is listening would keep the process alive if this threw.
  port2.postMessage(null);
  port1.onmessage = () => {
    port1.close();
    callback();
  };
  return true;
}

/**
 * Uses a timer only if it is the host's own. Sinon's fakes, which Jest and Vitest use too, carry their
 * `clock`. Those of `node:test`, and Jest's legacy ones, have other names.
 */
function byTimer(timers: Timers | undefined, name: keyof Timers, callback: () => void): boolean {
  const timer = timers?.[name];
  if (timer?.name !== name || 'clock' in timer) return false;
  timer(callback);
  return true;
}

/** The cheapest first. `setTimeout` is the last resort, because browsers delay nested timers. */
const SCHEDULERS: readonly ((callback: () => void) => boolean)[] = [
  (callback) => byTimer(host, 'setImmediate', callback),
  byMessage,
  // Jest's jsdom has neither of those globals.
  (callback) => byTimer(host.process?.getBuiltinModule?.('node:timers'), 'setImmediate', callback),
  (callback) => byTimer(host, 'setTimeout', callback),
];

/**
 * Resolves in a later task of the event loop, whether or not a test has faked the timers. Where the
 * host offers no way to start a task, as in an AudioWorklet, it resolves at once. It never rejects.
 *
 * @example
 * ```ts
 * for (const block of blocks) {
 *   run(block);
 *   await nextTask();
 * }
 * ```
 */
export function nextTask(): Promise<void> {
  return new Promise((resolve) => {
    for (const schedule of SCHEDULERS) {
      try {
        if (schedule(resolve)) return;
      } catch {
        // workerd has these functions, but refuses them outside a request.
      }
    }
    resolve();
  });
}
