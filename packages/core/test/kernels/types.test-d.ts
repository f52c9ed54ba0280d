import {
  add,
  addAssign,
  addAsync,
  copy,
  dot,
  fill,
  fillAsync,
  max,
  type NdView,
  record,
  sum,
  sumAsync,
  type WriteGuard,
  zeros,
} from '@arrayborrow/core';
import { expectTypeOf, test } from 'vitest';

const vector = zeros(3);
const matrix = zeros([2, 3]);
const shorts = zeros([2, 3], { dtype: 'int16' });
const longs = new BigUint64Array(3);
declare const dynamic: NdView;
declare const signal: { readonly aborted: boolean };

test('a new result has the dtype of the inputs and the higher rank', () => {
  expectTypeOf(add(vector, matrix)).toEqualTypeOf<NdView<'float64', 2>>();
  expectTypeOf(add(matrix.readonly(), new Float64Array(3))).toEqualTypeOf<NdView<'float64', 2>>();
  expectTypeOf(add(shorts, 1)).toEqualTypeOf<NdView<'int16', 2>>();
  expectTypeOf(add(1n, longs)).toEqualTypeOf<NdView<'uint64', 1>>();
  expectTypeOf(add(vector.readonly().typedArray(), 1)).toEqualTypeOf<NdView<'float64', 1>>();
  expectTypeOf(add(vector, dynamic)).toEqualTypeOf<NdView<'float64', number>>();
  expectTypeOf(add(dynamic, 1n)).toEqualTypeOf<NdView>();
});

test('an output comes back as what it was', () => {
  expectTypeOf(add(vector, 1, matrix.readwrite())).toEqualTypeOf<WriteGuard<'float64', 2>>();
  expectTypeOf(add(longs, 1n, longs)).toEqualTypeOf<typeof longs>();
  expectTypeOf(add(vector, dynamic, dynamic)).toEqualTypeOf<NdView>();
  expectTypeOf(addAssign(matrix, vector)).toEqualTypeOf<typeof matrix>();
  expectTypeOf(copy(vector, shorts)).toEqualTypeOf<typeof shorts>();
});

test('reductions give a value or drop an axis, and only sums widen', () => {
  expectTypeOf(sum(matrix)).toEqualTypeOf<number>();
  expectTypeOf(sum(shorts)).toEqualTypeOf<bigint>();
  expectTypeOf(max(shorts)).toEqualTypeOf<number>();
  expectTypeOf(dot(longs, longs)).toEqualTypeOf<bigint>();
  expectTypeOf(sum(dynamic)).toEqualTypeOf<number | bigint>();
  expectTypeOf(sum(shorts, { axis: 0 })).toEqualTypeOf<NdView<'int64', 1>>();
  expectTypeOf(sum(new Uint8Array(1), { axis: 0 })).toEqualTypeOf<NdView<'uint64', 0>>();
  expectTypeOf(max(shorts, { axis: -1 })).toEqualTypeOf<NdView<'int16', 1>>();
});

test('the Async forms take a signal and promise the same', () => {
  expectTypeOf(addAsync(vector, matrix, { signal })).toEqualTypeOf<Promise<NdView<'float64', 2>>>();
  expectTypeOf(addAsync(vector, 1, matrix, { signal })).toEqualTypeOf<Promise<typeof matrix>>();
  expectTypeOf(sumAsync(shorts, { signal })).toEqualTypeOf<Promise<bigint>>();
  expectTypeOf(sumAsync(matrix, { axis: 0, signal })).toEqualTypeOf<Promise<typeof vector>>();
  expectTypeOf(fillAsync(longs, 1, { signal })).toEqualTypeOf<Promise<typeof longs>>();
});

test('a function that is generic in the dtype can use the kernels', () => {
  const twice = <D extends 'float32' | 'float64'>(x: NdView<D, 1>, out: NdView<D, 1>) => {
    addAssign(add(x, x, out), 1);
    return add(x, x);
  };
  expectTypeOf(twice(vector, vector)).toEqualTypeOf<NdView<'float64', 1>>();
});

test('what can only be read is no output', () => {
  // @ts-expect-error a read guard
  add(vector, vector, vector.readonly());
  // @ts-expect-error a read guard
  addAssign(vector.readonly(), 1);
  // @ts-expect-error a read guard
  copy(vector, vector.readonly());
  // @ts-expect-error a read guard
  addAsync(vector, vector, vector.readonly());
  // @ts-expect-error the typed array of a read guard
  fill(vector.readonly().typedArray(), 1);
});

test('wrong dtypes and values do not compile', () => {
  // @ts-expect-error mixed dtypes
  add(matrix, shorts);
  // @ts-expect-error mixed dtypes
  add(vector, new Float32Array(3), vector);
  // @ts-expect-error mixed dtypes
  addAssign(shorts, vector);
  // @ts-expect-error a bigint for floats
  add(vector, 1n);
  // @ts-expect-error no arithmetic on strings
  sum(zeros(1, { dtype: 'U3' }));
  // @ts-expect-error a field is missing
  fill(zeros(1, { dtype: record({ a: 'f4', b: 'f4' }) }), { a: 1 });
  // @ts-expect-error a lease is no borrow
  sum(vector.lease());
  // @ts-expect-error only the Async form takes a signal
  sum(vector, { signal });
});
