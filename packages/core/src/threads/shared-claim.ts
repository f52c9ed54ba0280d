import type { Claim, Footprint, Mode } from '../ledger/protocol.js';
import type { Place } from './table.js';

/** A claim made in a shared book. Its stack is set after it is granted, and passed on from here. */
export class SharedClaim<F extends Footprint> implements Claim<F> {
  readonly footprint: F;
  readonly mode: Mode;
  readonly label: string | undefined;
  readonly thread: string;
  place: Place | undefined;
  private frames: string | undefined;

  constructor(footprint: F, mode: Mode, label: string | undefined, thread: string) {
    this.footprint = footprint;
    this.mode = mode;
    this.label = label;
    this.place = undefined;
    this.thread = thread;
  }

  get stack(): string {
    return this.frames as string;
  }

  set stack(frames: string) {
    this.frames = frames;
    this.place?.table.records.writeStack(this.place.slot, frames);
  }
}
