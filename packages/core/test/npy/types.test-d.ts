import { type NdView, view, zeros } from '@arrayborrow/core';
import { fromNpz, npyHeader, toNpz } from '@arrayborrow/core/npy';
import { expectTypeOf, test } from 'vitest';

interface Model {
  weights: NdView<'float64', 1>;
  ids: Int32Array;
}

test('toNpz takes a Map or any object of arrays', async () => {
  const model: Model = { weights: zeros(1), ids: new Int32Array(1) };
  const bytes = await toNpz(model);
  const arrays = await fromNpz(bytes);
  expectTypeOf(arrays).toEqualTypeOf<Map<string, NdView>>();
  await toNpz(arrays, { compress: true });
  // @ts-expect-error: a plain array has no dtype
  await toNpz({ x: [1] });
  expectTypeOf(view(bytes, npyHeader(bytes))).toExtend<NdView>();
});
