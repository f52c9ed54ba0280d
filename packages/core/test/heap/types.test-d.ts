import { borrow, type NdView } from '@arrayborrow/core';
import { wasmHeap } from '@arrayborrow/core/heap';
import { expectTypeOf, test } from 'vitest';

const heap = wasmHeap({ byteLength: 64 });

test('views of a heap keep their dtype and rank, and only new ones can be disposed of', () => {
  using x = heap.zeros([2, 3], { dtype: 'float32' });
  using y = heap.array([[1n]], { dtype: 'int64' });
  expectTypeOf(x.transpose()).toEqualTypeOf<NdView<'float32', 2>>();
  expectTypeOf(y.transpose()).toEqualTypeOf<NdView<'int64', 2>>();
  expectTypeOf(heap.view(8, { shape: [4] })).toEqualTypeOf<NdView<'uint8', 1>>();
  borrow({ write: { x }, read: { y } }, ({ x, y }) => {
    expectTypeOf(x.typedArray()).toExtend<Float32Array>();
    return heap.pointer(x) + heap.pointer(y);
  });
  // @ts-expect-error: a pointer needs a borrow
  heap.pointer(x);
  heap.free(y);
});

test('the dtype may be a type parameter', () => {
  const like = <D extends 'float32' | 'float64'>(x: NdView<D, 1>): NdView<D, 1>[] => [
    heap.zeros([x.size], { dtype: x.dtype }),
    heap.array([1], { dtype: x.dtype }),
    heap.view(8, { dtype: x.dtype, shape: [x.size] }),
  ];
  expectTypeOf(like(heap.zeros(1))).toEqualTypeOf<NdView<'float64', 1>[]>();
});
