import { liveBorrows, zeros } from '@arrayborrow/core';
import { wasmHeap } from '@arrayborrow/core/heap';
import { expect, test } from 'vitest';
import { probe } from '../binding.js';
import { errorOf, valuesOf } from '../support.js';
import { calling } from './support.js';

const heap = wasmHeap(probe.heapExports());

test('a trap inside `with` leaves no borrow, and writes only to an array in the heap', () => {
  for (const [x, left] of [
    [zeros(1), 0],
    [heap.zeros([1]), 1],
  ]) {
    expect(errorOf(() => probe.trapInside(x))).toBeInstanceOf(WebAssembly.RuntimeError);
    expect([liveBorrows(x), valuesOf(x)]).toEqual([[], [left]]);
  }
});

test('a panic outside `with` leaves no borrow, time after time', () => {
  const x = zeros(1);
  for (let round = 0; round < 3; round++) {
    expect(errorOf(() => probe.panicOutside(x))).toBeInstanceOf(WebAssembly.RuntimeError);
    expect(liveBorrows(x)).toEqual([]);
  }
});

test('an exception that passes through `with` arrives as it is, and ends the other borrows too', () => {
  const [x, bystander, thrown] = [zeros(1), zeros(1), new RangeError('from the callback')];
  const fail = () => {
    throw thrown;
  };
  expect(errorOf(() => calling(fail, () => probe.callBackInside(x, bystander)))).toBe(thrown);
  expect([...liveBorrows(x), ...liveBorrows(bystander)]).toEqual([]);
});

test('a trap in a nested call does not end a borrow beneath a live reference', () => {
  const x = heap.zeros([1]);
  let code: unknown;
  const trapThenFree = () => {
    errorOf(() => probe.trapInside(zeros(1)));
    errorOf(() => probe.panicOutside(zeros(1)));
    code = errorOf(() => heap.free(x)).code;
  };
  calling(trapThenFree, () => probe.callBackInside(x));
  expect([code, valuesOf(x), liveBorrows(x)]).toEqual(['ERR_BORROW_CONFLICT', [2], []]);
});

test("a guard whose borrow a trap ended cannot be opened, nor end another's", () => {
  const x = heap.zeros([1]);
  const holder = new probe.Holder(x);
  errorOf(() => probe.trapInside(zeros(1)));
  const heir = new probe.Holder(x);
  expect(() => holder.add(zeros(1))).toThrow(/trapped/);
  holder.free();
  expect(liveBorrows(x)).toHaveLength(1);
  heir.free();
});
