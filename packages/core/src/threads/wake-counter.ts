/** How one thread tells the others that a wait may be over. Nothing here blocks. */
import { LimitError } from '../base/errors.js';
import { afterDelay, canWaitAsync } from '../base/host-loop.js';
import { headerOf, WAKE_COUNTER, wakeJournalOf } from './format.js';
import { Journal } from './journal.js';

/** How often a runtime without `Atomics.waitAsync` reads the wake counter. */
const POLL_MS = 4;

export class WakeCounter {
  readonly header: Int32Array;
  /** Its subjects are the watched entries that have ended, and the new frozen claims. */
  readonly journal: Journal;

  constructor(ledger: SharedArrayBuffer) {
    this.header = headerOf(ledger);
    this.journal = new Journal(wakeJournalOf(ledger));
  }

  /** Wakes the waiting threads. Without a subject, they check all that they watch. */
  raise(subject?: number): void {
    const count = Atomics.add(this.header, WAKE_COUNTER, 1);
    if (subject !== undefined) this.journal.write(count, subject);
    Atomics.notify(this.header, WAKE_COUNTER);
  }

  read(): number {
    return Atomics.load(this.header, WAKE_COUNTER);
  }

  /** Calls `listener` once, in a later task, after the next wake-up. */
  onNext(listener: () => void): void {
    if (!canWaitAsync()) {
      poll(this.header, this.read(), listener);
      return;
    }
    let wait: ReturnType<typeof Atomics.waitAsync>;
    do wait = Atomics.waitAsync(this.header, WAKE_COUNTER, this.read());
    while (!wait.async);
    wait.value.then(listener);
  }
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
