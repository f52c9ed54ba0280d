/**
 * The description of each slot's entry. Only a slot's owner writes it, the offer apart. A read may race
 * with a write, so it stays in bounds whatever it finds, and the caller discards it if the slot has
 * changed.
 *
 * ```text
 * 0        4      8       12             16             20      24           32         40
 * | thread | rank | dense | label length | stack length | offer | byteOffset | itemsize | axes | label | stack |
 * ```
 */
import { decodeUtf8, encodeUtf8 } from '../base/utf8.js';
import type { Claim, Footprint } from '../ledger/protocol.js';
import { Bound, type TableArrays } from './format.js';

// In 32-bit words.
const THREAD = 0;
const RANK = 1;
const DENSE = 2;
const LABEL_LENGTH = 3;
const STACK_LENGTH = 4;
const OFFER = 5;
// In doubles. Each axis is a length and then a stride.
const BYTE_OFFSET = 3;
const ITEMSIZE = 4;
const AXES = 5;

/** In UTF-16 code units. Other threads see a longer label cut short. */
const MAX_LABEL = 256;
const NO_LABEL = -1;
const ELLIPSIS = 0x2026;

/** The offer word of an entry that is not being handed over. */
export const NO_OFFER = 0;

/** How errors and `liveBorrows` name a thread. In Node that is a worker's `threadId`. */
export function threadName(thread: number): string {
  return thread === 1 ? 'main' : String(thread - 1);
}

export class Records {
  private readonly bounds: Float64Array;
  private readonly bytes: Uint8Array;
  private readonly units: Uint16Array;
  private readonly words: Int32Array;
  private readonly doubles: Float64Array;
  /** The bytes in one record. */
  private readonly size: number;

  constructor({ bounds, records, owners }: TableArrays) {
    const { buffer, byteOffset, length } = records;
    this.bounds = bounds;
    this.bytes = records;
    this.units = new Uint16Array(buffer, byteOffset, length / 2);
    this.words = new Int32Array(buffer, byteOffset, length / 4);
    this.doubles = new Float64Array(buffer, byteOffset, length / 8);
    this.size = length / owners.length;
  }

  write(slot: number, footprint: Footprint, thread: number, label: string | undefined): void {
    const { bounds, words, doubles } = this;
    const { shape, byteStrides } = footprint;
    const box = slot * Bound.Count;
    bounds[box + Bound.Start] = footprint.start;
    bounds[box + Bound.End] = footprint.end;
    bounds[box + Bound.Period] = footprint.period;
    bounds[box + Bound.Phase] = footprint.phase;
    bounds[box + Bound.PhaseEnd] = footprint.phaseEnd;
    const word = this.wordOf(slot);
    let double = word >> 1;
    doubles[double + BYTE_OFFSET] = footprint.byteOffset;
    doubles[double + ITEMSIZE] = footprint.itemsize;
    double += AXES;
    for (let axis = 0; axis < shape.length; axis++) {
      doubles[double++] = shape[axis];
      doubles[double++] = byteStrides[axis];
    }
    words[word + THREAD] = thread;
    words[word + RANK] = shape.length;
    words[word + DENSE] = footprint.dense ? 1 : 0;
    words[word + LABEL_LENGTH] =
      label === undefined ? NO_LABEL : this.writeLabel(double * 4, label);
    words[word + STACK_LENGTH] = 0;
    words[word + OFFER] = NO_OFFER;
  }

  threadAt(slot: number): number {
    return Atomics.load(this.words, this.wordOf(slot) + THREAD);
  }

  setThread(slot: number, thread: number): void {
    Atomics.store(this.words, this.wordOf(slot) + THREAD, thread);
  }

  offerAt(slot: number): number {
    return Atomics.load(this.words, this.wordOf(slot) + OFFER);
  }

  setOffer(slot: number, value: number): void {
    Atomics.store(this.words, this.wordOf(slot) + OFFER, value);
  }

  /** Returns whether the offer word was `from`, and so has been replaced. */
  replaceOffer(slot: number, from: number, to: number): boolean {
    return Atomics.compareExchange(this.words, this.wordOf(slot) + OFFER, from, to) === from;
  }

  /** Adds as many whole lines of a stack as the record has room for. */
  writeStack(slot: number, stack: string): void {
    const word = this.wordOf(slot);
    const from = this.stackStart(word);
    const room = (slot + 1) * this.size - from;
    let text = encodeUtf8(stack);
    if (text.length > room) text = text.subarray(0, Math.max(text.lastIndexOf(10, room), 0));
    this.bytes.set(text, from);
    Atomics.store(this.words, word + STACK_LENGTH, text.length);
  }

  read(slot: number, mode: Claim['mode'], place: unknown): Claim {
    const word = this.wordOf(slot);
    const claim: Claim = {
      footprint: this.readFootprint(slot),
      mode,
      label: this.readLabel(word),
      place,
      thread: threadName(this.words[word + THREAD]),
    };
    if (this.words[word + STACK_LENGTH] > 0) {
      const from = this.stackStart(word);
      const to = from + Atomics.load(this.words, word + STACK_LENGTH);
      claim.stack = decodeUtf8(this.bytes.subarray(from, to)) ?? '';
    }
    return claim;
  }

  /** The index of the first word of a slot's record. */
  private wordOf(slot: number): number {
    return (slot * this.size) >> 2;
  }

  private readFootprint(slot: number): Footprint {
    const { bounds, words, doubles } = this;
    const box = slot * Bound.Count;
    const word = this.wordOf(slot);
    const double = word >> 1;
    const shape: number[] = [];
    const byteStrides: number[] = [];
    for (let left = words[word + RANK], at = double + AXES; left > 0; left--) {
      shape.push(doubles[at++]);
      byteStrides.push(doubles[at++]);
    }
    return {
      byteOffset: doubles[double + BYTE_OFFSET],
      shape,
      byteStrides,
      itemsize: doubles[double + ITEMSIZE],
      start: bounds[box + Bound.Start],
      end: bounds[box + Bound.End],
      phase: bounds[box + Bound.Phase],
      phaseEnd: bounds[box + Bound.PhaseEnd],
      dense: words[word + DENSE] === 1,
      period: bounds[box + Bound.Period],
    };
  }

  private writeLabel(at: number, label: string): number {
    const { units } = this;
    let length = Math.min(label.length, MAX_LABEL);
    for (let i = 0; i < length; i++) units[at + i] = label.charCodeAt(i);
    if (length < label.length) {
      // Do not leave half of a surrogate pair.
      if ((units[at + length - 2] & 0xfc00) === 0xd800) length--;
      units[at + length - 1] = ELLIPSIS;
    }
    return length;
  }

  private readLabel(word: number): string | undefined {
    const length = this.words[word + LABEL_LENGTH];
    if (length === NO_LABEL) return undefined;
    const from = this.labelStart(word) / 2;
    let label = '';
    for (let i = 0; i < length; i++) label += String.fromCharCode(this.units[from + i]);
    return label;
  }

  private labelStart(word: number): number {
    return word * 4 + (AXES + 2 * this.words[word + RANK]) * 8;
  }

  private stackStart(word: number): number {
    return this.labelStart(word) + 2 * Math.max(this.words[word + LABEL_LENGTH], 0);
  }
}
