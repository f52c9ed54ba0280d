import { arange, array, asView, liveBorrows, overlaps, record, view } from '@arrayborrow/core';
import { describe, expect, test } from 'vitest';
import { codeOf } from '../support/errors.js';

const ROWS = [
  [0, 1, 2],
  [3, 4, 5],
];
const matrix = () => arange(6).reshape(2, 3);

function inMemory(source) {
  using guard = source.readonly();
  return [...guard.typedArray()];
}

describe.each([
  ['array', array],
  ['asView', asView],
])('%s with an order', (_, convert) => {
  test.each([
    ['nested arrays', () => ROWS],
    ['iterators', () => ROWS.map((row) => row.values()).values()],
    ['a row-major view', matrix],
    [
      'a column-major view',
      () => view(Float64Array.of(0, 3, 1, 4, 2, 5), { shape: [2, 3], order: 'F' }),
    ],
    ['a reversed view', () => arange(5, -1, -1).reshape(2, 3).slice('::-1', '::-1')],
    ['a view of another dtype', () => arange(6, { dtype: 'int8' }).reshape(2, 3)],
    ['a read guard', () => matrix().readonly()],
  ])('lays out %s so', (_, input) => {
    expect(inMemory(convert(input(), { dtype: 'float64', order: 'C' }))).toEqual([
      0, 1, 2, 3, 4, 5,
    ]);
    const columns = convert(input(), { dtype: 'float64', order: 'F' });
    expect(inMemory(columns)).toEqual([0, 3, 1, 4, 2, 5]);
    expect(columns.readonly().toArray()).toEqual(ROWS);
  });

  test.each([
    [[], { dtype: 'f8', ndim: 3 }],
    [7, { dtype: 'f8' }],
    [
      [
        [[1], 'b'],
        ['c', 'd'],
      ],
      { dtype: 'object', ndim: 2 },
    ],
    [[ROWS, ROWS], { dtype: ['i2', [3]] }],
    [ROWS.map((row) => row.map((x) => ({ x }))), { dtype: record({ x: 'u1' }) }],
  ])('keeps the values of %j', (input, options) => {
    const columns = convert(input, { ...options, order: 'F' });
    expect([columns.isContiguous('F'), columns.readonly().toArray()]).toEqual([true, input]);
  });

  test('copies from a write guard, and not past it', () => {
    const source = matrix();
    using guard = source.readwrite();
    const options = { dtype: 'float64', order: 'F' };
    expect(inMemory(convert(guard, options))).toEqual([0, 3, 1, 4, 2, 5]);
    expect(codeOf(() => convert(source, options))).toBe('ERR_BORROW_CONFLICT');
    expect(liveBorrows(source)).toHaveLength(1);
  });

  test('names a bad value by its own index', () => {
    expect(() => convert(matrix().slice('::-1'), { dtype: 'bool', order: 'F' })).toThrow(
      'At [0, 0]',
    );
    expect(() => convert(matrix(), { dtype: 'bool', order: 'F' })).toThrow('At [0, 2]');
  });

  test.each([{ order: 'K' }, { order: 'f' }, { order: null }, { aligned: 1 }])(
    'refuses %j',
    (bad) => {
      expect(codeOf(() => convert(matrix(), { dtype: 'f8', ...bad }))).toBe('ERR_LAYOUT');
    },
  );
});

test('array copies even what has the order already', () => {
  const source = matrix().transpose();
  expect(overlaps(source, array(source, { order: 'F' }))).toBe(false);
});

test('asView copies only when it must', () => {
  const isShared = (source, options) =>
    overlaps(source, asView(source, { dtype: source.dtype, ...options }));
  const at = (byteOffset, byteStrides, dtype = 'f8', shape = [2]) =>
    view(new ArrayBuffer(64), { dtype, shape, byteOffset, byteStrides });
  expect(isShared(matrix(), { order: 'C', aligned: true })).toBe(true);
  expect(isShared(matrix(), { order: 'F' })).toBe(false);
  expect(isShared(matrix().transpose(), { order: 'F' })).toBe(true);
  expect(isShared(matrix().slice('1:'), { order: 'F' })).toBe(true);
  expect(isShared(matrix().slice(0).broadcastTo([2, 3]), { order: 'C' })).toBe(false);
  expect(isShared(at(4, [8]), { order: 'C', aligned: false })).toBe(true);
  expect(isShared(at(4, [8]), { aligned: true })).toBe(false);
  expect(isShared(at(0, [12]), { aligned: true })).toBe(false);
  expect(isShared(at(24, [-16]), { aligned: true })).toBe(true);
  expect(isShared(at(8, [3], 'f8', [1]), { aligned: true })).toBe(true);
  expect(isShared(at(4, [12], 'complex64'), { aligned: true })).toBe(true);
  expect(inMemory(asView(at(4, [8]), { dtype: 'f8', aligned: true }))).toEqual([0, 0]);
});
