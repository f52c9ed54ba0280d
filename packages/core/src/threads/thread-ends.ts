/**
 * Tells when a worker that has exited has really ended.
 *
 * Node and Bun report an exit once the thread has run its addons' cleanup hooks, which wait for native
 * work. Deno reports it inside `terminate()`, while the thread may still be in an addon, a kernel or a
 * long `fill`. There the one sign of the end is that V8 drops a thread's `Atomics.waitAsync` waits with
 * its isolate, after those hooks. So each worker leaves waits on a word of its own, and another thread
 * checks on it by notifying one: if none is woken, the worker has ended.
 *
 * Different releases share the words, so their form, in docs/reference/shared-ledger.md, is kept for good.
 */
import { nodeModule, unlessRefused } from '../base/host.js';

interface EnvironmentData {
  readonly threadId: number;
  getEnvironmentData(key: string): SharedArrayBuffer | undefined;
  setEnvironmentData(key: string, value: SharedArrayBuffer): void;
}

interface Timers {
  setTimeout(callback: () => void, delay: number): { unref(): void };
}

const KEY = 'arrayborrow.thread-ends';
/** Room for four million threads. The pages that stay unused cost no memory. */
const BYTES = 1 << 24;

/** No thread has this number, so a wait on its word is a plain pause. */
const NOBODY = 0;

// A thread's word is one of these, or else 1 more than the number of its waits that are left.
const NO_WAITS = 0;
const ENDED = -1;

/** Each check uses up a wait, so the pauses between checks grow. These last for over a month. */
const WAITS = 320;
const PAUSE_GROWTH = 17 / 16;

/** Whether this runtime reports a worker's exit before the worker has ended. */
export const exitsEarly = (): boolean => 'Deno' in globalThis;

let words: Int32Array | undefined;
/** Is taken early, before a test can fake it. */
let setTimer: Timers['setTimeout'] | undefined;

function openWords(): Int32Array {
  const threads = nodeModule('worker_threads') as EnvironmentData;
  const buffer =
    threads.getEnvironmentData(KEY) ?? new SharedArrayBuffer(BYTES, { maxByteLength: BYTES });
  threads.setEnvironmentData(KEY, buffer);
  const all = new Int32Array(buffer);
  const self = threads.threadId + 1;
  if (threads.threadId > 0 && all[self] === NO_WAITS) {
    for (let i = 0; i < WAITS; i++) Atomics.waitAsync(all, self, NO_WAITS);
    Atomics.store(all, self, WAITS + 1);
  }
  return all;
}

/** Lets others see this thread end, and lets it see the end of the workers that it starts from now on. */
export function trackThreadEnds(): void {
  if (!exitsEarly()) return;
  words ??= unlessRefused(openWords);
  setTimer ??= nodeModule<Timers>('timers')?.setTimeout;
}

/** Whether a thread has ended or cannot be checked on, or else the milliseconds until the next check. */
function check(thread: number): 'ended' | 'unknown' | number {
  if (!exitsEarly()) return 'ended';
  if (!words || thread >= words.length) return 'unknown';
  const word = Atomics.load(words, thread);
  if (word === ENDED) return 'ended';
  if (word <= 1) return 'unknown';
  // Counting first means that a running thread has a wait for every check, however many threads check.
  const counted = Atomics.compareExchange(words, thread, word, word - 1) === word;
  if (!counted || Atomics.notify(words, thread, 1) > 0) return PAUSE_GROWTH ** (WAITS + 1 - word);
  Atomics.store(words, thread, ENDED);
  return 'ended';
}

/** What to do about a thread that has exited. */
export interface EndListener {
  /** Is called once nothing runs on the thread's behalf any more: at once, if that is so already. */
  ended(): void;
  /** Is called in its place if there is no way to tell. */
  unknown?(): void;
}

/** Waits for the end of a thread that has exited. It may block for the first `blockMs` of that wait. */
export function awaitEnd(thread: number, listener: EndListener, blockMs = 0): void {
  let result = check(thread);
  for (let left = blockMs; typeof result === 'number' && result <= left; result = check(thread)) {
    left -= result;
    Atomics.wait(words as Int32Array, NOBODY, NO_WAITS, result);
  }
  // A worker that never ends must not keep the process alive.
  if (typeof result === 'number') setTimer?.(() => awaitEnd(thread, listener), result).unref();
  else listener[result]?.();
}
