/** Seeded values that are hard on kernels. */
import { ElementType } from '@arrayborrow/contract';
import { isFloat, isInteger, rangeOf, type Value } from '../oracle/elements.js';

/** A small generator, because the checks draw millions of numbers and never need to shrink them. */
export class Random {
  private state: number;

  constructor(seed: number) {
    this.state = seed;
  }

  /** A whole number from 0 up to but not including `bound`, which is at most 2^32. */
  below(bound: number): number {
    this.state = (Math.imul(this.state, 1664525) + 1013904223) | 0;
    const mixed = Math.imul(this.state ^ (this.state >>> 15), 0x2c1b3c6d);
    return Math.floor((((mixed ^ (mixed >>> 13)) >>> 0) / 2 ** 32) * bound);
  }

  pick<T>(items: readonly T[]): T {
    return items[this.below(items.length)];
  }

  bits64(): bigint {
    return (BigInt(this.below(2 ** 32)) << 32n) | BigInt(this.below(2 ** 32));
  }
}

const INTEGER_BITS = [7, 8, 15, 16, 31, 32, 63, 64];

/** The largest and the smallest values of each float type, and the ties around them. */
const FLOAT_EDGES = [
  ...[Number.MAX_VALUE, Number.MIN_VALUE, 2 ** -1022, 2 ** -1022 - Number.MIN_VALUE],
  ...[2 ** 128 - 2 ** 104, 2 ** 128 - 2 ** 103, 2 ** 128 - 2 ** 119, 2 ** -126, 2 ** -133],
  ...[2 ** -134, 2 ** -149, 2 ** -150, 65504, 65520, 2 ** -14, 2 ** -24, 2 ** -25],
];

/** Values at and beside the edges of a type, and those where a cast that rounds twice goes wrong. */
export function edgesOf(type: number): Value[] {
  if (type === ElementType.bool) return [0n, 1n];
  if (isInteger(type)) {
    const [least, most] = rangeOf(type);
    const ties = [8n, 11n, 24n, 53n].flatMap((digits) =>
      [14n, 30n, 60n, 63n].map((top) => (1n << top) + ((1n << top) >> digits)),
    );
    return [0n, 2n, 7n, ...INTEGER_BITS.map((bits) => 1n << BigInt(bits)), ...ties]
      .flatMap((value) => [value - 1n, value, value + 1n])
      .flatMap((value) => [value, -value])
      .filter((value, i, all) => value >= least && value <= most && all.indexOf(value) === i);
  }
  const ties = [8, 11, 24].flatMap((digits) => [1 + 2 ** -digits, 1 + 3 * 2 ** -digits]);
  const bounds = INTEGER_BITS.flatMap((bits) => [2 ** bits, 2 ** bits - 0.5, 2 ** bits + 1]);
  return [...FLOAT_EDGES, ...ties, 1, ...bounds]
    .flatMap((value) => [value, value * (1 + 2 ** -52), value * (1 - 2 ** -53)])
    .concat([0, 0.5, 1.5, 2.5, 0.1, Number.POSITIVE_INFINITY, Number.NaN])
    .flatMap((value) => [value, -value]);
}

/**
 * - `rough`: finite and of many sizes, so that any change of order changes a sum
 * - `edges`: with NaN, infinities and extremes among them
 * - `tiny`: subnormals, or the smallest integers
 * - `zeros`: of both signs
 */
export type Flavour = 'rough' | 'edges' | 'tiny' | 'zeros';

export const FLAVOURS: readonly Flavour[] = ['rough', 'edges', 'tiny', 'zeros'];

const edges = new Map<number, Value[]>();

/** Returns a function that draws one value after another. */
export function drawing(random: Random, type: number, flavour: Flavour): () => Value {
  const hard = edges.get(type) ?? edgesOf(type);
  edges.set(type, hard);
  const unit = type === ElementType.float64 ? Number.MIN_VALUE : 2 ** -149;
  return () => {
    if (flavour === 'edges' && random.below(2)) return random.pick(hard);
    if (!isFloat(type)) {
      if (flavour === 'tiny' || flavour === 'zeros') return BigInt(random.below(7) - 3);
      return BigInt.asIntN(64, random.bits64()) >> BigInt(random.below(2) * random.below(64));
    }
    const sign = random.below(2) ? 1 : -1;
    if (flavour === 'zeros') return sign * 0;
    if (flavour === 'tiny') return sign * unit * random.below(1000);
    return (sign * (random.below(2 ** 32) + 1) * 2 ** random.below(12)) / (3 * 2 ** 32);
  };
}
