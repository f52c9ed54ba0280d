import { ALL_AXES, DONE, ElementType, INVALID, OUT_OF_BOUNDS } from '@arrayborrow/contract';
import { CALL_LENGTH } from '@arrayborrow/contract/packed';
import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { loadEngine } from '../src/engine.js';
import { loadKernels } from '../src/index.js';

vi.setConfig({ testTimeout: 180_000 });

const kernels = loadKernels();
const engine = loadEngine();

function doubles(buffer, shape = [buffer.byteLength / 8], byteStrides = [8]) {
  const element = { type: ElementType.float64, itemsize: 8, swapped: false };
  return { ...element, data: new DataView(buffer), byteOffset: 0, shape, byteStrides };
}
const scalar = (value = 0) => doubles(Float64Array.of(value).buffer, [], []);
const detach = (buffer) => structuredClone(buffer, { transfer: [buffer] });
const takeAways = [
  ['transfer', detach],
  ['resize', (buffer) => buffer.resize(8)],
];

test('no numbers make the module trap', () => {
  const end = engine.scratchLength();
  const hostile = [
    -1,
    0,
    2,
    13,
    65,
    -8,
    0.5,
    end,
    end - 8,
    2 ** 31,
    2 ** 32,
    2 ** 53 - 1,
    Number.NaN,
  ];
  const calls = fc.record({
    kernel: fc.nat(3),
    shape: fc.array(fc.constantFrom(0, 1, 3, 9), { maxLength: 3 }),
    offsets: fc.array(fc.constantFrom(0, 1, 4000, end - 700, end - 8), { minLength: 3 }),
    strides: fc.array(fc.constantFrom(0, 8, -8, 72, 2 ** 32 + 8), { minLength: 3 }),
    changes: fc.array(fc.tuple(fc.nat(), fc.constantFrom(...hostile)), { maxLength: 2 }),
  });
  const seen = new Set();
  for (const { kernel, shape, offsets, strides, changes } of fc.sample(calls, {
    seed: 1,
    numRuns: 5000,
  })) {
    const operands = [kernel < 2 ? shape : [], shape, shape].map((lengths, k) => {
      return [9, k % 2, offsets[k], 8, lengths.length, lengths, strides.slice(0, lengths.length)];
    });
    const call = [kernel, 0, ALL_AXES, operands].flat(3);
    for (const [at, value] of changes) call[at % call.length] = value;
    // A long axis of stride zero is valid, and only slow.
    if (changes.some(([, value]) => value > 65) && strides.includes(0)) continue;
    new Float64Array(engine.memory.buffer, engine.call(), CALL_LENGTH).set(call);
    seen.add(engine.runKernel());
  }
  expect(seen).toEqual(new Set([DONE, INVALID, OUT_OF_BOUNDS]));
});

test('memory does not grow with the array', () => {
  const run = (side) => {
    const buffer = new ArrayBuffer(side * side * 8);
    const rows = doubles(buffer, [side, side], [side * 8, 8]);
    const columns = doubles(buffer, [side, side], [8, side * 8]);
    const total = scalar();
    const statuses = [
      kernels.binary(0, rows, scalar(1), rows),
      kernels.reduce(0, rows, 0, doubles(new ArrayBuffer(side * 8))),
      kernels.dot(rows, columns, total),
    ];
    expect([...statuses, total.data.getFloat64(0, true)]).toEqual([DONE, DONE, DONE, side * side]);
    return engine.memory.buffer.byteLength;
  };
  const small = run(512);
  expect(run(2048)).toBe(small);
});

test.each(takeAways)('a %s by a getter, at any moment of a call, gives a status', (_, takeAway) => {
  for (let moment = 1, reads = 1; moment <= reads; moment++) {
    const x = doubles(new ArrayBuffer(4096, { maxByteLength: 4096 }));
    reads = 0;
    const get = (target, key) => {
      if (++reads === moment) takeAway(x.data.buffer);
      return target[key];
    };
    const status = kernels.binary(0, x, new Proxy(doubles(new ArrayBuffer(4096)), { get }), x);
    expect(status).toBe(reads < moment ? DONE : OUT_OF_BOUNDS);
  }
});

test.each(takeAways)(
  'a %s in mid-flight gives a status and no partial sum',
  async (_, takeAway) => {
    const buffer = new ArrayBuffer(4 << 20, { maxByteLength: 4 << 20 });
    const total = scalar(-1);
    const pending = kernels.reduceAsync(0, doubles(buffer), ALL_AXES, total);
    for (const _ of [0, 1]) await new Promise((resolve) => setImmediate(resolve));
    takeAway(buffer);
    expect([await pending, total.data.getFloat64(0, true)]).toEqual([OUT_OF_BOUNDS, -1]);
  },
);

test('offsets and strides may pass 4 GiB', () => {
  // The pages that are never touched cost nothing.
  const buffer = new ArrayBuffer(2 ** 32 + 2 ** 16);
  const far = { ...doubles(buffer, [8192]), byteOffset: 2 ** 32 };
  const across = { ...doubles(buffer, [2], [2 ** 32]), byteOffset: 8 };
  const total = scalar();
  expect(kernels.copy(scalar(2), far)).toBe(DONE);
  expect(kernels.binary(2, far, far, far)).toBe(DONE);
  expect(kernels.binary(0, across, scalar(1), across)).toBe(DONE);
  expect(kernels.reduce(0, across, ALL_AXES, total)).toBe(DONE);
  expect([far.data.getFloat64(8, true), total.data.getFloat64(0, true)]).toEqual([1, 6]);
  expect(kernels.copy(scalar(2), { ...far, shape: [8193] })).toBe(OUT_OF_BOUNDS);
});
