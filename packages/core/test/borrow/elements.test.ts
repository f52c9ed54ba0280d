import { inspect } from 'node:util';
import { arange, record, view, zeros } from '@arrayborrow/core';
import { describe, expect, test } from 'vitest';
import { codeOf } from '../support/errors.js';

describe.each([1, 2, 3, 4, 5])('at rank %i', (rank) => {
  const shape = Array(rank).fill(2);
  const index = Array(rank).fill(1);

  test.each([
    ['int8', -128, 127],
    ['uint8', 0, 255],
    ['int16', -32_768, 32_767],
    ['>u2', 0, 65_535],
    ['uint16', 0, 65_535],
    ['int32', -(2 ** 31), 2 ** 31 - 1],
    ['uint32', 0, 2 ** 32 - 1],
    ['int64', -(2n ** 63n), 2n ** 63n - 1n],
    ['uint64', 0n, 2n ** 64n - 1n],
  ])('%s holds its extremes and refuses all else', (dtype, least, most) => {
    const guard = zeros(shape, { dtype }).readwrite();
    for (const value of [least, most]) {
      guard.set(...index, value);
      expect(guard.get(...index)).toBe(value);
    }
    const one = typeof most === 'bigint' ? 1n : 1;
    for (const value of [least - one, most + one, 0.5, Number.NaN, '1', null, Symbol()]) {
      expect(codeOf(() => guard.set(...index, value))).toBe('ERR_DTYPE');
    }
    expect([...guard].at(-1)).toBe(most);
  });

  test('an index counts from the end if negative, and is otherwise checked', () => {
    const guard = arange(2 ** rank)
      .reshape(shape)
      .readwrite();
    guard.set(...index.map(() => -2), 9);
    expect([guard.get(...index.map(() => 0)), guard.get(...index.map(() => -1))]).toEqual([
      9,
      2 ** rank - 1,
    ]);
    const wrong = [2, -3, 0.5, Number.NaN, '0', 0n, undefined, 2 ** 32].flatMap((bad) =>
      index.map((_, axis) => index.with(axis, bad)),
    );
    for (const bad of [...wrong, index.slice(1), [...index, 0]]) {
      expect(codeOf(() => guard.get(...bad))).toBe('ERR_LAYOUT');
      expect(codeOf(() => guard.set(...bad, 1))).toBe('ERR_LAYOUT');
    }
  });

  test('a read guard cannot write, and a released one can do nothing', () => {
    const guard = zeros(shape).readonly();
    expect(codeOf(() => guard.set(...index, 1))).toBe('ERR_NOT_WRITEABLE');
    guard.release();
    expect(codeOf(() => guard.get(...index))).toBe('ERR_GUARD_RELEASED');
    expect(codeOf(() => guard.set(...index, 1))).toBe('ERR_GUARD_RELEASED');
  });
});

test("a record's getter that releases the guard stops the write", () => {
  const points = zeros(1, { dtype: record({ x: 'f8' }) });
  const guard = points.readwrite();
  const value = {
    get x() {
      guard.release();
      return 5;
    },
  };
  expect(codeOf(() => guard.set(0, value))).toBe('ERR_GUARD_RELEASED');
  expect([...points.values()]).toEqual([{ x: 0 }]);
});

test('typedArray is the memory itself, where a typed array can be', () => {
  const data = new Float32Array(6);
  const matrix = view(data, { shape: [2, 3] });
  const row = matrix.slice(1).readwrite();
  row.typedArray().fill(7);
  row.release();
  expect([...matrix.transpose().readonly().typedArray()]).toEqual([0, 0, 0, 7, 7, 7]);
  expect(matrix.slice('1:1').readonly().typedArray()).toEqual(new Float32Array(0));
  const refusal = (each) => codeOf(() => each.readonly().typedArray());
  expect(refusal(matrix.slice(':', 0))).toBe('ERR_LAYOUT');
  expect(refusal(matrix.slice(0, '::-1'))).toBe('ERR_LAYOUT');
  expect(refusal(view(data, { shape: [2], byteOffset: 1 }))).toBe('ERR_LAYOUT');
  expect(refusal(matrix.reinterpret('>f4'))).toBe('ERR_DTYPE');
});

test('raw indexes in elements', () => {
  const { data, offset, strides } = arange(12).reshape(3, 4).slice('::-1', '1::2').readonly().raw();
  expect([0, 1, 2].map((i) => data[offset + i * strides[0] + strides[1]])).toEqual([11, 7, 3]);
  const skewed = view(new Int32Array(4), { shape: [2], byteStrides: [6] });
  expect(codeOf(() => skewed.readonly().raw())).toBe('ERR_LAYOUT');
});

test('console.log shows a guard in any state', () => {
  const guard = arange(2).readwrite({ label: 'x' });
  expect(inspect(guard)).toBe('WriteGuard "x" of float64[2] [ 0, 1 ]');
  guard.release();
  expect(inspect(guard)).toBe('WriteGuard "x" of float64[2] (released)');
  expect(inspect(zeros(1000).readonly())).toBe('ReadGuard of float64[1000]');
});
