import {
  BorrowConflictError,
  DTypeError,
  LayoutError,
  liveBorrows,
  zeros,
} from '@arrayborrow/core';
import { expect, test } from 'vitest';
import { probe } from '../binding.js';
import { errorOf, valuesOf } from '../support.js';
import { calling } from './support.js';

const labelsOf = ({ requested, held }) => [requested.label, held.label];

test('a refusal comes before any write, and before the checks of the function itself', () => {
  const x = zeros(2);
  const refusals = [
    [x, BorrowConflictError],
    ['text', DTypeError],
    [zeros([2, 2]), LayoutError],
  ];
  for (const [second, type] of refusals) {
    expect(errorOf(() => probe.fillInTurn(x, second))).toBeInstanceOf(type);
    expect([valuesOf(x), liveBorrows(x)]).toEqual([[0, 0], []]);
  }
  expect(() => probe.fillInTurn(x, zeros(3))).toThrow('the shapes differ');
});

test("the error keeps its class through wasm-bindgen's JsError", () => {
  expect(errorOf(() => probe.callBackBetween(new Int8Array(1)))).toBeInstanceOf(DTypeError);
});

test('a function that never opens its guards throws all the same, and leaves no borrow', () => {
  const x = zeros(2);
  expect(errorOf(() => probe.totalLength(x, x))).toBeInstanceOf(BorrowConflictError);
  expect(probe.totalLength(x, zeros(3))).toBe(5);
});

test("refusals do not use up the module's stack", () => {
  const x = new Float64Array(1);
  const limit = Error.stackTraceLimit;
  Error.stackTraceLimit = 0;
  // A frame takes at least 32 bytes, and the stack has 1 MiB.
  const codes = new Set(
    Array.from({ length: 33_000 }, () => errorOf(() => probe.fillInTurn(x, 0)).code),
  );
  Error.stackTraceLimit = limit;
  probe.fillWithSum(x, [4]);
  expect([[...codes], x[0]]).toEqual([['ERR_DTYPE'], 4]);
});

test('a kept guard holds its borrow, and a refusal belongs to its own call alone', () => {
  const x = Float64Array.of(1);
  const holder = new probe.Holder(x);
  const refused = new probe.Holder(x);
  probe.fillWithSum(zeros(1), [1]);
  expect(labelsOf(errorOf(() => refused.add(zeros(1))))).toEqual([
    "addon's 1st array argument",
    "addon's 1st array argument of an earlier call",
  ]);
  expect(errorOf(() => holder.add(x))).toBeInstanceOf(BorrowConflictError);
  holder.add(Float64Array.of(2));
  holder.free();
  refused.free();
  expect([x[0], liveBorrows(x)]).toEqual([3, []]);
});

test('arguments are counted through a list, and anew in a nested call', () => {
  const [x, y] = [zeros(1, { dtype: 'int32' }), zeros(1)];
  const list = [zeros(1, { dtype: 'int32' }), x, x];
  expect(labelsOf(errorOf(() => probe.numberEach(list)))).toEqual([
    "addon's 3rd array argument",
    "addon's 2nd array argument",
  ]);
  let nested: unknown;
  const inner = () => {
    nested = labelsOf(errorOf(() => probe.fillInTurn(y, y)));
  };
  calling(inner, () => probe.callBackBetween(zeros(1)));
  expect(nested).toEqual(["addon's 2nd array argument", "addon's 1st array argument"]);
});

test('a lease goes stale when Rust writes, and not when the call is refused', () => {
  const x = zeros(1);
  const lease = x.lease();
  expect(() => probe.fillWithSum(x, ['no number'])).toThrow();
  expect(lease.get(0)).toBe(0);
  probe.fillWithSum(x, [1]);
  expect(errorOf(() => lease.get(0)).code).toBe('ERR_BORROW_STALE');
});
