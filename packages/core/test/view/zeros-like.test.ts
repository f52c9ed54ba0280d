import { arange, overlaps, record, zeros, zerosLike } from '@arrayborrow/core';
import { expect, test } from 'vitest';
import { codeOf } from '../support/errors.js';

test('it takes the shape and dtype, and nothing else', () => {
  const model = arange(1, 4, { dtype: '>i2', shared: true }).broadcastTo([2, 3]).transpose();
  const made = zerosLike(model);
  expect(made.toJSON()).toEqual({
    dtype: '>int16',
    shape: [3, 2],
    byteStrides: [4, 2],
    byteOffset: 0,
    writeable: true,
  });
  expect([...made.values()]).toEqual([0, 0, 0, 0, 0, 0]);
  expect(overlaps(made, model)).toBe(false);
  expect(
    zerosLike(zeros(1, { shared: true }))
      .readonly()
      .typedArray().buffer,
  ).toBeInstanceOf(ArrayBuffer);
  const point = record({ tag: 'u1', x: 'f8' }, { align: true });
  expect(zerosLike(zeros([], { dtype: point })).dtype).toBe(point);
});

test('it takes guards, leases and typed arrays, and borrows none', () => {
  const model = zeros([2, 3], { dtype: 'int8' });
  const lease = model.lease();
  const guard = model.readwrite();
  expect([model, guard, lease].map((each) => `${zerosLike(each)}`)).toEqual(
    Array(3).fill('int8[2, 3]'),
  );
  expect(`${zerosLike(Buffer.from('abc'))}`).toBe('uint8[3]');
});

test('options are those of zeros', () => {
  const made = zerosLike(zeros([2, 3]), { dtype: 'float32', order: 'F', shared: true });
  expect(made.byteStrides).toEqual([4, 8]);
  expect(made.readonly().typedArray().buffer).toBeInstanceOf(SharedArrayBuffer);
});

test.each([[undefined], [null], [3], [[2, 3]], [new ArrayBuffer(8)], [{ view: 1 }]])(
  '%j is no model',
  (model) => {
    expect(codeOf(() => zerosLike(model))).toBe('ERR_DTYPE');
  },
);
