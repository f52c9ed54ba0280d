import { loadBackend } from '@arrayborrow/backend-ts';
import { ALL_AXES, BinaryOp, DONE, ElementType, ReduceOp } from '@arrayborrow/contract';
import { withBackend } from '@arrayborrow/core/ts';
import { expect, test } from 'vitest';
import * as areas from '../src/areas/index.js';
import { twinOf } from '../src/kernels/operands.js';
import { isFloat, isInteger, writeValue } from '../src/oracle/elements.js';
import { offsetsOf, valuesOf } from '../src/oracle/kernels.js';

const real = loadBackend();

function store(out, valueAt) {
  for (const [i, at] of offsetsOf(out).entries()) writeValue(out, at, valueAt(i));
  return DONE;
}

/** Replaces one whole reduction of floats by a fold from the left. */
const folding = (faulty, step) => (op, x, axis, out) => {
  const terms = op === faulty && axis === ALL_AXES && isFloat(x.type) ? valuesOf(x) : [];
  if (terms.length === 0) return real.reduce(op, x, axis, out);
  const round = x.type === ElementType.float32 ? Math.fround : Number;
  const first = op === ReduceOp.sum ? 0 : terms[0];
  return store(out, () => terms.reduce((a, b) => round(step(a, b)), first));
};

/** Replaces the casts that `applies` picks by `convert`. */
const casting = (applies, convert) => (source, out) => {
  if (!applies(source.type, out.type)) return real.copy(source, out);
  const values = valuesOf(source);
  return store(out, (i) => convert(values[i % values.length]));
};

/** A copy of a float32 operand in which the least signalling NaN has become infinity. */
function unsignalled(operand) {
  if (operand.type !== ElementType.float32 || operand.swapped) return operand;
  const twin = twinOf(operand);
  for (const at of offsetsOf(twin)) {
    if (twin.data.getUint32(at, true) === 0x7f800001) writeValue(twin, at, Infinity);
  }
  return twin;
}

const leftToRight = folding(ReduceOp.sum, (a, b) => a + b);
let threads = 1;

// Each fault, with an area and the start of the check there that must catch it.
const faults = [
  ['sums left to right', 'kernels', 'float sums', { reduce: leftToRight }],
  [
    'sums in memory order',
    'kernels',
    'whole reductions',
    {
      reduce(op, x, axis, out) {
        const turned = {
          ...x,
          shape: x.shape.toReversed(),
          byteStrides: x.byteStrides.toReversed(),
        };
        const turns = axis === ALL_AXES && x.byteStrides[0] < x.byteStrides.at(-1);
        return real.reduce(op, turns ? turned : x, axis, out);
      },
    },
  ],
  [
    'skips NaN in a maximum',
    'kernels',
    'a lone NaN',
    { reduce: folding(ReduceOp.max, (a, b) => (Number.isNaN(b) ? a : Math.max(a, b))) },
  ],
  [
    'takes -0 and +0 as equal',
    'kernels',
    'a lone NaN',
    { reduce: folding(ReduceOp.min, (a, b) => (a === b ? a : Math.min(a, b))) },
  ],
  [
    'casts a signalling NaN to the greatest integer',
    'kernels',
    'signalling and quiet NaNs cast alike',
    { copy: (source, out) => real.copy(isInteger(out.type) ? unsignalled(source) : source, out) },
  ],
  [
    'loses a signalling NaN in a minimum',
    'kernels',
    'a lone signalling NaN',
    {
      reduce: (op, x, ...rest) =>
        real.reduce(op, op === ReduceOp.min ? unsignalled(x) : x, ...rest),
    },
  ],
  [
    'rounds int64 to float32 twice',
    'kernels',
    'every cast',
    {
      copy: casting((from, to) => from === ElementType.int64 && to === ElementType.float32, Number),
    },
  ],
  [
    'rounds to float16 by way of float32',
    'kernels',
    'every cast',
    {
      copy: casting(
        (from, to) => from === ElementType.float64 && to === ElementType.float16,
        Math.fround,
      ),
    },
  ],
  [
    'truncates integer quotients',
    'numpy',
    'the kernels give',
    {
      binary(op, x, y, out) {
        if (op !== BinaryOp.divide || !isInteger(x.type)) return real.binary(op, x, y, out);
        const [a, b] = [valuesOf(x), valuesOf(y)];
        return store(out, (i) => b[i] && a[i] / b[i]);
      },
    },
  ],
  [
    'ignores byte order',
    'kernels',
    'arithmetic takes any layout',
    { binary: (op, x, y, out) => real.binary(op, x, { ...y, swapped: false }, out) },
  ],
  [
    'writes past its output',
    'kernels',
    'arithmetic is right at every length',
    {
      binary(op, x, y, out) {
        out.data.setUint8(out.byteOffset + out.shape[0] * out.itemsize, 0);
        return real.binary(op, x, y, out);
      },
    },
  ],
  [
    'sums in another order on two threads',
    'scheduling',
    'large calls',
    {
      setThreads(count) {
        threads = count;
        return count;
      },
      reduce: (...args) => (threads === 2 ? leftToRight : real.reduce)(...args),
    },
  ],
  [
    'sums in another order when awaited',
    'scheduling',
    'asynchronous kernels',
    { reduceAsync: async (...args) => leftToRight(...args) },
  ],
  [
    'ignores the signal',
    'scheduling',
    'an abort before',
    { copyAsync: (source, out) => real.copyAsync(source, out) },
  ],
  [
    'reports no bounds',
    'refusals',
    'an operand that reaches',
    { dot: (...args) => real.dot(...args) && DONE },
  ],
] as const;

test.each(faults)(
  'a backend that %s is caught',
  { timeout: 300_000 },
  async (_, area, start, fault) => {
    const backend = { ...real, ...fault };
    const checks = Object.entries({ ...areas }[area]);
    const [, check] = checks.find(([name]) => name.startsWith(start));
    const run = async () => check({ backend, api: withBackend(backend), seed: 1 });
    // A crash in the faulty backend would also reject, and prove nothing about the check.
    await expect(run()).rejects.toThrow(/wrong bits|outside the output|^Expected/);
  },
);
