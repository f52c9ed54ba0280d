/**
 * A best-fit allocator over a range of addresses, which merges neighbouring gaps. Its records are kept
 * outside the range, so every byte is usable and no stray write can corrupt them.
 */
export class FreeList {
  /** The bytes in all gaps together. */
  available = 0;
  /** The length of each piece that was taken, by its start. */
  readonly #taken = new Map<number, number>();
  /** The length of each gap, by its start. */
  readonly #gapAt = new Map<number, number>();
  /** The start of each gap, by its end. */
  readonly #gapBefore = new Map<number, number>();
  /** The starts of the gaps of each length. */
  readonly #gapsOfLength = new Map<number, Set<number>>();
  /** The keys of `#gapsOfLength`, ascending. They sum to at most the range, so they are few. */
  readonly #lengths: number[] = [];

  constructor(start: number, length: number) {
    this.#addGap(start, length);
  }

  /** The length of the longest gap. */
  get longest(): number {
    return this.#lengths.at(-1) ?? 0;
  }

  /** Takes `length` bytes from the shortest gap that has them, and returns their start. */
  take(length: number): number | undefined {
    const fit = this.#lengths.at(this.#firstAtLeast(length));
    if (fit === undefined) return undefined;
    const [start] = this.#gapsOfLength.get(fit) as Set<number>;
    this.#removeGap(start);
    this.#addGap(start + length, fit - length);
    this.#taken.set(start, length);
    return start;
  }

  /** Returns a piece that {@link FreeList.take} gave. */
  giveBack(pointer: number): void {
    const end = pointer + (this.#taken.get(pointer) as number);
    this.#taken.delete(pointer);
    const start = this.#gapBefore.get(pointer) ?? pointer;
    this.#removeGap(start);
    this.#addGap(start, end - start + this.#removeGap(end));
  }

  /** The place in `#lengths` of the first one that is at least `length`. */
  #firstAtLeast(length: number): number {
    let low = 0;
    let high = this.#lengths.length;
    while (low < high) {
      const middle = (low + high) >>> 1;
      if (this.#lengths[middle] < length) low = middle + 1;
      else high = middle;
    }
    return low;
  }

  #addGap(start: number, length: number): void {
    if (length === 0) return;
    this.available += length;
    this.#gapAt.set(start, length);
    this.#gapBefore.set(start + length, start);
    if (this.#gapsOfLength.get(length)?.add(start)) return;
    this.#gapsOfLength.set(length, new Set([start]));
    this.#lengths.splice(this.#firstAtLeast(length), 0, length);
  }

  /** Removes the gap at `start`, and returns its length: 0 if there is none. */
  #removeGap(start: number): number {
    const length = this.#gapAt.get(start);
    if (length === undefined) return 0;
    this.available -= length;
    this.#gapAt.delete(start);
    this.#gapBefore.delete(start + length);
    const starts = this.#gapsOfLength.get(length) as Set<number>;
    starts.delete(start);
    if (starts.size === 0) {
      this.#gapsOfLength.delete(length);
      this.#lengths.splice(this.#firstAtLeast(length), 1);
    }
    return length;
  }
}
