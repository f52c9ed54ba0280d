import { view } from '@arrayborrow/core';
import { describe, expect, test } from 'vitest';
import { offsetsOf } from '../support/bytes.js';
import { codeOf } from '../support/errors.js';

const BUFFERS = {
  fixed: () => new ArrayBuffer(1001),
  resizable: () => new ArrayBuffer(1001, { maxByteLength: 2000 }),
  growable: () => new SharedArrayBuffer(1001, { maxByteLength: 2000 }),
};

/** A dtype, a value, what reads back, and its bytes by the IEEE 754 and two's complement rules. */
const VALUES = [
  ['bool', true, true, [1]],
  ['int16', -2, -2, [0xfe, 0xff]],
  ['float16', 1.0006, 1 + 2 ** -10, [0x01, 0x3c]],
  ['float16', -1e-9, -0, [0x00, 0x80]],
  ['bfloat16', -1e39, -Infinity, [0x80, 0xff]],
  ['float64', 2, 2, [0, 0, 0, 0, 0, 0, 0, 0x40]],
  ['int64', -2, -2n, [0xfe, ...Array(7).fill(0xff)]],
  ['uint64', 2n ** 63n, 2n ** 63n, [...Array(7).fill(0), 0x80]],
];

describe.each(Object.keys(BUFFERS))('on a %s buffer', (kind) => {
  test.each(VALUES)('%s stores %s in just its own bytes', (dtype, value, back, bytes) => {
    for (const shape of [[3], [3, 2], [3, 2, 2], [3, 2, 2, 3]]) {
      const buffer = BUFFERS[kind]();
      const part = view(buffer, { dtype, shape, byteOffset: 16 }).slice('::-1').transpose();
      const guard = part.readwrite();
      const last = part.shape.map((length) => length - 1);
      guard.set(...last, value);
      const expected = new Uint8Array(1001);
      expected.set(bytes, offsetsOf(part).at(-1));
      expect(new Uint8Array(buffer).join()).toBe(expected.join());
      expect(guard.get(...last)).toBe(back);
      expect(guard.get(...last.map(() => -1))).toBe(back);
    }
  });

  test.each([
    ['bool', 1],
    ['float16', 1n],
    ['int64', 2 ** 53],
    ['uint64', -1],
  ])('%s refuses %s', (dtype, value) => {
    const guard = view(BUFFERS[kind](), { dtype, shape: [2] }).readwrite();
    expect(codeOf(() => guard.set(0, value))).toBe('ERR_DTYPE');
  });
});

test('a guard works exactly while its resizable buffer has all of the view', () => {
  const buffer = new ArrayBuffer(32, { maxByteLength: 64 });
  const whole = view(buffer, { dtype: 'float64' });
  const [head, tail] = whole.chunks(0, 2).map((half) => half.readwrite());
  tail.set(0, 5);
  buffer.resize(31);
  head.set(1, 2);
  expect(head.get(1)).toBe(2);
  expect(codeOf(() => tail.get(0))).toBe('ERR_BUFFER_DETACHED');
  expect(codeOf(() => tail.set(0, 1))).toBe('ERR_BUFFER_DETACHED');
  const late = whole.slice('2:');
  buffer.resize(64);
  expect(tail.get(0)).toBe(5);
  tail.release();
  expect(late.readonly().get(0)).toBe(5);
  structuredClone(buffer, { transfer: [buffer] });
  expect(codeOf(() => head.get(0))).toBe('ERR_BUFFER_DETACHED');
});

test('int64 and float16 follow a WebAssembly memory as it grows', () => {
  const memory = new WebAssembly.Memory({ initial: 1 });
  const wide = view(memory, { dtype: 'int64', shape: [1] }).readwrite();
  const half = view(memory, { dtype: 'float16', shape: [1], byteOffset: 8 }).readwrite();
  wide.set(0, 7n);
  memory.grow(1);
  half.set(0, 1.5);
  memory.grow(1);
  expect([wide.get(0), half.get(0)]).toEqual([7n, 1.5]);
});
