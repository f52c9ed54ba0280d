/** A set of integers that stays small while they mostly run on, as the numbers of threads do. */
export class RangeSet {
  /** Disjoint and not adjacent, each from its first member to one past its last. */
  ranges: readonly (readonly [number, number])[] = [];

  has(value: number): boolean {
    return this.ranges.some(([from, to]) => from <= value && value < to);
  }

  /** Returns whether the set grew. */
  add(from: number, to: number): boolean {
    if (this.ranges.some(([low, high]) => low <= from && to <= high)) return false;
    const merged: [number, number] = [from, to];
    const apart = this.ranges.filter(([low, high]) => {
      if (high < from || to < low) return true;
      merged[0] = Math.min(merged[0], low);
      merged[1] = Math.max(merged[1], high);
      return false;
    });
    this.ranges = [...apart, merged];
    return true;
  }
}
