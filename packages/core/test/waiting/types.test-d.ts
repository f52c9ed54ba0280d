/// <reference types="node" />
import type { Worker } from 'node:worker_threads';
import {
  acquireAll,
  attach,
  type NdView,
  type ReadGuard,
  share,
  type WriteGuard,
  watch,
  zeros,
} from '@arrayborrow/core';
import { expectTypeOf, test } from 'vitest';

const grid = zeros([2, 2], { dtype: 'int64', shared: true });

test('the mode, dtype and rank reach the guard that was waited for', async () => {
  const signal = AbortSignal.timeout(1);
  expectTypeOf(await grid.acquire('readonly')).toEqualTypeOf<ReadGuard<'int64', 2>>();
  expectTypeOf(await grid.acquire('readwrite', { signal })).toEqualTypeOf<WriteGuard<'int64', 2>>();
  // @ts-expect-error There is no such mode.
  grid.acquire('write');
  using held = await acquireAll({ read: { x: new Float32Array(1) }, write: { grid } }, { signal });
  expectTypeOf(held.x).toEqualTypeOf<ReadGuard<'float32', 1>>();
  expectTypeOf(held.grid).toEqualTypeOf<WriteGuard<'int64', 2>>();
});

test("a handle carries its view's type, and watch takes Node's Worker", () => {
  expectTypeOf(attach(share(grid))).toEqualTypeOf<NdView<'int64', 2>>();
  expectTypeOf(attach(share(new Int8Array(1)))).toEqualTypeOf<NdView<'int8', 1>>();
  expectTypeOf(watch).toBeCallableWith({} as Worker);
});
