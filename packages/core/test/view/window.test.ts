import { view } from '@arrayborrow/core';
import { expect, test } from 'vitest';
import { codeOf } from '../support/errors.js';

const bytes = Uint8Array.from({ length: 24 }, (_, i) => i).subarray(8);
const read = (options) => [...view(bytes, options).values()];

test('byteLength counts from byteOffset', () => {
  expect(read({ byteOffset: 4, byteLength: 4 })).toEqual([12, 13, 14, 15]);
  expect(read({ byteLength: 2 })).toEqual([8, 9]);
  expect(read({ byteOffset: 16, byteLength: 0 })).toEqual([]);
  expect(read({ byteOffset: 4, byteLength: 4, shape: [2], byteStrides: [3] })).toEqual([12, 15]);
  expect(view(bytes, { dtype: 'int32', byteLength: 8 }).shape).toEqual([2]);
  expect(view([1, 2, 3], { dtype: 'object', byteOffset: 8, byteLength: 8 }).shape).toEqual([1]);
});

test.each([
  { byteLength: 17 },
  { byteOffset: 13, byteLength: 4 },
  { byteLength: -1 },
  { byteLength: 1.5 },
  { byteLength: '4' },
  { byteLength: 6, dtype: 'int32' },
  { byteLength: 4, shape: [5] },
  { byteOffset: 4, byteLength: 4, shape: [2], byteStrides: [-1] },
  { writeable: 0 },
  { writeable: 'false' },
])('%j is refused', (options) => {
  expect(codeOf(() => view(bytes, options))).toBe('ERR_LAYOUT');
});

test('writeable: false holds for the view and those made from it, and for no other', () => {
  const fixed = view(bytes, { writeable: false });
  expect(fixed.writeable).toBe(false);
  expect(codeOf(() => fixed.slice('1:').readwrite())).toBe('ERR_NOT_WRITEABLE');
  expect(view(bytes, { writeable: true }).writeable).toBe(true);
  expect(view(Object.freeze([1]), { dtype: 'object', writeable: true }).writeable).toBe(false);
});

test('a view can serve as the options for a view of other memory', () => {
  const model = view(new ArrayBuffer(16), {
    dtype: 'int16',
    shape: [2, 3],
    byteOffset: 2,
  }).transpose();
  expect(view(new ArrayBuffer(16), model).toJSON()).toEqual(model.toJSON());
});
