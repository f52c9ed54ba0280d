import { runInNewContext } from 'node:vm';
import {
  arange,
  array,
  dtype,
  record,
  toBufferFormat,
  toDescr,
  view,
  zeros,
} from '@arrayborrow/core';
import { expect, test } from 'vitest';
import { codeOf, errorOf } from '../support/errors.js';

test.each([
  [Int8Array, 'int8'],
  [Uint8ClampedArray, 'uint8'],
  [Uint32Array, 'uint32'],
  [BigUint64Array, 'uint64'],
  [Float64Array, 'float64'],
  [Buffer, 'uint8'],
  [{ Int8Array: class extends Float32Array {} }.Int8Array, 'float32'],
  [runInNewContext('Int16Array'), 'int16'],
])('the class %o is %s', (Type, name) => {
  expect(dtype(Type)).toBe(dtype(name));
});

test('a class goes wherever a dtype does', () => {
  const options = { dtype: Float32Array };
  const views = [
    zeros(2, options),
    arange(2, options),
    array([1, 2], options),
    view(new ArrayBuffer(8), options),
    zeros(1).reinterpret(Float32Array),
    zeros([], { dtype: [Float32Array, 2] }),
    zeros(2, { dtype: record({ x: Float32Array }) }).field('x'),
  ];
  expect(views.map(String)).toEqual(Array(7).fill('float32[2]'));
  expect(dtype('f4').equals(Float32Array)).toBe(true);
  expect([toDescr(Uint8Array), toBufferFormat(Uint8Array)]).toEqual([
    toDescr('u1'),
    toBufferFormat('u1'),
  ]);
});

test.each([
  Array,
  DataView,
  Number,
  Object.getPrototypeOf(Int8Array),
  { Float32Array() {} }.Float32Array,
])('%o is not a dtype', (other) => {
  expect(codeOf(() => dtype(other))).toBe('ERR_DTYPE');
});

test.each([
  [
    "'float32'",
    [
      'Float32',
      'FLOAT32',
      'f32',
      'F32',
      'fp32',
      'Float32Array',
      'np.float32',
      'torch.float32',
      ' float32',
      'single',
      'flaot32',
      'float32_t',
    ],
  ],
  ["'float64'", ['f64', 'double', 'number']],
  ["'>int32'", ['>i32', '>Int32']],
  ["'int16'", ['i16', 'short', 'int16_t']],
  ["'uint64'", ['u64', 'BigUint64Array', 'UInt64']],
  ["'uint8'", ['Uint8', 'Uint8ClampedArray', 'uint8c', 'unit8']],
  ["'bfloat16'", ['bf16']],
  ["'complex64'", ['c64']],
  ["'bool'", ['boolean', 'bool_', 'Bool']],
  ["'float32' or 'float64'", ['float']],
  ["'int32' or 'int64'", ['int', 'long', 'l']],
  ["'<uint32' or '<uint64'", ['<L']],
])('%s is offered for %j', (meant, typed) => {
  for (const text of typed)
    expect(errorOf(() => dtype(text)).message).toContain(`Did you mean ${meant}?`);
});

test.each([
  'longdouble',
  'np.longdouble',
  'clongdouble',
  'float128',
  'complex256',
  'g',
  '<f16',
  '<c32',
])('%s is named as a longdouble', (text) => {
  expect(errorOf(() => dtype(text)).message).toMatch(/NumPy's c?longdouble/);
});

test('other mistakes get their own advice', () => {
  expect(() => dtype('f16')).toThrow("write 'float16'");
  expect(() => dtype('i4,f8')).toThrow('record()');
  expect(() => dtype('x'.repeat(1e6))).toThrow('Use a name such as');
  expect(() => dtype({ names: ['x'], formats: ['f4'], align: true })).toThrow(
    'Did you mean aligned?',
  );
});
