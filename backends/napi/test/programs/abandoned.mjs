// Starts jobs whose buffers nothing in JavaScript refers to, and collects garbage under them.
import assert from 'node:assert/strict';
import { ALL_AXES, DONE } from '@arrayborrow/contract';
import { CALL_LENGTH, packCall } from '@arrayborrow/contract/packed';
import { loadAddon } from '../../dist/addon/node.js';
import { filled } from './operands.mjs';

const numbers = new Float64Array(new SharedArrayBuffer(CALL_LENGTH * 8));

function start() {
  // One row, read many times, keeps a thread busy for long without much memory.
  const row = filled(new SharedArrayBuffer(1 << 20), 1);
  const x = { ...row, shape: [40, ...row.shape], byteStrides: [0, 8] };
  const out = { ...filled(new SharedArrayBuffer(8), 0), shape: [], byteStrides: [] };
  packCall(numbers, 2, 0, ALL_AXES, x, x, out);
  const packed = new DataView(numbers.buffer);
  const pending = loadAddon().runKernelInBackground(packed, out.data, x.data, x.data);
  return { pending, out, input: new WeakRef(x.data) };
}

const jobs = Array.from({ length: 12 }, start);
// A WeakRef holds its target until the promise jobs of this task are over.
await new Promise((resolve) => setImmediate(resolve));
globalThis.gc();
for (const { pending, out } of jobs) {
  assert.deepEqual([await pending, out.data.getFloat64(0, true)], [DONE, 40 << 17]);
}
await new Promise((resolve) => setImmediate(resolve));
globalThis.gc();
assert.ok(
  jobs.every(({ input }) => input.deref() === undefined),
  'a finished job kept its input',
);
