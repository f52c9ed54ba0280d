// Calls the addon's own entry points with bad numbers and bad arguments.
import assert from 'node:assert/strict';
import { DONE, INVALID, OUT_OF_BOUNDS } from '@arrayborrow/contract';
import { CALL_LENGTH } from '@arrayborrow/contract/packed';
import { loadAddon } from '../../dist/addon/node.js';
import { detach } from './operands.mjs';

const { kernelRunner, runKernelInBackground, setThreads } = loadAddon();
const numbers = new Float64Array(new SharedArrayBuffer(CALL_LENGTH * 8));
const words = new Uint32Array(numbers.buffer);
const packed = new DataView(numbers.buffer);
const [runKernel, runFlat] = [false, true].map((flat) => kernelRunner(packed, flat));

let state = 1;
function below(limit) {
  state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
  return (state >>> 8) % limit;
}
const pick = (choices) => choices[below(choices.length)];

const MARGIN = 512;
const SIZE = 1024;
const guarded = [ArrayBuffer, SharedArrayBuffer].map((Kind) =>
  new Uint8Array(new Kind(2 * MARGIN + SIZE)).fill(7),
);
const [plain, shared] = guarded.map(({ buffer }) => new DataView(buffer, MARGIN, SIZE));
const detached = new DataView(new ArrayBuffer(SIZE));
detach(detached.buffer);
// Shrinking unmaps the pages, so an addon that trusted an old length would crash here.
const resizable = new ArrayBuffer(1 << 16, { maxByteLength: 1 << 16 });
const gone = [detached, new DataView(resizable), new DataView(resizable, 1 << 15, SIZE)];
resizable.resize(0);
const touchy = new Proxy({}, { get: () => process.abort(), has: () => process.abort() });
const junk = [
  undefined,
  null,
  8,
  8n,
  'x',
  Symbol(),
  touchy,
  new ArrayBuffer(8),
  new Uint8Array(8),
  () => {},
];
const hostile = [-1, 0, 1, 2, 9, 13, 65, -8, 0.5, 1000, 1024, 2 ** 32 - 1, 2 ** 53 - 1, NaN, 1 / 0];

function writeCall() {
  const [kernel, type] = [below(4), pick([0, 4, 6, 8, 9])];
  const size = [1, 1, 2, 2, 4, 4, 8, 8, 4, 8][type];
  const shape = Array.from({ length: below(3) }, () => pick([0, 1, 3, 9]));
  const operand = (shape) => {
    const strides = shape.map(() => pick([0, size, -size, 3, 40]));
    return [type, below(2), pick([0, 1, 400, SIZE - size]), size, shape.length, shape, strides];
  };
  const operands = [operand(kernel < 2 ? shape : []), operand(shape), operand(shape)];
  const call = [kernel, below([4, 1, 3, 1][kernel]), -1, operands].flat(3);
  for (let changes = below(3); changes > 0; changes--) call[below(call.length)] = pick(hostile);
  numbers.set(call);
  return call.length;
}

function writeFlatCall() {
  const offset = () => pick([0, 1, 400, SIZE - 8]);
  words.set([below(4), below(10), below(140), offset(), offset(), offset(), below(8)]);
  if (below(3) === 0) words[below(7)] = pick(hostile);
}

const seen = new Map([DONE, INVALID, OUT_OF_BOUNDS, null].map((status) => [status, 0]));
for (let round = 0; round < 12_000; round++) {
  const usual = round % 20 === 0 ? [shared] : [plain, shared];
  const views = [0, 1, 2].map(() => pick(below(12) > 0 ? usual : pick([gone, junk])));
  let status;
  if (round % 20 === 0) {
    writeCall();
    status = await runKernelInBackground(packed, ...views);
    assert.equal(
      status === null,
      views.some((view) => view !== shared),
    );
  } else if (round % 3 === 0) {
    writeFlatCall();
    status = runFlat(...views);
  } else {
    const length = writeCall();
    status = runKernel(...views, below(10) > 0 ? length : pick([...hostile, undefined, null, 'x']));
  }
  assert.ok(seen.has(status), `status ${status}`);
  seen.set(status, seen.get(status) + 1);
}
for (const [status, count] of seen) assert.ok(count > 50, `status ${status} came ${count} times`);
for (const bytes of guarded) {
  const margins = [...bytes.subarray(0, MARGIN), ...bytes.subarray(-MARGIN)];
  assert.deepEqual(new Set(margins), new Set([7]));
}

// Node refuses a length that is no number. A runtime that coerces it must find the buffer gone.
const victim = new DataView(new ArrayBuffer(1 << 16, { maxByteLength: 1 << 16 }));
const shrinking = { valueOf: () => victim.buffer.resize(0) ?? CALL_LENGTH };
numbers.set([1, 0, -1, 9, 0, 0, 8, 1, 8192, 8, 9, 0, 0, 8, 0]);
assert.notEqual(runKernel(victim, plain, plain, shrinking), DONE);

assert.equal(runKernel(), INVALID);
assert.equal(runFlat(), INVALID);
const unaligned = new DataView(new SharedArrayBuffer(CALL_LENGTH * 16), 1);
const detachable = new DataView(new ArrayBuffer(CALL_LENGTH * 8));
for (const bad of [...junk, ...gone, shared, unaligned, detachable]) {
  assert.throws(() => kernelRunner(bad, false), /SharedArrayBuffer/);
  assert.equal(runKernelInBackground(bad, shared, shared, shared), null);
}
assert.equal(await runKernelInBackground(packed, plain, shared, shared), null);
for (const count of hostile) assert.ok(setThreads(count) >= 1);

// A kernel may overwrite the very numbers that describe it.
const everything = [9, 0, 0, 8, 2, 20, 20, 160, 8];
numbers.set([1, 0, -1, ...everything, 9, 0, 0, 8, 0]);
const huge = new DataView(Float64Array.of(2 ** 40).buffer);
assert.equal(runKernel(packed, huge, huge, CALL_LENGTH), DONE);
assert.deepEqual([numbers[0], numbers[399], numbers[400]], [2 ** 40, 2 ** 40, 0]);
