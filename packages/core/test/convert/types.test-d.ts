import { array, asView, type NdView, record, zeros } from '@arrayborrow/core';
import { expectTypeOf, test } from 'vitest';

test('rank is inferred from nesting', () => {
  expectTypeOf(array(1)).toEqualTypeOf<NdView<'float64', 0>>();
  expectTypeOf(array([])).toEqualTypeOf<NdView<'float64', 1>>();
  expectTypeOf(array([[1], [2]], { dtype: 'i8' })).toEqualTypeOf<NdView<'int64', 2>>();
  expectTypeOf(array([zeros([2, 2])])).toEqualTypeOf<NdView<'float64', 3>>();
  expectTypeOf(array(zeros([2, 2]).readonly())).toEqualTypeOf<NdView<'float64', 2>>();
  const mixed = [[1], [2].values(), BigInt64Array.of(3n)];
  expectTypeOf(asView(mixed, { dtype: 'uint32' })).toEqualTypeOf<NdView<'uint32', 2>>();
});

test('text, bytes and records add no axis', () => {
  expectTypeOf(array(['ab'], { dtype: 'U2' })).toEqualTypeOf<NdView<'U2', 1>>();
  expectTypeOf(array([new Uint8Array(2)], { dtype: 'V2' })).toEqualTypeOf<NdView<'V2', 1>>();
  const rows = array([{ length: 1 }], { dtype: record({ length: 'f4' }) });
  expectTypeOf(rows).toEqualTypeOf<NdView<{ length: 'float32' }, 1>>();
});

test('rank is dynamic where the type does not show it, unless ndim is given', () => {
  type Tree = number | Tree[];
  expectTypeOf(array({} as Tree).ndim).toEqualTypeOf<number>();
  expectTypeOf(array({} as unknown).ndim).toEqualTypeOf<number>();
  expectTypeOf(array({} as number[] | number[][]).ndim).toEqualTypeOf<number>();
  expectTypeOf(asView({} as unknown, { dtype: 'f4', ndim: 2 })).toEqualTypeOf<
    NdView<'float32', 2>
  >();
});

test('a wrong rank or a missing dtype does not compile', () => {
  // @ts-expect-error
  const _matrix: NdView<'float64', 2> = array([1]);
  // @ts-expect-error
  asView([1], {});
});
