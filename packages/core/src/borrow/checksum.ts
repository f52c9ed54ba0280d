/**
 * Tells whether a view's contents have changed.
 *
 * The checksum is four 32-bit lanes, which a processor advances side by side. Each step is one-to-one in
 * both the lane and the word, so a change within one word always shows. The rotation and the product make
 * it depend on order, and any other change is missed about once in 2^32. It is not cryptographic.
 */
import type { Layout } from '../layout/layout.js';
import { forEachRun } from '../layout/runs.js';
import { SLOT_BYTES } from '../memory/memory.js';

/** From this many bytes on, a run repays the making of a typed array. */
const LONG_RUN = 512;
/** One typed array takes at most this many bytes, so that its indices are small integers. */
const MAX_WINDOW = 2 ** 30;

function mix(lane: number, word: number): number {
  return Math.imul(((lane << 13) | (lane >>> 19)) ^ word, 0x9e3779b1 | 0);
}

class Checksum {
  a = 1;
  b = 2;
  c = 3;
  d = 4;

  /** Adds runs of any length and alignment. */
  addRuns(data: DataView, first: number, length: number, count: number, stride: number): void {
    let { a, b } = this;
    for (let start = first; count > 0; count--, start += stride) {
      const end = start + length;
      let at = start;
      for (; at + 8 <= end; at += 8) {
        a = mix(a, data.getInt32(at, true));
        b = mix(b, data.getInt32(at + 4, true));
      }
      for (; at + 4 <= end; at += 4) a = mix(a, data.getInt32(at, true));
      for (; at < end; at++) b = mix(b, data.getUint8(at));
    }
    this.a = a;
    this.b = b;
  }

  /** Adds a multiple of eight words. */
  addWords(words: Int32Array): void {
    let { a, b, c, d } = this;
    for (let i = 0, last = words.length - 7; i < last; i += 8) {
      a = mix(mix(a, words[i]), words[i + 4]);
      b = mix(mix(b, words[i + 1]), words[i + 5]);
      c = mix(mix(c, words[i + 2]), words[i + 6]);
      d = mix(mix(d, words[i + 3]), words[i + 7]);
    }
    this.a = a;
    this.b = b;
    this.c = c;
    this.d = d;
  }

  addLongRun(data: DataView, start: number, length: number): void {
    const end = start + length;
    let at = start + (-start & 3);
    this.addRuns(data, start, at - start, 1, 0);
    while (end - at >= 32) {
      const bytes = Math.min(end - at, MAX_WINDOW) & -32;
      this.addWords(new Int32Array(data.buffer, at, bytes / 4));
      at += bytes;
    }
    this.addRuns(data, at, end - at, 1, 0);
  }
}

/** The elements of a plain array, or else the checksum of exactly the view's bytes. */
export function snapshot(layout: Layout): unknown[] {
  layout.memory.require(layout.end);
  const { items, data } = layout.memory;
  const values: unknown[] = [];
  const sum = new Checksum();
  forEachRun(layout, (first, length, count, stride) => {
    if (!items && length < LONG_RUN) return sum.addRuns(data, first, length, count, stride);
    for (let start = first; count > 0; count--, start += stride) {
      if (!items) sum.addLongRun(data, start, length);
      else
        for (let at = 0; at < length; at += SLOT_BYTES)
          values.push(items[(start + at) / SLOT_BYTES]);
    }
  });
  return items ? values : [sum.a, sum.b, sum.c, sum.d];
}

/** Whether a view's contents differ from a {@link snapshot} of them. */
export function differsFrom(layout: Layout, before: readonly unknown[]): boolean {
  return snapshot(layout).some((value, i) => !Object.is(value, before[i]));
}

/**
 * Returns a function that tells whether a view's contents differ from what they are now. Both throw
 * if the memory is gone.
 */
export function changeDetector(layout: Layout): () => boolean {
  const before = snapshot(layout);
  return () => differsFrom(layout, before);
}
