// The numbers here are those of docs/reference/shared-ledger.md. If one must change, so must the version.
import { share, zeros } from '@arrayborrow/core';
import { expect, test } from 'vitest';
import { spawn } from './support.js';

test('a ledger is laid out as format 1 says', async () => {
  const n = 3;
  const matrix = zeros([4, 10], { dtype: 'int16', shared: true });
  const handle = share(matrix, { capacity: n });
  const { run, worker } = spawn();
  await run(({ attach, kept }, handle) => {
    const columns = attach(handle).slice('1:', '2:4');
    kept.all = [columns.readwrite({ label: 'é!' }), columns.acquire('readonly')];
  }, handle);

  const { ledger, source, ...rest } = handle;
  const read = (Type, offset, length) => [...new Type(ledger, offset, length)];
  const thread = worker.threadId + 1;
  expect(rest).toMatchObject({
    arrayborrow: 1,
    byteOffset: 0,
    shape: [4, 10],
    byteStrides: [20, 2],
  });
  expect([source.byteLength, ledger.byteLength]).toEqual([80, 192 + 3224 * n]);
  expect(read(Int32Array, 0, 3)).toEqual([0x474c4241, 1, n]);
  for (const [table, state, turn, label] of [
    [64, 32 + 16 + 2, 0, 2],
    [128 + 2104 * n, 32 + 1, 1, -1],
  ]) {
    const record = table + 64 + 56 * n;
    expect(read(Int32Array, table, 1)).toEqual([1]);
    expect(read(Int32Array, table + 64, 2 * n)).toEqual([thread, 0, 0, state, 0, 0]);
    expect(read(Float64Array, table + 64 + 8 * n, 6)).toEqual([24, 68, 20, 4, 8, turn]);
    expect(read(Int32Array, record, 5)).toEqual([thread, 2, 0, label, 0]);
    expect(read(Float64Array, record + 24, 6)).toEqual([24, 2, 3, 20, 2, 2]);
  }
  expect(read(Uint16Array, 128 + 56 * n + 72, 2)).toEqual([0xe9, 0x21]);
});
