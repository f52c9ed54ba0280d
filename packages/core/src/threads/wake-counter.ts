/** How one thread tells the others that a wait may be over. Nothing here blocks. */
import { LimitError } from '../base/errors.js';
import { afterDelay, canWaitAsync } from '../base/host-loop.js';
import { WAKE_COUNTER } from './format.js';

/** How often a runtime without `Atomics.waitAsync` reads the wake counter. */
const POLL_MS = 4;

export function wakeWaiters(header: Int32Array): void {
  Atomics.add(header, WAKE_COUNTER, 1);
  Atomics.notify(header, WAKE_COUNTER);
}

/** Calls `listener` once, in a later task, after the next wake-up. */
export function onNextWake(header: Int32Array, listener: () => void): void {
  if (!canWaitAsync()) {
    poll(header, Atomics.load(header, WAKE_COUNTER), listener);
    return;
  }
  let wait: ReturnType<typeof Atomics.waitAsync>;
  do wait = Atomics.waitAsync(header, WAKE_COUNTER, Atomics.load(header, WAKE_COUNTER));
  while (!wait.async);
  wait.value.then(listener);
}

function poll(header: Int32Array, wakes: number, listener: () => void): void {
  const scheduled = afterDelay(POLL_MS, () => {
    if (Atomics.load(header, WAKE_COUNTER) === wakes) poll(header, wakes, listener);
    else listener();
  });
  if (scheduled) return;
  throw new LimitError(
    'Cannot wait for shared memory: this runtime has neither Atomics.waitAsync nor a timer. Use tryReadonly() or tryReadwrite(), and try again later.',
  );
}
