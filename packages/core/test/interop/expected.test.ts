import { borrow, dtype } from '@arrayborrow/core';
import { fromArrow, fromOnnx, fromStdlib } from '@arrayborrow/core/interop';
import { Tensor } from 'onnxruntime-common';
import { expect, test } from 'vitest';
import { codeOf } from '../support/errors.js';

test('an expected type predicate is checked at each read', () => {
  const text = dtype('object', { is: (value) => typeof value === 'string' });
  const tensor = new Tensor('string', ['a']);
  borrow({ read: { x: fromOnnx(tensor, { dtype: text }) } }, ({ x }) => {
    expect(x.get(0)).toBe('a');
    tensor.data[0] = 5;
    expect(codeOf(() => x.get(0))).toBe('ERR_DTYPE');
  });
});

test('a type that has no name is a DTypeError', () => {
  const type = Object.assign(Object.create(null), { typeId: 5 });
  expect(codeOf(() => fromArrow({ type, length: 0 }))).toBe('ERR_DTYPE');
  const array = { dtype: type, data: {}, shape: [], strides: [], offset: 0 };
  expect(codeOf(() => fromStdlib(array))).toBe('ERR_DTYPE');
});
