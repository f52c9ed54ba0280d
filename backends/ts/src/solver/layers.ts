import { DISJOINT, UNDECIDED, type Verdict } from '@arrayborrow/contract';
import { type Box, type Lattice, reduce, translate } from './lattice.js';
import { Simplex } from './simplex.js';
import { owns, reaches, strides } from './terms.js';

/** The most terms that `solveByLattice` takes. */
export const MOST_TERMS = 12;

/** The most that a scale shrinks at a time, which keeps each reduction within reach of doubles. */
const SHRINK = 4096;

/** Up to this many layers are cheaper to try than to fit the box again. */
const FEW_LAYERS = 4;

/** The scale that suits a range. A range of one value needs a scale above zero too. */
const scaleOf = (low: number, high: number): number => high - low + 0.25;

/**
 * Does what `solve` does, by Lenstra's method. The coordinates of a point are the count of each
 * term's strides, and then their sum. It is `UNDECIDED` if the work runs out or doubles are too short.
 */
export function solveByLattice(from: number, to: number, target: number): Verdict {
  const counts: number[] = [];
  for (let i = from; i < to; i++)
    counts.push(Math.floor(Math.min(reaches[i], target) / strides[i]));
  const zeros = counts.map(() => 0);
  const basis = counts.map((_, j) => [
    ...zeros.map((_, i) => (i === j ? 1 : 0)),
    strides[from + j],
  ]);
  const high = [...counts, target];
  const box = { low: [...zeros, target], high, scale: high.map((most) => scaleOf(0, most)) };
  const found = findPoint({ origin: [...zeros, 0], basis }, box);
  if (typeof found === 'number') return found;
  let moved = 0;
  for (let i = from; i < to; i++) moved += Math.min(found[i - from] * strides[i], owns[i]);
  return moved;
}

/** Finds a point of the lattice in the box, one layer at a time. It may change both arguments. */
function findPoint(lattice: Lattice, box: Box): number[] | Verdict {
  const { low, high } = box;
  if (lattice.basis.length === 0) {
    const inside = lattice.origin.every((value, i) => value >= low[i] && value <= high[i]);
    return inside ? lattice.origin : DISJOINT;
  }
  const layers = findLayers(lattice, box);
  if (typeof layers === 'number') return layers;
  const { origin, basis } = lattice;
  // From the middle outward: if there are many layers, the middle one holds a point.
  const middle = layers.first + Math.floor((layers.count - 1) / 2);
  for (let tried = 0; tried < layers.count; tried++) {
    const away = tried % 2 === 1 ? (tried + 1) / 2 : -tried / 2;
    const start = translate(origin, middle + away, basis[basis.length - 1]);
    if (!start) return UNDECIDED;
    const copy = { low: low.slice(), high: high.slice(), scale: box.scale };
    const found = findPoint({ origin: start, basis: basis.slice(0, -1) }, copy);
    if (found !== DISJOINT) return found;
  }
  return DISJOINT;
}

/**
 * Fits the basis and the box to each other, and finds the layers that meet the box. A layer is the
 * points with one value of the last coefficient, and reduction puts those layers far apart.
 */
function findLayers(lattice: Lattice, box: Box): { first: number; count: number } | Verdict {
  const { low, high } = box;
  const layer = low.length + lattice.basis.length - 1;
  const fits = (): boolean => box.scale.every((scale, i) => scale <= 2 * scaleOf(low[i], high[i]));
  for (;;) {
    box.scale = box.scale.map((scale, i) => Math.max(scale / SHRINK, scaleOf(low[i], high[i])));
    const limits = reduce(lattice, box);
    if (!limits) return UNDECIDED;
    const simplex = new Simplex(lattice, box, limits);
    if (!simplex.narrow(layer)) return DISJOINT;
    const first = simplex.low[layer];
    const count = simplex.high[layer] - first + 1;
    if (count > FEW_LAYERS && fits()) {
      // The lattice may cut only a sliver off the box. A basis that suits the sliver has fewer layers.
      for (let i = 0; i < low.length; i++) {
        if (low[i] === high[i]) continue;
        if (!simplex.narrow(i)) return DISJOINT;
        low[i] = lattice.origin[i] + simplex.low[i];
        high[i] = lattice.origin[i] + simplex.high[i];
      }
    }
    if (count === 1 || fits()) return { first, count };
  }
}
