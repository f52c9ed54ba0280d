import { Bound } from './format.js';

/** The subject of a count that concerns no slot. */
export const NOTHING = -1;

/** A note is its count times this, plus its subject and 2. So no note is 0, and each is a safe integer. */
const SUBJECTS = 2 ** 21;
/** How often a reader looks for a note whose writer has raised the counter and not yet written. */
const LOOKS = 32;

/**
 * Says what the latest increments of a shared counter were about, so that other threads need not look at
 * every slot to find out. It is only a short cut: a note may be missing, as the first release writes none.
 */
export class Journal {
  /** The notes lie one to a slot's bounds. */
  private readonly words: BigInt64Array;
  private readonly length: number;

  constructor(words: BigInt64Array) {
    this.words = words;
    this.length = Math.ceil(words.length / Bound.Count);
  }

  /** Notes the subject of the increment that raised the counter from `count`. */
  write(count: number, subject: number): void {
    if (this.length === 0) return;
    Atomics.store(this.words, this.indexOf(count), BigInt((count >>> 0) * SUBJECTS + subject + 2));
  }

  /** The subjects of the increments that raised the counter from `from` to `to`, if all are known. */
  read(from: number, to: number): number[] | undefined {
    if ((to - from) >>> 0 > this.length) return undefined;
    const subjects: number[] = [];
    for (let count = from, looks = LOOKS; count !== to; ) {
      const note = Number(Atomics.load(this.words, this.indexOf(count)));
      const subject = note - (count >>> 0) * SUBJECTS - 2;
      if (subject >= NOTHING && subject < SUBJECTS - 2) {
        if (subject !== NOTHING) subjects.push(subject);
        count = (count + 1) | 0;
      } else if (--looks === 0) return undefined;
    }
    return subjects;
  }

  private indexOf(count: number): number {
    return ((count >>> 0) % this.length) * Bound.Count;
  }
}
