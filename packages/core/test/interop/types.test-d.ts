import { type NdView, zeros } from '@arrayborrow/core';
import {
  fromArrow,
  fromImageData,
  fromNdarray,
  fromOnnx,
  toNdarray,
} from '@arrayborrow/core/interop';
import { fromNpy, toNpy } from '@arrayborrow/core/npy';
import * as arrow from 'apache-arrow';
import ndarray from 'ndarray';
import { Tensor } from 'onnxruntime-common';
import { expectTypeOf, test } from 'vitest';

test("the libraries' own types fit the adapters", () => {
  expectTypeOf(fromNdarray(ndarray(new Float32Array(1)))).toEqualTypeOf<
    NdView<'float32', number>
  >();
  expectTypeOf(fromNdarray(ndarray([1]), { ndim: 1 })).toEqualTypeOf<NdView<'object', 1>>();
  expectTypeOf(toNdarray(zeros(1).readwrite(), ndarray).get(0)).toBeNumber();
  expectTypeOf(toNdarray(fromNdarray(ndarray([1])).readonly(), ndarray).get(0)).toBeUnknown();
  expectTypeOf(toNdarray(zeros(1, { dtype: 'i8' }).readonly(), ndarray).get(0)).toBeBigInt();
  toNdarray(({} as NdView).readonly(), ndarray);
  const vector = arrow.makeVector(new Int32Array(1));
  expectTypeOf(fromArrow(vector, { dtype: 'i4', ndim: 1 })).toEqualTypeOf<NdView<'int32', 1>>();
  expectTypeOf(fromArrow(vector.data[0])).toEqualTypeOf<NdView>();
  expectTypeOf(fromArrow({} as arrow.Vector<arrow.FixedSizeList>)).toEqualTypeOf<NdView>();
  expectTypeOf(fromArrow({} as arrow.Vector<arrow.Timestamp>)).toEqualTypeOf<NdView>();
  expectTypeOf(fromOnnx(new Tensor('float32', [1]) as Tensor)).toEqualTypeOf<NdView>();
  const image = { width: 1, height: 1, data: new Uint8ClampedArray(4) };
  expectTypeOf(fromImageData(image)).toEqualTypeOf<NdView<'uint8', 3>>();
});

test('a type is claimed only where it is checked', () => {
  const bytes = new Uint8Array();
  expectTypeOf(fromNpy(bytes, { dtype: '<f4', ndim: 2 })).toEqualTypeOf<NdView<'float32', 2>>();
  expectTypeOf(fromNpy(bytes, { dtype: ['f4', [3]], ndim: 2 })).toEqualTypeOf<
    NdView<'float32', 2>
  >();
  // @ts-expect-error: a DataView has no dtype
  toNpy(new DataView(bytes.buffer));
  toNpy(new BigInt64Array(1));
  // @ts-expect-error
  const _unchecked: NdView<'float32', 2> = fromNpy(bytes);
  // @ts-expect-error: a view is not a guard
  toNdarray(zeros(1), ndarray);
});
