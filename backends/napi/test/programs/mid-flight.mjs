// Transfers, shrinks or drops buffers while asynchronous kernels use them.
import assert from 'node:assert/strict';
import { ALL_AXES, DONE, OUT_OF_BOUNDS } from '@arrayborrow/contract';
import { loadKernels } from '../../dist/index.js';
import { detach, filled, nextTask, scalar } from './operands.mjs';

const kernels = loadKernels();
const BYTES = 6 << 20;
const resizable = (value) => filled(new ArrayBuffer(BYTES, { maxByteLength: BYTES }), value);
const distinct = ({ data }) =>
  new Set(new Float64Array(data.buffer).filter((_, i) => i % 512 === 0));

// Three blocks need at least four turns of the loop, so all of these come before the end.
for (const turns of [0, 1, 2]) {
  for (const takeAway of [detach, (buffer) => buffer.resize(4096)]) {
    for (const victim of [0, 2]) {
      const operands = [resizable(1), resizable(2), resizable(-1)];
      const total = scalar(-1);
      const pending = [
        kernels.binaryAsync(0, ...operands),
        kernels.reduceAsync(0, operands[victim], ALL_AXES, total),
      ];
      for (let turn = 0; turn < turns; turn++) await nextTask();
      takeAway(operands[victim].data.buffer);
      assert.deepEqual(await Promise.all(pending), [OUT_OF_BOUNDS, OUT_OF_BOUNDS]);
      assert.equal(total.data.getFloat64(0, true), -1);
      if (victim === 0)
        for (const value of distinct(operands[2])) assert.ok([-1, 3].includes(value));
    }
  }
}

for (const Kind of [ArrayBuffer, SharedArrayBuffer]) {
  const total = scalar();
  let status;
  kernels
    .dotAsync(filled(new Kind(BYTES), 2), filled(new Kind(BYTES), 3), total)
    .then((result) => (status = result));
  while (status === undefined) {
    globalThis.gc();
    await nextTask();
  }
  assert.deepEqual([status, total.data.getFloat64(0, true)], [DONE, (BYTES / 8) * 6]);
}

// Growing detaches the old buffer of a WebAssembly memory, and `data` then gives the new one.
const memory = new WebAssembly.Memory({ initial: BYTES / 65536 });
const moving = Object.defineProperty(filled(memory.buffer, 1), 'data', {
  get: () => new DataView(memory.buffer),
});
const pending = kernels.binaryAsync(0, moving, scalar(1), moving);
for (let turn = 0; turn < 3; turn++) await nextTask().then(() => memory.grow(1));
assert.equal(await pending, DONE);
assert.ok(new Float64Array(memory.buffer, 0, BYTES / 8).every((value) => value === 2));
