import {
  arange,
  borrow,
  type DTypeId,
  type NdView,
  type ReadGuard,
  view,
  type WriteGuard,
  zeros,
} from '@arrayborrow/core';
import { expectTypeOf, test } from 'vitest';

const image = view(new Uint8ClampedArray(16), { shape: [2, 2, 4] });

test('dtype and rank come from the arguments', () => {
  expectTypeOf(image).toEqualTypeOf<NdView<'uint8', 3>>();
  expectTypeOf(view(new BigUint64Array(1))).toEqualTypeOf<NdView<'uint64', 1>>();
  expectTypeOf(view(new ArrayBuffer(8))).toEqualTypeOf<NdView<'uint8', 1>>();
  expectTypeOf(view(new DataView(new ArrayBuffer(8)))).toEqualTypeOf<NdView<'uint8', 1>>();
  expectTypeOf(view(new Int8Array(8), { dtype: '>f4', shape: [] })).toEqualTypeOf<
    NdView<'float32', 0>
  >();
  expectTypeOf(view([1], { dtype: 'object' })).toEqualTypeOf<NdView<'object', 1>>();
  expectTypeOf(zeros([2, 3])).toEqualTypeOf<NdView<'float64', 2>>();
  expectTypeOf(zeros([] as number[], { dtype: 'bool' })).toEqualTypeOf<NdView<'bool', number>>();
  expectTypeOf(zeros(2, { dtype: ['i2', [3, 3]] })).toEqualTypeOf<NdView<'int16', 3>>();
  expectTypeOf(arange(1, 5, { dtype: 'int32' })).toEqualTypeOf<NdView<'int32', 1>>();
});

test('rank follows each transformation', () => {
  expectTypeOf(image.slice(':', 0)).toEqualTypeOf<NdView<'uint8', 2>>();
  expectTypeOf(image.slice(null, '...', { step: 2 })).toEqualTypeOf<NdView<'uint8', 4>>();
  expectTypeOf(image.slice(...([] as number[]))).toEqualTypeOf<NdView<'uint8', number>>();
  expectTypeOf(image.reshape(-1, 4)).toEqualTypeOf<NdView<'uint8', 2>>();
  expectTypeOf(image.reinterpret('uint32')).toEqualTypeOf<NdView<'uint32', 3>>();
  expectTypeOf(image.readwrite().narrow((all) => all.slice(0))).toEqualTypeOf<
    WriteGuard<'uint8', 2>
  >();
  expectTypeOf(image).toExtend<NdView<DTypeId, number>>();
  expectTypeOf(image).not.toExtend<NdView<'float64', 3>>();
  expectTypeOf(image).not.toExtend<NdView<'uint8', 2>>();
});

test('elements have the type of their dtype', () => {
  expectTypeOf(zeros(1, { dtype: 'int64' }).readonly().get(0)).toEqualTypeOf<bigint>();
  expectTypeOf(zeros([1, 1]).readonly().toArray()).toEqualTypeOf<number[][]>();
  expectTypeOf([...zeros(1, { dtype: 'bool' }).values()]).toEqualTypeOf<boolean[]>();
  expectTypeOf(zeros(1).readwrite().typedArray()).toEqualTypeOf<Float64Array>();
});

test('borrow types its guards and its result', () => {
  const result = borrow(
    { read: { image }, write: { out: new Float32Array(1) } },
    async (guards) => {
      expectTypeOf(guards.image).toEqualTypeOf<ReadGuard<'uint8', 3>>();
      expectTypeOf(guards.out).toEqualTypeOf<WriteGuard<'float32', 1>>();
      return 1;
    },
  );
  expectTypeOf(result).toEqualTypeOf<Promise<number>>();
});

test('misuse does not compile', () => {
  const reader = image.readonly();
  const writer = image.readwrite();
  // @ts-expect-error a view gives no access
  image.get(0, 0, 0);
  // @ts-expect-error a view is immutable
  image.shape[0] = 1;
  // @ts-expect-error too few indices
  reader.get(0, 0);
  // @ts-expect-error too many indices
  writer.set(0, 0, 0, 0, 1);
  // @ts-expect-error a read guard cannot write
  reader.set(0, 0, 0, 1);
  // @ts-expect-error nor can its typed array
  reader.typedArray()[0] = 1;
  // @ts-expect-error nor a part of that
  reader.typedArray().subarray(1).fill(1);
  // @ts-expect-error nor its raw data
  reader.raw().data[0] = 1;
  // @ts-expect-error a write guard has no clone
  writer.clone();
  // @ts-expect-error the value is of another type
  writer.set(0, 0, 0, 1n);
  // @ts-expect-error the borrow may be refused
  image.tryReadwrite().release();
  // @ts-expect-error a plain array is not memory
  borrow({ read: { x: [1] } }, () => {});
});
