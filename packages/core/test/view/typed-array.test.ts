import { arange, view } from '@arrayborrow/core';
import { expect, test } from 'vitest';
import { codeOf } from '../support/errors.js';

test.each([
  ['hid its length', (array) => Object.defineProperty(array, 'length', { value: 1 })],
  ['made it a Buffer', (array) => Object.setPrototypeOf(array, Buffer.prototype)],
  ['took its prototype', (array) => Object.setPrototypeOf(array, null)],
  ['tried to freeze it', (array) => expect(() => Object.freeze(array)).toThrow(TypeError)],
])('typedArray() is sound after an earlier holder %s', (_, change) => {
  const data = new Uint8Array(3);
  const guard = view(data).readwrite();
  change(guard.typedArray());
  const again = guard.typedArray();
  again.fill(4)[2] = 5;
  expect([again.length, again.constructor, ...data]).toEqual([3, Uint8Array, 4, 4, 5]);
});

test('what a caller does to one result of raw() does not reach the next', () => {
  const guard = arange(6).reshape(2, 3).slice('::-1').readonly();
  const first = guard.raw();
  first.strides.reverse();
  Object.freeze(Object.assign(first, { offset: 99, data: null }));
  expect(guard.raw()).toEqual({
    data: Float64Array.of(0, 1, 2, 3, 4, 5),
    offset: 3,
    strides: [-3, 1],
  });
  expect(codeOf(() => guard.typedArray())).toBe('ERR_LAYOUT');
});

test('every check is made again on a later call', () => {
  const buffer = new ArrayBuffer(8, { maxByteLength: 8 });
  const guard = view(buffer).readwrite();
  guard.typedArray();
  buffer.resize(4);
  expect(codeOf(() => guard.typedArray())).toBe('ERR_BUFFER_DETACHED');
  buffer.resize(8);
  expect(guard.typedArray().length).toBe(8);
  structuredClone(buffer, { transfer: [guard.typedArray().buffer] });
  expect(codeOf(() => guard.raw())).toBe('ERR_BUFFER_DETACHED');
  guard.release();
  expect(codeOf(() => guard.typedArray())).toBe('ERR_GUARD_RELEASED');
});

test.each([0, 4])(
  'an array of %i bytes is made anew after a WebAssembly memory grows',
  (length) => {
    const memory = new WebAssembly.Memory({ initial: 1 });
    const guard = view(memory, { shape: [length] }).readwrite();
    guard.typedArray();
    memory.grow(1);
    expect(guard.typedArray().buffer).toBe(memory.buffer);
  },
);
