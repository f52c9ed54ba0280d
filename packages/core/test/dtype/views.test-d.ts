import { dtype, type NdView, record, view, zeros } from '@arrayborrow/core';
import { expectTypeOf, test } from 'vitest';

const rows = zeros([4], {
  dtype: record({ x: 'f4', y: ['i8', [3, 2]], at: record({ t: 'M8[s]' }) }),
});

test('get and set of a record are typed', () => {
  const guard = rows.readwrite();
  expectTypeOf(guard.get(0)).toEqualTypeOf<{
    x: number;
    y: bigint[][];
    at: { t: bigint | null };
  }>();
  guard.set(1, guard.get(0));
  // @ts-expect-error: fields are missing
  guard.set(0, { x: 1 });
  // @ts-expect-error: x is a number
  guard.set(0, { ...guard.get(0), x: 1n });
});

test('a field is a typed view', () => {
  expectTypeOf(rows.field('x')).toEqualTypeOf<NdView<'float32', 1>>();
  expectTypeOf(rows.field('y')).toEqualTypeOf<NdView<'int64', 3>>();
  expectTypeOf(rows.field('at').field('t')).toEqualTypeOf<NdView<'datetime64[s]', 1>>();
  // @ts-expect-error: there is no such field
  rows.field('z');
  // @ts-expect-error: float64 has no fields
  zeros(1).field('x');
});

test('objects are unknown unless a predicate says more', () => {
  expectTypeOf(view(['a'], { dtype: 'object' }).readonly().get(0)).toBeUnknown();
  const text = dtype('object', { is: (value) => typeof value === 'string' });
  expectTypeOf(view(['a'], { dtype: text }).readonly().get(0)).toBeString();
});

test('code that is generic over some dtypes knows their elements', () => {
  const first = <D extends 'float32' | 'int8'>(x: NdView<D, 1>): number => x.readonly().get(0);
  expectTypeOf(first(zeros(1, { dtype: 'int8' }))).toBeNumber();
});

test('a sub-array field takes a typed array of its elements', () => {
  const guard = zeros(1, { dtype: record({ p: ['f4', [3]] }) }).readwrite();
  guard.set(0, { p: new Float32Array(3) });
  // @ts-expect-error
  guard.set(0, { p: new BigInt64Array(3) });
});
