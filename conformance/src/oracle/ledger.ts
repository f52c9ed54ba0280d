import type { Region } from '@arrayborrow/contract';
import { bytesOf } from './bytes.js';

/** A ledger that counts the readers and the writers of every byte of one buffer. */
export class ByteLedger {
  private readonly readers: Int32Array;
  private readonly writers: Int32Array;

  constructor(bytes: number) {
    this.readers = new Int32Array(bytes);
    this.writers = new Int32Array(bytes);
  }

  /** The bytes on which a new borrow would break the rule. */
  obstacles(region: Region, write: boolean): number[] {
    return bytesOf(region).filter(
      (byte) => this.writers[byte] > 0 || (write && this.readers[byte] > 0),
    );
  }

  /** Counts a borrow in with 1, or out with -1. */
  count(region: Region, write: boolean, change: 1 | -1): void {
    const counts = write ? this.writers : this.readers;
    for (const byte of bytesOf(region)) counts[byte] += change;
  }
}
