import { type TableArrays, TOP } from './format.js';

/** The owner of a free slot. */
export const NOBODY = 0;
/** After this many entries, a thread tries to shorten the part of the table that scans cover. */
const TRIM_EVERY = 256;
/** How many slots a thread may look at again for each that it takes or frees. */
const LOOKS_PER_USE = 16;

/**
 * How one thread finds free slots. It prefers low ones, which keeps scans short and pages untouched, but
 * does not walk past the same taken ones each time.
 */
export class FreeSlots {
  private readonly head: Int32Array;
  private readonly owners: Int32Array;
  private readonly self: number;
  /** The slots that this thread has freed, which it tries first. */
  private readonly freed: number[] = [];
  /** The slots below this one were taken when this thread last looked. */
  private next = 0;
  /** How many slots it has taken and freed since `next` was last 0. */
  private uses = 0;
  private untilTrim = TRIM_EVERY;

  constructor({ head, owners }: TableArrays, self: number) {
    this.head = head;
    this.owners = owners;
    this.self = self;
  }

  /** Makes this thread the owner of a slot below the top, and returns it, or -1 if all are taken. */
  take(): number {
    if (--this.untilTrim === 0) this.trim();
    this.uses++;
    const slot = this.takeAny();
    const { head } = this;
    // Nobody lowers the top past a slot that we own, so a plain read cannot be too high.
    for (let top = head[TOP]; top <= slot; ) {
      top = Atomics.compareExchange(head, TOP, top, slot + 1);
    }
    return slot;
  }

  giveBack(slot: number): void {
    this.uses++;
    // A thread that takes over claims may free slots without ever taking one.
    if (this.freed.length < this.owners.length) this.freed.push(slot);
    // Last, so that the slot is still ours if anything here throws.
    Atomics.store(this.owners, slot, NOBODY);
  }

  private takeAny(): number {
    for (let slot = this.freed.pop(); slot !== undefined; slot = this.freed.pop()) {
      if (this.tryTake(slot)) return slot;
    }
    this.lookAgainIfDue();
    const { length } = this.owners;
    for (let looks = 0; looks < length; looks++) {
      const slot = this.next % length;
      this.next = slot + 1;
      if (this.tryTake(slot)) return slot;
    }
    return -1;
  }

  /** Goes back to the lowest slots, which others may have freed, once that is cheap enough. */
  private lookAgainIfDue(): void {
    if (this.uses * LOOKS_PER_USE < this.next) return;
    this.freed.length = 0;
    this.next = 0;
    this.uses = 0;
  }

  private tryTake(slot: number): boolean {
    const { owners } = this;
    if (owners[slot] !== NOBODY) return false;
    return Atomics.compareExchange(owners, slot, NOBODY, this.self) === NOBODY;
  }

  /** Lowers the top past free slots. It owns each as it does so, or it could hide a new entry. */
  private trim(): void {
    this.untilTrim = TRIM_EVERY;
    this.lookAgainIfDue();
    for (let top = this.head[TOP]; top > 0 && this.tryTake(top - 1); top--) {
      const lowered = Atomics.compareExchange(this.head, TOP, top, top - 1) === top;
      Atomics.store(this.owners, top - 1, NOBODY);
      if (!lowered) return;
    }
  }
}
