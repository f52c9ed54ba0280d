import { ALL_AXES, BinaryOp, DONE, ElementType, ReduceOp } from '@arrayborrow/contract';
import { expect, test } from 'vitest';
import { heapOf } from '../src/heap.js';
import { createHeap, loadKernels } from '../src/index.js';

const kernels = loadKernels();

function doubles(buffer, byteOffset, shape, byteStrides = shape.map(() => 8)) {
  const element = { type: ElementType.float64, itemsize: 8, swapped: false };
  return { ...element, data: new DataView(buffer), byteOffset, shape, byteStrides };
}
const scalar = () => doubles(new ArrayBuffer(8), 0, []);

test.each(['', 'Async'])('binary%s copies no operand that is in a heap', async (suffix) => {
  const length = 300_000;
  const { buffer, byteOffset } = createHeap(16 * length);
  const values = new Float64Array(buffer, byteOffset, 2 * length).fill(1.5);
  const [x, out] = [0, 8 * length].map((start) => doubles(buffer, byteOffset + start, [length]));
  expect(await kernels[`binary${suffix}`](BinaryOp.add, x, x, out)).toBe(DONE);
  expect([values[length - 1], values[length], values.at(-1)]).toEqual([1.5, 3, 3]);
  const { engine } = heapOf({ x, y: x, out });
  const scratch = new Float64Array(buffer, engine.scratch(), engine.scratchLength() / 8);
  expect(scratch.some((value) => value !== 0)).toBe(false);
});

test('an operand that reaches outside the heap area is staged', () => {
  const { buffer, byteOffset } = createHeap(16);
  const beyond = doubles(buffer, byteOffset, [3]);
  const values = new Float64Array(buffer, byteOffset, 3);
  const total = scalar();
  values.set([1, 2]);
  expect(kernels.reduce(ReduceOp.sum, beyond, ALL_AXES, total)).toBe(DONE);
  expect(total.data.getFloat64(0, true)).toBe(3 + values[2]);
});

test('min and max of float64 agree with Math wherever a NaN, a zero or an infinity lies', () => {
  const { buffer, byteOffset } = createHeap(8 * 27);
  const values = new Float64Array(buffer, byteOffset, 27);
  const [x, out] = [doubles(buffer, byteOffset, [27]), scalar()];
  const special = [Number.NaN, 0, -0, 1, -1, Infinity, -Infinity];
  for (const [ground, odd, third] of special.flatMap((a) =>
    special.flatMap((b) => special.map((c) => [a, b, c])),
  )) {
    for (let at = 0; at < values.length; at++) {
      values
        .fill(ground)
        .fill(third, 12, 13)
        .fill(odd, at, at + 1);
      for (const name of ['min', 'max']) {
        kernels.reduce(ReduceOp[name], x, ALL_AXES, out);
        const found = out.data.getFloat64(0, true);
        if (!Object.is(found, Math[name](...values)))
          expect.fail(`${name} of ${values} is ${found}`);
      }
    }
  }
});

test.each([-1, 0.5, 2 ** 31, 2 ** 32 + 8])('there is no heap of %d bytes', (byteLength) => {
  expect(() => createHeap(byteLength)).toThrow(RangeError);
});
