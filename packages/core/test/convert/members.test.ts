import {
  arange,
  array,
  asView,
  borrow,
  dtype,
  liveBorrows,
  record,
  view,
  zeros,
} from '@arrayborrow/core';
import { describe, expect, test } from 'vitest';
import { codeOf, errorOf } from '../support/errors.js';

const read = (x) => borrow({ read: { x } }, ({ x }) => x.toArray());

describe('a sub-array field', () => {
  const type = record({ p: ['u4', [2, 2]] });
  const convert = (p) => read(array([{ p }], { dtype: type }))[0].p;

  test('takes iterables, array-likes, typed arrays and views, mixed freely', () => {
    const expected = [
      [0, 1],
      [2, 3],
    ];
    expect(convert(arange(4).reshape(2, 2))).toEqual(expected);
    expect(convert([[0, 1].values(), BigInt64Array.of(2n, 3n)])).toEqual(expected);
    expect(convert(new Set([arange(2), { length: 2, 0: 2, 1: 3 }]))).toEqual(expected);
  });

  test('changes the unit of times in a view', () => {
    const times = record({ p: ['M8[ms]', [1]] });
    const p = array([2], { dtype: 'M8[s]' });
    expect(read(array({ p }, { dtype: times }))).toEqual({ p: [2000n] });
  });

  test('refuses a wrong shape, an endless row and a bad value', () => {
    function* endless() {
      for (;;) yield 1;
    }
    for (const p of [zeros(2), zeros([2, 3]), [endless(), [1, 2]], [[1].values(), [1, 2]], 5]) {
      expect(codeOf(() => convert(p))).toBe('ERR_DTYPE');
    }
    expect(errorOf(() => convert(arange(2, -2, -1).reshape(2, 2))).message).toMatch(
      /field "p": In \[1\]: In \[1\]: Cannot store -1/,
    );
  });
});

test.each([
  ['V2', (bytes) => bytes],
  ['S2', (bytes) => bytes],
  [record({ p: ['f4', [2]] }), (p) => ({ p })],
  [record({ p: 'V2' }), (p) => ({ p })],
])('a typed array within an element of %s is borrowed while it is read', (dtype, wrap) => {
  const bytes = Uint8Array.of(1, 2);
  const convert = () => array([wrap(bytes)], { dtype, cast: 'unsafe' });
  convert();
  expect(liveBorrows(bytes)).toEqual([]);
  borrow({ write: { bytes } }, () => expect(codeOf(convert)).toBe('ERR_BORROW_CONFLICT'));
  structuredClone(bytes, { transfer: [bytes.buffer] });
  expect(codeOf(convert)).toBe('ERR_BUFFER_DETACHED');
});

test('empty input takes the axes of a sub-array dtype', () => {
  const dtype = ['f4', [2, 3]];
  expect(array([], { dtype }).shape).toEqual([0, 2, 3]);
  expect(array([[], []], { dtype }).shape).toEqual([2, 0, 2, 3]);
  expect(array([], { dtype, ndim: 4 }).shape).toEqual([0, 0, 2, 3]);
  expect(codeOf(() => array(zeros([0, 2, 4]), { dtype }))).toBe('ERR_LAYOUT');
});

test('a view of objects gains a predicate without a copy', () => {
  const items = ['a', 'b'];
  const text = dtype('object', { is: (value) => typeof value === 'string' });
  const words = asView(view(items, { dtype: 'object' }), { dtype: text });
  items[0] = 'c';
  expect(read(words)).toEqual(['c', 'b']);
  items[1] = 5;
  expect(codeOf(() => read(words))).toBe('ERR_DTYPE');
});
