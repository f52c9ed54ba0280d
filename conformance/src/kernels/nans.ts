/**
 * Checks with signalling NaNs, which arm64's `fminnm` and `fmaxnm` treat differently from quiet
 * ones. They are written as bits, because a JavaScript number may not keep a NaN's payload.
 */
import { ALL_AXES, BinaryOp, ElementType, type Operand, ReduceOp } from '@arrayborrow/contract';
import type { Checks } from '../check.js';
import { formatOf, isFloat, TYPE_NAMES, writeBits } from '../oracle/elements.js';
import { offsetsOf } from '../oracle/kernels.js';
import { blank, input } from './operands.js';
import { binaryCall, copyCall, dotCall, reduceCall, verifyCall } from './trial.js';
import { Random } from './values.js';

const TYPES = [...TYPE_NAMES.keys()];

/** The bits of signalling NaNs and then quiet ones, with extreme payloads and both signs. */
function nansOf(type: number): bigint[] {
  const format = type === ElementType.float64 ? [11, 52] : formatOf(type);
  const [exponent, fraction] = format.map(BigInt);
  const infinity = ((1n << exponent) - 1n) << fraction;
  const [quiet, sign] = [1n << (fraction - 1n), 1n << (exponent + fraction)];
  return [1n, quiet - 1n, quiet, 2n * quiet - 1n]
    .map((payload) => infinity | payload)
    .flatMap((bits) => [bits, bits | sign]);
}

/** Sets the element numbered `place` to `bits`, or every element if there is no `place`. */
function planted(operand: Operand, bits: bigint, place?: number): Operand {
  const offsets = offsetsOf(operand);
  for (const at of place === undefined ? offsets : [offsets[place]]) writeBits(operand, at, bits);
  return operand;
}

export const nanChecks: Checks = {
  'signalling and quiet NaNs cast alike, in a vector and alone'({ backend, seed }) {
    const random = new Random(seed);
    for (const from of TYPES.filter(isFloat)) {
      for (const nan of nansOf(from)) {
        // 127 elements leave a remainder for every width of vector.
        for (const shape of [[1], [127]]) {
          const source = planted(blank(random, from, shape), nan);
          for (const to of TYPES) verifyCall(backend, copyCall(source, blank(random, to, shape)));
        }
      }
    }
  },

  'a lone signalling NaN counts in arithmetic and reductions wherever it lies'({ backend, seed }) {
    const random = new Random(seed);
    const shape = [9, 9];
    for (const type of [ElementType.float32, ElementType.float64]) {
      for (const nan of nansOf(type).slice(0, 4)) {
        for (let place = 0; place < 81; place++) {
          const [x, y] = [0, 1].map(() => input(random, type, shape, 'contiguous', 'rough'));
          planted(x, nan, place);
          const [first, second] = random.below(2) ? [x, y] : [y, x];
          const op = random.pick(Object.values(BinaryOp));
          verifyCall(backend, binaryCall(op, first, second, blank(random, type, shape)));
          verifyCall(backend, dotCall(random, first, second));
          for (const fold of Object.values(ReduceOp)) {
            for (const axis of [ALL_AXES, 0, 1]) {
              verifyCall(backend, reduceCall(random, fold, x, axis));
            }
          }
        }
      }
    }
  },
};
