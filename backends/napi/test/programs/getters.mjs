// Takes a buffer away from inside a kernel call, at each moment when JavaScript can run.
import assert from 'node:assert/strict';
import { DONE, INVALID, OUT_OF_BOUNDS } from '@arrayborrow/contract';
import { loadKernels } from '../../dist/index.js';
import { detach, filled, scalar } from './operands.mjs';

const kernels = loadKernels();
const calls = [
  (x, y) => kernels.binary(0, x, y, x),
  (x, y) => kernels.copy(y, x),
  (x, y) => kernels.dot(x, y, scalar()),
];

for (const bytes of [128, 1 << 18]) {
  for (const takeAway of [detach, (buffer) => buffer.resize(8)]) {
    for (const call of calls) {
      for (let moment = 1, reads = 1; moment <= reads; moment++) {
        const x = filled(new ArrayBuffer(bytes, { maxByteLength: bytes }), 1);
        reads = 0;
        const get = (target, key) => {
          if (++reads === moment) takeAway(x.data.buffer);
          return target[key];
        };
        const status = call(x, new Proxy(filled(new ArrayBuffer(bytes), 2), { get }));
        assert.equal(status, reads < moment ? DONE : OUT_OF_BOUNDS);
      }
    }
  }
}

const x = filled(new ArrayBuffer(128), 1);
const coerced = { valueOf: () => process.abort() };
assert.equal(kernels.binary(coerced, x, x, x), INVALID);
assert.equal(kernels.reduce(0, x, coerced, scalar()), INVALID);
for (const key of ['type', 'itemsize', 'byteOffset', 'data']) {
  assert.equal(kernels.binary(0, { ...x, [key]: coerced }, x, x), INVALID);
}
for (const key of ['shape', 'byteStrides']) {
  const odd = { ...x, [key]: [coerced] };
  assert.equal(kernels.binary(0, odd, odd, odd), INVALID);
}
