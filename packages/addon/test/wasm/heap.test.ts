import {
  arange,
  DetachedBufferError,
  LimitError,
  liveBorrows,
  view,
  zeros,
} from '@arrayborrow/core';
import { wasmHeap } from '@arrayborrow/core/heap';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { probe } from '../binding.js';
import { detach, errorOf, valuesOf } from '../support.js';
import { calling } from './support.js';

const { memory, malloc, free } = probe.heapExports();
const heap = wasmHeap({ memory, malloc, free });

test("an array in the module's heap is used where it lies, and any other is not", () => {
  const x = heap.zeros([3, 4], { dtype: 'int32' });
  for (const part of [x, x.transpose(), x.slice('::-1', '1::2')]) {
    expect(probe.addressOf(part)).toBe(part.byteOffset);
  }
  const foreign = wasmHeap({ byteLength: 4096 }).array([[5, 6]], { dtype: 'int32' });
  expect(valuesOf(probe.echoInt32(foreign))).toEqual([[5, 6]]);
  heap.free(x);
});

test('Rust reads and writes just the elements of any slice in the heap', () => {
  const range = fc.record({ start: fc.nat(2), step: fc.constantFrom(1, 2, -1, -2) });
  const property = fc.property(fc.tuple(range, range, range), fc.boolean(), (specs, flip) => {
    const whole = heap.array(arange(0, -60, -1, { dtype: 'int32' }), { dtype: 'int32' });
    const sliced = whole.reshape(3, 4, 5).slice(...specs);
    const part = flip ? sliced.transpose() : sliced;
    const [before, expected] = [valuesOf(part), valuesOf(whole)];
    expect(valuesOf(probe.echoInt32(part))).toEqual(before);
    // Each element starts as minus its place in the array.
    for (const [at, value] of before.flat(2).entries()) expected[Math.abs(value)] = at + 1;
    probe.countUp(part);
    expect(valuesOf(whole)).toEqual(expected);
    heap.free(whole);
  });
  fc.assert(property, { seed: 15, numRuns: 200 });
});

test('a copy keeps the bytes of narrow elements and of long rows, and spares those between', () => {
  const bytes = Uint8Array.from({ length: 1200 }, (_, at) => at % 251);
  const rows = view(bytes, { shape: [3, 400] }).slice('::-1', '1:300');
  expect(valuesOf(probe.echoUint8(rows))).toEqual(valuesOf(rows));
  const numbers = new Int32Array(200);
  probe.countUp(view(numbers, { shape: [2, 100] }).slice(':', ':60'));
  const expected = (at) => (at % 100 < 60 ? Math.floor(at / 100) * 60 + (at % 100) + 1 : 0);
  expect([...numbers]).toEqual([...numbers.keys()].map(expected));
});

test('growth beneath a live reference does no harm, even to a bare typed array', () => {
  const x = heap.zeros([2]);
  for (const make of [() => x, () => new Float64Array(memory.buffer, x.byteOffset, 2)]) {
    calling(
      () => memory.grow(1),
      () => probe.callBackInside(make()),
    );
    calling(
      () => memory.grow(1),
      () => probe.callBackBetween(make()),
    );
    expect([valuesOf(x), liveBorrows(x)]).toEqual([[2, 2], []]);
  }
  heap.free(x);
});

test('the growth that a copy causes does not cost a later argument its buffer', () => {
  const x = heap.zeros([1]);
  const large = new Float64Array(memory.buffer.byteLength / 8).fill(1);
  expect(probe.firstOfGuards(large, new Float64Array(memory.buffer, x.byteOffset, 1))).toBe(1);
  heap.free(x);
});

test('an array cannot be freed or borrowed while Rust has it, nor passed once it is freed', () => {
  const x = heap.zeros([2]);
  const codes = [];
  const meddle = () => {
    for (const action of [() => heap.free(x), () => x.readonly(), () => probe.echoFloat64(x)]) {
      codes.push(errorOf(action).code);
    }
  };
  calling(meddle, () => probe.callBackInside(x));
  expect(codes).toEqual(Array(3).fill('ERR_BORROW_CONFLICT'));
  heap.free(x);
  expect(errorOf(() => probe.echoFloat64(x))).toBeInstanceOf(DetachedBufferError);
});

test('a buffer that is lost between or during uses of its copy is an error', () => {
  for (const call of [probe.callBackBetween, probe.callBackInside]) {
    const x = new Float64Array(2);
    const error = errorOf(() =>
      calling(
        () => detach(x.buffer),
        () => call(x),
      ),
    );
    expect(error).toBeInstanceOf(DetachedBufferError);
  }
});

test('an array at address 0 is copied, since Rust has no reference to it', () => {
  const x = view(memory, { dtype: 'int32', shape: [1, 2] });
  expect(probe.addressOf(x)).toBeGreaterThan(0);
});

test('what the memory has no room for is a LimitError', () => {
  const length = 2 ** 10;
  const windows = view(new Float64Array(3 * length), {
    shape: [length, length, length],
    byteStrides: [8, 8, 8],
  });
  expect(errorOf(() => probe.echoFloat64(windows))).toBeInstanceOf(LimitError);
  expect(errorOf(() => heap.zeros([2 ** 29 - 1]))).toBeInstanceOf(LimitError);
  expect(errorOf(() => probe.ones(Array(65).fill(1)))).toBeInstanceOf(LimitError);
});

test('`free` ignores what `malloc` did not give, and results and copies leave nothing behind', () => {
  const address = malloc(64);
  for (const stray of [0, 16, address + 16, address, address]) free(stray);
  const round = () => probe.echoFloat64(zeros(2 ** 16));
  round();
  const size = memory.buffer.byteLength;
  for (let count = 0; count < 200; count++) round();
  expect([address % 16, memory.buffer.byteLength]).toEqual([0, size]);
});
