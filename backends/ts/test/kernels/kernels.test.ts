// The conformance suite checks the values. These tests cover what is particular to this backend.
import {
  ALL_AXES,
  BinaryOp,
  DONE,
  ElementType,
  OUT_OF_BOUNDS,
  ReduceOp,
} from '@arrayborrow/contract';
import { expect, test } from 'vitest';
import { loadKernels } from '../../src/index.js';
import { decodeHalf, encodeHalf } from '../../src/kernels/numbers.js';

const { binary, copy, reduce } = loadKernels();

function operand(buffer, type, itemsize, byteOffset, shape, byteStrides, swapped = false) {
  return { data: new DataView(buffer), type, itemsize, byteOffset, shape, byteStrides, swapped };
}

test.each([
  ['float16', 10, 0x7c00],
  ['bfloat16', 7, 0x7f80],
])('%s rounds every midpoint to even, and its neighbours away from it', (_, fraction, infinity) => {
  const wrong = [];
  for (let bits = 0; bits < infinity - 1; bits++) {
    const middle = (decodeHalf(bits, fraction) + decodeHalf(bits + 1, fraction)) / 2;
    const got = [1 - 2 ** -53, 1, 1 + 2 ** -52].map((by) => encodeHalf(middle * by, fraction));
    if (`${got}` !== `${[bits, bits + (bits % 2), bits + 1]}`) wrong.push(bits);
  }
  expect(wrong).toEqual([]);
});

test('it reaches elements past 2^31 and 2^32 bytes', () => {
  const buffer = new ArrayBuffer(2 ** 32 + 64);
  const data = new DataView(buffer);
  const bytes = operand(buffer, ElementType.uint8, 1, 8, [3], [2 ** 31]);
  const doubles = operand(buffer, ElementType.float64, 8, 2 ** 32 + 16, [3], [-(2 ** 31)]);
  for (const i of [0, 1, 2]) data.setUint8(8 + i * 2 ** 31, i + 2);
  expect(binary(BinaryOp.multiply, bytes, bytes, bytes)).toBe(DONE);
  expect(copy(bytes, doubles)).toBe(DONE);
  expect([0, 1, 2].map((i) => new Float64Array(buffer, 16 + i * 2 ** 31, 1)[0])).toEqual([
    16, 9, 4,
  ]);
});

test('it follows a buffer that is resized between calls', () => {
  const buffer = new ArrayBuffer(8, { maxByteLength: 64 });
  const short = operand(buffer, ElementType.int32, 4, 0, [2], [4]);
  const long = { ...short, shape: [16] };
  const seven = operand(Int32Array.of(7).buffer, ElementType.int32, 4, 0, [], []);
  expect([copy(seven, short), copy(seven, long)]).toEqual([DONE, OUT_OF_BOUNDS]);
  buffer.resize(64);
  expect(copy(seven, long)).toBe(DONE);
  expect([...new Int32Array(buffer)]).toEqual(new Array(16).fill(7));
});

test('once its scratch memory exists it allocates no buffer, however large the operands', () => {
  const run = (rows) => {
    const buffer = buffers[rows];
    const x = operand(buffer, ElementType.float64, 8, 1, [rows, 512], [4096, 8], true);
    const sums = operand(buffers.sums, ElementType.float64, 8, 0, [512], [8]);
    const total = { ...sums, shape: [], byteStrides: [] };
    return [
      binary(BinaryOp.add, x, total, x),
      reduce(ReduceOp.sum, x, 0, sums),
      reduce(ReduceOp.sum, x, ALL_AXES, total),
    ];
  };
  const buffers = {
    2: new ArrayBuffer(8200),
    1024: new ArrayBuffer(2 ** 22 + 8),
    sums: new ArrayBuffer(4096),
  };
  run(2);
  const before = process.memoryUsage().arrayBuffers;
  const statuses = run(1024);
  expect(process.memoryUsage().arrayBuffers - before).toBeLessThan(4096);
  expect(statuses).toEqual([DONE, DONE, DONE]);
});
