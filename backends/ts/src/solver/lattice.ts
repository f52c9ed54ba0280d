import { latticeWork } from './arithmetic.js';

/**
 * The points `origin + z[0] * basis[0] + z[1] * basis[1] + ...` for whole numbers `z`. Every
 * coordinate is a safe integer. A vector is never changed, so lattices can share vectors.
 */
export interface Lattice {
  origin: number[];
  basis: number[][];
}

/** The points whose coordinates lie from `low` to `high`. */
export interface Box {
  low: number[];
  high: number[];
  /** The distance that counts as 1 along each coordinate. It shrinks toward the box's own width. */
  scale: number[];
}

/** `vector + times * step`, or `undefined` if a double might not hold that exactly. */
export function translate(vector: number[], times: number, step: number[]): number[] | undefined {
  if (times === 0) return vector;
  latticeWork[0]--;
  const sum = vector.slice();
  for (let i = 0; i < sum.length; i++) {
    const move = times * step[i];
    sum[i] += move;
    if (!(Math.abs(move) < 2 ** 53 && Math.abs(sum[i]) < 2 ** 53)) return undefined;
  }
  return sum;
}

/** A basis made orthogonal by Gram and Schmidt's method, with each coordinate over its scale. */
class Frame {
  readonly weights: number[];
  /** The part of each basis vector that is orthogonal to the earlier ones, and its squared length. */
  readonly normals: number[][] = [];
  readonly squares: number[] = [];

  constructor(scale: number[]) {
    this.weights = scale.map((each) => 1 / (each * each));
  }

  dot(one: number[], other: number[]): number {
    latticeWork[0]--;
    let sum = 0;
    for (let i = 0; i < one.length; i++) sum += one[i] * other[i] * this.weights[i];
    return sum;
  }

  /** Sets normal `k` from `vector`. Returns how many times normal `k - 1` it took away. */
  project(k: number, vector: number[]): number {
    const normal = vector.slice();
    let times = 0;
    for (let j = 0; j < k; j++) {
      const earlier = this.normals[j];
      times = this.dot(normal, earlier) / this.squares[j];
      for (let i = 0; i < normal.length; i++) normal[i] -= times * earlier[i];
    }
    this.normals[k] = normal;
    this.squares[k] = this.dot(normal, normal);
    return times;
  }

  /** Moves `vector` by the first `count` basis vectors to near `centre`, which is zero if absent. */
  approach(vector: number[] | undefined, basis: number[][], count: number, centre?: number[]) {
    for (let j = count - 1; j >= 0 && vector; j--) {
      const offset = centre ? vector.map((value, i) => value - centre[i]) : vector;
      const times = Math.floor(0.5 - this.dot(offset, this.normals[j]) / this.squares[j]);
      vector = translate(vector, times, basis[j]);
    }
    return vector;
  }
}

/**
 * Makes the basis short and nearly orthogonal by the method of Lenstra, Lenstra and Lovász, and
 * moves the origin near the middle of the box. The lattice keeps the same points.
 *
 * Returns, for each `j`, a bound on `|z[j]|` that holds all over the box. Returns `undefined` if the
 * work runs out, or if doubles are too short for this lattice.
 */
export function reduce(lattice: Lattice, { low, high, scale }: Box): number[] | undefined {
  const { basis } = lattice;
  const frame = new Frame(scale);
  const { squares } = frame;
  for (let k = 0; k < basis.length; ) {
    const vector = frame.approach(basis[k], basis, k);
    if (!vector || latticeWork[0] <= 0) return undefined;
    const lean = frame.project(k, vector);
    if (k > 0 && squares[k] < (0.9 - lean * lean) * squares[k - 1]) {
      basis[k] = basis[k - 1];
      basis[--k] = vector;
    } else basis[k++] = vector;
  }
  const centre = low.map((least, i) => (least + high[i]) / 2);
  const origin = frame.approach(lattice.origin, basis, basis.length, centre);
  if (!origin) return undefined;
  lattice.origin = origin;

  const corner = origin.map((value, i) => Math.max(value - low[i], high[i] - value));
  const farthest = frame.dot(corner, corner);
  const lengths = basis.map((vector) => frame.dot(vector, vector));
  // The squared volume of the basis, with each vector cut to length 1. No unit combination of such
  // vectors has a squared length below `volume / e`, and 4 in place of `e` covers the rounding.
  const volume = lengths.reduce((product, length, j) => product * (squares[j] / length), 1);
  if (!(volume > 2 ** -30) || corner.some((distance) => distance >= 2 ** 53)) return undefined;
  return lengths.map((length) => Math.sqrt((4 * farthest) / (volume * length)));
}
