import { view } from '@arrayborrow/core';
import { expect, test } from 'vitest';

test.each([
  ['an ordinary', (buffer) => buffer],
  ['a frozen', Object.freeze],
  ['a sealed', Object.seal],
])('two views of %s buffer share one ledger, and leave no mark on it', (_, prepare) => {
  const buffer = prepare(new ArrayBuffer(8));
  const guard = view(buffer).readwrite();
  Object.freeze(buffer);
  expect(view(new Uint8Array(buffer)).tryReadonly()).toBeUndefined();
  guard.release();
  expect(Reflect.ownKeys(buffer)).toEqual([]);
});
