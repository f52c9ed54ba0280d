import { expectTypeOf, test } from 'vitest';
import type * as T from '../../src/dtype/index.js';
import { type DType, dtype, record } from '../../src/dtype/index.js';

type Id<X> = X extends DType<infer D> ? D : never;

test('names and NumPy codes give the same id', () => {
  expectTypeOf(dtype('>i4')).toEqualTypeOf<DType<'int32'>>();
  expectTypeOf(dtype(dtype('d'))).toEqualTypeOf<DType<'float64'>>();
  expectTypeOf<T.IdOf<'<M8[ns]'>>().toEqualTypeOf<'datetime64[ns]'>();
  expectTypeOf<T.IdOf<'|S5'>>().toEqualTypeOf<'S5'>();
  expectTypeOf<T.IdOf<[['f4', 2], [3]]>>().toEqualTypeOf<['float32', [3, 2]]>();
});

test('a spec known only at run time has unknown elements', () => {
  expectTypeOf<T.ElementOf<T.IdOf<string>>>().toBeUnknown();
  expectTypeOf<T.ElementOf<T.IdOf<T.DTypeSpec>>>().toBeUnknown();
  expectTypeOf<T.ElementOf<T.IdOf<DType>>>().toBeUnknown();
  expectTypeOf<T.ElementOf<T.IdOf<T.RecordSpec>>>().toBeUnknown();
  expectTypeOf<Float32Array>().toExtend<T.TypedArrayOf<T.DTypeId>>();
  expectTypeOf(dtype('f4')).toExtend<DType>();
});

test('a record infers its element, its input and its fields', () => {
  const type = record({ x: 'f4', y: ['i8', [3, 2]], z: record({ on: '?' }) });
  type D = Id<typeof type>;
  expectTypeOf<T.ElementOf<D>>().toEqualTypeOf<{ x: number; y: bigint[][]; z: { on: boolean } }>();
  expectTypeOf<T.ElementOf<D>>().toExtend<T.InputOf<D>>();
  expectTypeOf<T.FieldName<D>>().toEqualTypeOf<'x' | 'y' | 'z'>();
  expectTypeOf<T.BaseId<T.FieldId<D, 'y'>>>().toEqualTypeOf<'int64'>();
  expectTypeOf<T.SubShape<T.FieldId<D, 'y'>>>().toEqualTypeOf<[3, 2]>();
  expectTypeOf<T.TypedArrayOf<D>>().toBeNever();
});

test('the long form of a record is typed too', () => {
  const type = dtype({ names: ['a', 'b'], formats: ['u1', 'U3'], offsets: [0, 4] });
  expectTypeOf<T.ElementOf<Id<typeof type>>>().toEqualTypeOf<{ a: number; b: string }>();
});

test('a type predicate types the elements of an object dtype', () => {
  const type = dtype('object', { is: (value) => typeof value === 'string' });
  expectTypeOf<T.ElementOf<Id<typeof type>>>().toEqualTypeOf<string>();
  expectTypeOf<T.ElementOf<'object'>>().toBeUnknown();
});
