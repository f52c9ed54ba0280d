import { arange, record, view, zeros } from '@arrayborrow/core';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { offsetsOf } from '../support/bytes.js';
import { codeOf } from '../support/errors.js';

const read = (source) => source.readonly().toArray();

test('slices follow Python', () => {
  const x = arange(6);
  expect(read(x.slice('::-2'))).toEqual([5, 3, 1]);
  expect(read(x.slice(' -2 : '))).toEqual([4, 5]);
  expect(read(x.slice({ start: 4, stop: 1, step: -1 }))).toEqual([4, 3, 2]);
  expect(read(x.slice(`1:${'9'.repeat(400)}:${'9'.repeat(400)}`))).toEqual([1]);
  expect(read(x.slice(-1))).toBe(5);
  expect(zeros([2, 3, 4]).slice(null, '...', 0, null).shape).toEqual([1, 2, 3, 1]);
});

test.each([
  [[6]],
  [[-7]],
  [[0.5]],
  [[0, 0]],
  [['...', '...']],
  [['::0']],
  [['3']],
  [['']],
  [['1:2:3:4']],
  [['a:b']],
  [['1e1:']],
  [[undefined]],
  [[true]],
  [[new Date(0)]],
  [[Promise.resolve(1)]],
  [[[0, 1]]],
  [[{ end: 2 }]],
  [[{ step: 0.5 }]],
])('slice by %j is refused', (specs) => {
  expect(codeOf(() => arange(6).slice(...specs))).toBe('ERR_LAYOUT');
});

test('transpose permutes the axes', () => {
  const x = zeros([2, 3, 4], { dtype: 'uint8' });
  expect(x.transpose().byteStrides).toEqual([1, 4, 12]);
  expect(x.transpose(1, -1, 0).shape).toEqual([3, 4, 2]);
  expect(x.transpose([0, 2, 1]).shape).toEqual([2, 4, 3]);
  for (const axes of [[0], [0, 0, 1], [0, 1, 3]]) {
    expect(codeOf(() => x.transpose(axes))).toBe('ERR_LAYOUT');
  }
});

test('reshape succeeds exactly when some strides give the same elements', () => {
  const shapes = fc.constantFrom(
    [24],
    [2, 12],
    [4, 6],
    [6, 1, 4],
    [2, 3, 4],
    [3, 2, 2, 2],
    [1, 8, 3],
  );
  const steps = fc.array(fc.constantFrom(0, 1, 2, 3, 4, 6, 8, 12, 24, -1, -4), {
    minLength: 4,
    maxLength: 4,
  });
  const outcomes = new Set();
  fc.assert(
    fc.property(shapes, steps, shapes, (from, strides, to) => {
      const byteStrides = strides.slice(0, from.length);
      const x = view(new Uint8Array(2000), { shape: from, byteStrides, byteOffset: 500 });
      const offsets = offsetsOf(x);
      // The only candidate for each stride is the distance to the next element along its axis.
      const candidate = to.map(
        (_, axis) => (offsets[to.slice(axis + 1).reduce((a, b) => a * b, 1)] ?? 500) - 500,
      );
      const possible =
        `${offsetsOf({ byteOffset: 500, shape: to, byteStrides: candidate })}` === `${offsets}`;
      outcomes.add(possible);
      if (possible) expect(offsetsOf(x.reshape(to))).toEqual(offsets);
      else expect(codeOf(() => x.reshape(to))).toBe('ERR_LAYOUT');
    }),
    { seed: 1, numRuns: 3000 },
  );
  expect(outcomes.size).toBe(2);
});

test('reshape works out one length of -1', () => {
  expect(arange(6).reshape(-1, 2).shape).toEqual([3, 2]);
  expect(zeros([0, 3]).reshape(-1).shape).toEqual([0]);
  expect(zeros([1, 1]).reshape([]).shape).toEqual([]);
  for (const shape of [[4], [-1, 4], [-1, -1], [-2, -3], [0, -1]]) {
    expect(codeOf(() => arange(6).reshape(shape))).toBe('ERR_LAYOUT');
  }
  expect(codeOf(() => zeros(0).reshape(0, -1))).toBe('ERR_LAYOUT');
});

test('broadcast and read-only views, and all made from them, refuse writes', () => {
  const wide = arange(2).reshape(2, 1).broadcastTo([1, 2, 3]);
  expect([...wide.values()]).toEqual([0, 0, 0, 1, 1, 1]);
  for (const each of [wide, wide.slice(0, ':', 0), arange(2).asReadonly().transpose()]) {
    expect(each.writeable).toBe(false);
    expect(codeOf(() => each.readwrite())).toBe('ERR_NOT_WRITEABLE');
    expect(codeOf(() => each.tryReadwrite())).toBe('ERR_NOT_WRITEABLE');
  }
  expect(codeOf(() => arange(2).broadcastTo([3]))).toBe('ERR_LAYOUT');
  expect(codeOf(() => zeros([1, 1]).broadcastTo([3]))).toBe('ERR_LAYOUT');
});

test('reinterpret recuts the last axis', () => {
  const bytes = view(Uint8Array.of(1, 0, 2, 0, 3, 0, 4, 0), { shape: [2, 4] });
  expect(read(bytes.slice('::-1').reinterpret('<u2'))).toEqual([
    [3, 4],
    [1, 2],
  ]);
  expect(bytes.transpose().reinterpret('int8').byteStrides).toEqual([1, 4]);
  expect(codeOf(() => bytes.transpose().reinterpret('uint16'))).toBe('ERR_LAYOUT');
  expect(codeOf(() => bytes.reinterpret('V3'))).toBe('ERR_LAYOUT');
  expect(codeOf(() => zeros([]).reinterpret('uint8'))).toBe('ERR_LAYOUT');
  expect(codeOf(() => zeros(1).reinterpret('object'))).toBe('ERR_DTYPE');
});

test('a sub-array field adds its axes', () => {
  const y = zeros(5, { dtype: record({ x: 'f4', y: ['i8', [3, 2]] }) }).field('y');
  expect([y.shape, y.byteStrides, y.byteOffset]).toEqual([[5, 3, 2], [52, 16, 8], 4]);
  expect(codeOf(() => y.field('x'))).toBe('ERR_DTYPE');
});

test('chunks are those of numpy.array_split', () => {
  expect(arange(7).chunks(0, 3).map(read)).toEqual([
    [0, 1, 2],
    [3, 4],
    [5, 6],
  ]);
  expect(arange(2).slice('::-1').chunks(-1, 3).map(read)).toEqual([[1], [0], []]);
  expect(codeOf(() => arange(2).chunks(0, 0))).toBe('ERR_LAYOUT');
  expect(codeOf(() => arange(2).chunks(1, 1))).toBe('ERR_LAYOUT');
});
