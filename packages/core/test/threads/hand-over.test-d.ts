import {
  type GuardTicket,
  handOver,
  type ReadGuard,
  takeOver,
  type WriteGuard,
  zeros,
} from '@arrayborrow/core';
import { expectTypeOf } from 'vitest';

const grid = zeros([2, 2], { dtype: 'int16', shared: true });

expectTypeOf(handOver(grid.readwrite())).toEqualTypeOf<GuardTicket<WriteGuard<'int16', 2>>>();
expectTypeOf(takeOver(handOver(grid.readwrite()))).toEqualTypeOf<WriteGuard<'int16', 2>>();
expectTypeOf(takeOver(handOver(grid.readonly()))).toEqualTypeOf<ReadGuard<'int16', 2>>();
// @ts-expect-error A view is not a guard.
handOver(grid);
// @ts-expect-error A lease is not a guard.
handOver(grid.lease());
