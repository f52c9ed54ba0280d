import { latticeWork } from './arithmetic.js';
import type { Box, Lattice } from './lattice.js';

/** A share of a coordinate's scale that is too small to act on. It affects speed alone. */
const NEGLIGIBLE = 1e-10;

/** More than the relative error of any sum of products in `prove`. */
const ROUNDING = 2 ** -47;

/**
 * Bounds the real points of a lattice's span that lie in a box, by the dual simplex method. The
 * variables are the coordinates, measured from the lattice's origin, and then the coefficients `z`.
 */
export class Simplex {
  /** The range of each variable. */
  readonly low: number[];
  readonly high: number[];
  readonly #scale: number[];
  /** The number of coordinates. */
  readonly #size: number;
  /** How each variable moves with each coefficient. */
  readonly #vectors: number[][];
  /** The variables that sit at an end of their range, and how each variable moves with them. */
  readonly #held: number[];
  readonly #rows: number[][];

  /** `limits` bounds the size of each coefficient. */
  constructor({ origin, basis }: Lattice, box: Box, limits: number[]) {
    this.#size = origin.length;
    this.low = box.low.map((least, i) => least - origin[i]);
    this.high = box.high.map((most, i) => most - origin[i]);
    this.#scale = box.scale.slice();
    this.#vectors = basis.map((vector) => vector.slice());
    for (let j = 0; j < limits.length; j++) {
      this.low.push(-limits[j]);
      this.high.push(limits[j]);
      this.#scale.push(limits[j]);
      for (let k = 0; k < limits.length; k++) this.#vectors[k].push(j === k ? 1 : 0);
    }
    this.#held = basis.map((_, j) => this.#size + j);
    this.#rows = this.#vectors.map((vector) => vector.slice());
  }

  /** Narrows the range of a variable. Returns false if no whole number is left in it. */
  narrow(goal: number): boolean {
    const { low, high } = this;
    high[goal] = Math.floor(Math.min(this.#maximise(goal, 1), high[goal]));
    if (high[goal] < low[goal]) return false;
    low[goal] = Math.ceil(Math.max(-this.#maximise(goal, -1), low[goal]));
    return low[goal] <= high[goal];
  }

  /** The upper end of a variable's range if `side` is positive, and else the lower end. */
  #end(variable: number, side: number): number {
    return side > 0 ? this.high[variable] : this.low[variable];
  }

  /** An upper bound on `sign` times a variable, or `-Infinity` if the span misses the box. */
  #maximise(goal: number, sign: number): number {
    const { low, high } = this;
    const scale = this.#scale;
    const held = this.#held;
    const rows = this.#rows;
    const sides = rows.map((row): number => (sign * row[goal] > 0 ? 1 : -1));
    // Ties can make the method go round in circles, but it may stop at any time with a true bound.
    for (let round = 0; round < 3 * this.#size; round++) {
      const found = this.#mostBroken(sides);
      if (!found) break;
      const { broken, side } = found;
      // Let go of the variable that brings the broken one back at the least cost to the goal.
      let freed = -1;
      let cheapest = Infinity;
      for (let j = 0; j < rows.length; j++) {
        const slope = side * sides[j] * rows[j][broken];
        const cost = Math.abs(rows[j][goal]) / slope;
        const play = high[held[j]] - low[held[j]];
        if (slope * play > NEGLIGIBLE * scale[broken] && cost < cheapest) {
          cheapest = cost;
          freed = j;
        }
      }
      if (freed < 0) {
        if (this.#prove(broken, -side) < -side * this.#end(broken, side)) return -Infinity;
        break;
      }
      this.#hold(freed, broken);
      sides[freed] = side;
    }
    return this.#prove(goal, sign);
  }

  /**
   * The coordinate that is farthest out of its range, and on which side, when the held variables
   * are at these `sides` of theirs.
   */
  #mostBroken(sides: number[]): { broken: number; side: number } | undefined {
    const held = this.#held;
    const rows = this.#rows;
    latticeWork[0] -= rows.length;
    let found: { broken: number; side: number } | undefined;
    let worst = NEGLIGIBLE;
    for (let i = 0; i < this.#size; i++) {
      let value = 0;
      for (let j = 0; j < rows.length; j++) value += rows[j][i] * this.#end(held[j], sides[j]);
      const side = value > this.high[i] ? 1 : -1;
      const excess = (side * (value - this.#end(i, side))) / this.#scale[i];
      if (excess > worst) {
        worst = excess;
        found = { broken: i, side };
      }
    }
    return found;
  }

  /** Makes row `j` that of `variable`. */
  #hold(j: number, variable: number): void {
    const rows = this.#rows;
    latticeWork[0] -= rows.length;
    const row = rows[j];
    const pivot = row[variable];
    for (let i = 0; i < row.length; i++) row[i] /= pivot;
    for (let k = 0; k < rows.length; k++) {
      const other = rows[k];
      const times = other[variable];
      if (k !== j) for (let i = 0; i < row.length; i++) other[i] -= times * row[i];
    }
    this.#held[j] = variable;
  }

  /**
   * An upper bound on `sign` times a variable that holds whatever errors the rows have gathered.
   * The rows give the variable as a combination of the held ones. The part that this combination
   * misses is worked out from the exact basis, as a combination of the coefficients.
   */
  #prove(goal: number, sign: number): number {
    const scale = this.#scale;
    const held = this.#held;
    const rows = this.#rows;
    const vectors = this.#vectors;
    latticeWork[0] -= rows.length;
    let bound = 0;
    let magnitude = 0;
    for (let k = 0; k < rows.length; k++) {
      const times = sign * rows[k][goal];
      const term = times * this.#end(held[k], times);
      let missed = vectors[k][goal];
      let parts = Math.abs(missed);
      for (let j = 0; j < rows.length; j++) {
        const part = rows[j][goal] * vectors[k][held[j]];
        missed -= part;
        parts += Math.abs(part);
      }
      const limit = scale[this.#size + k];
      bound += term + Math.abs(missed) * limit;
      magnitude += Math.abs(term) + parts * limit;
    }
    return magnitude < Infinity ? bound + magnitude * ROUNDING : Infinity;
  }
}
