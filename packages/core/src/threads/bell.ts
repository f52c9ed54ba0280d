/** How one thread tells the others that a wait may be over. Nothing here blocks. */
import { host } from '../host.js';
import { BELL } from './format.js';

/** How often a runtime without `Atomics.waitAsync` looks at the bell. */
const POLL_MS = 4;

export function ring(header: Int32Array): void {
  Atomics.add(header, BELL, 1);
  Atomics.notify(header, BELL);
}

/** Calls `listener` once, in a later task, after the next ring. */
export function onNextRing(header: Int32Array, listener: () => void): void {
  if (typeof Atomics.waitAsync !== 'function') {
    poll(header, Atomics.load(header, BELL), listener);
    return;
  }
  let wait: ReturnType<typeof Atomics.waitAsync>;
  do wait = Atomics.waitAsync(header, BELL, Atomics.load(header, BELL));
  while (!wait.async);
  wait.value.then(listener);
}

function poll(header: Int32Array, rings: number, listener: () => void): void {
  host.setTimeout(() => {
    if (Atomics.load(header, BELL) === rings) poll(header, rings, listener);
    else listener();
  }, POLL_MS);
}
