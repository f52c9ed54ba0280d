/** A run of addresses that is either taken or a gap. */
export class Piece {
  readonly start: number;
  length: number;
  isGap = false;
  /** Its neighbours by address. */
  below: Piece | undefined;
  above: Piece | undefined;
  /** While it is a gap, its neighbours in the list of the gaps of its length. */
  previous: Piece | undefined = undefined;
  next: Piece | undefined = undefined;

  constructor(start: number, length: number, below?: Piece, above?: Piece) {
    this.start = start;
    this.length = length;
    this.below = below;
    this.above = above;
  }
}

/**
 * A best-fit allocator over a range of addresses, which merges neighbouring gaps. Its records are kept
 * outside the range, so every byte is usable and no stray write can corrupt them. They are linked
 * lists, because deleting from a `Map` at this rate keeps the collector busy.
 */
export class FreeList {
  /** The bytes in all gaps together. */
  available = 0;
  /** The first gap of each length, shortest first. The lengths sum to at most the range, so they are few. */
  readonly #firsts: Piece[] = [];

  constructor(start: number, length: number) {
    this.#addGap(new Piece(start, length));
  }

  /** The length of the longest gap. */
  get longest(): number {
    return this.#firsts.at(-1)?.length ?? 0;
  }

  /** Takes `length` bytes from the start of the shortest gap that has them. */
  take(length: number): Piece | undefined {
    const piece = this.#firsts.at(this.#firstAtLeast(length));
    if (piece === undefined) return undefined;
    this.#removeGap(piece);
    if (piece.length > length) {
      const rest = new Piece(piece.start + length, piece.length - length, piece, piece.above);
      if (piece.above) piece.above.below = rest;
      piece.above = rest;
      piece.length = length;
      this.#addGap(rest);
    }
    return piece;
  }

  /** Returns a piece that {@link FreeList.take} gave. */
  giveBack(piece: Piece): void {
    const { below, above } = piece;
    if (above?.isGap) {
      this.#removeGap(above);
      join(piece, above);
    }
    if (below?.isGap) {
      this.#removeGap(below);
      this.#addGap(join(below, piece));
    } else {
      this.#addGap(piece);
    }
  }

  /** The place in `#firsts` of the first gap that has at least `length` bytes. */
  #firstAtLeast(length: number): number {
    let low = 0;
    let high = this.#firsts.length;
    while (low < high) {
      const middle = (low + high) >>> 1;
      if (this.#firsts[middle].length < length) low = middle + 1;
      else high = middle;
    }
    return low;
  }

  #addGap(gap: Piece): void {
    const at = this.#firstAtLeast(gap.length);
    const first = this.#firsts.at(at);
    this.available += gap.length;
    gap.isGap = true;
    if (first?.length === gap.length) {
      gap.next = first;
      first.previous = gap;
      this.#firsts[at] = gap;
    } else {
      this.#firsts.splice(at, 0, gap);
    }
  }

  #removeGap(gap: Piece): void {
    const { previous, next, length } = gap;
    if (next) next.previous = previous;
    if (previous) previous.next = next;
    else if (next) this.#firsts[this.#firstAtLeast(length)] = next;
    else this.#firsts.splice(this.#firstAtLeast(length), 1);
    this.available -= length;
    gap.isGap = false;
    gap.previous = undefined;
    gap.next = undefined;
  }
}

/** Makes `lower` cover the piece above it too. */
function join(lower: Piece, upper: Piece): Piece {
  lower.length += upper.length;
  lower.above = upper.above;
  if (upper.above) upper.above.below = lower;
  return lower;
}
