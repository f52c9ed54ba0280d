import { BorrowConflictError, checked } from '@arrayborrow/core';
import { expect, test } from 'vitest';
import { probe } from './binding.js';
import { errorOf } from './support.js';

test('an addon nests inside a checked function', () => {
  const x = new Float64Array(1);
  checked((out) => probe.fillWithSum(out, [1, 2]), ['write'])(x);
  expect(x[0]).toBe(3);
  const reading = checked((input) => probe.fillWithSum(input, [5]), ['read']);
  expect(errorOf(() => reading(x))).toBeInstanceOf(BorrowConflictError);
});

test('checked() keeps aliased slices from a function that takes plain ones', () => {
  const first = checked(probe.firstOfSlices, ['write', 'read']);
  const x = Float64Array.of(1, 2);
  expect(first(x.subarray(0, 1), x.subarray(1))).toBe(3);
  expect(errorOf(() => first(x, x))).toBeInstanceOf(BorrowConflictError);
});
