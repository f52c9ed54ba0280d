// The entry points take a short cut for plain calls, which `withBackend` and so the conformance suite never do.
import { loadBackend as napi } from '@arrayborrow/backend-napi';
import { loadBackend as ts } from '@arrayborrow/backend-ts';
import { loadBackend as wasm } from '@arrayborrow/backend-wasm';
import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { BACKENDS } from '../support/backends.js';

const LOAD = { ts, wasm, napi };
const BYTES = 512;

const placement = fc.record({
  buffer: fc.integer({ min: 0, max: 3 }),
  offset: fc.constantFrom(0, 8, 64, 128, 129, 256),
  step: fc.constantFrom(1, 1, 1, 1, 2, -1, 0),
  odd: fc.constantFrom(...Array(20).fill(''), 'dtype', 'shape', 'readonly', 'swapped'),
});

const calls = fc.record({
  kernel: fc.constantFrom('add', 'subtract', 'multiply', 'divide'),
  dtype: fc.constantFrom('i1', 'u1', 'i2', 'u2', 'i4', 'u4', 'i8', 'u8', 'f4', 'f8', 'f2'),
  shape: fc.constantFrom([], [0], [1], [5], [2, 3]),
  operands: fc.tuple(placement, placement, placement),
  other: placement,
  meanwhile: fc.constantFrom('', '', 'lease', 'lease', 'readonly', 'readwrite', 'freeze', 'detach'),
  fill: fc.integer(),
});

/** All that a user can see of one call. */
function outcome(api, { kernel, dtype, shape, operands, other, meanwhile, fill }, observe) {
  // Bytes below 0x70 make no NaN, whose bits are not specified.
  const buffers = [0, 1, 2, 3].map(
    (k) =>
      Uint8Array.from({ length: BYTES }, (_, i) => (Math.imul(fill + k, i + 1) >>> 9) % 0x70)
        .buffer,
  );
  const viewAt = ({ buffer, offset, step, odd }) => {
    const type = api.dtype(odd === 'dtype' ? 'u2' : odd === 'swapped' ? `>${dtype}` : dtype);
    const lengths = odd === 'shape' ? [3] : shape;
    const byteStrides = lengths.map((_, axis) => step * type.itemsize * (lengths[axis + 1] ?? 1));
    const made = api.view(buffers[buffer], {
      dtype: type,
      shape: lengths,
      byteStrides,
      byteOffset: 64 + offset,
    });
    return odd === 'readonly' ? made.asReadonly() : made;
  };
  const views = operands.map(viewAt);
  // The short cut is for operands that a kernel has seen before, with an output known not to overlap itself.
  for (const each of views) {
    try {
      api.sum(each);
      each.tryReadwrite().release();
    } catch {}
  }
  const bystander = viewAt({ ...other, step: 1, odd: '' });
  if (meanwhile === 'freeze') bystander.readwrite().freeze();
  if (meanwhile === 'detach') structuredClone(0, { transfer: [buffers[other.buffer]] });
  const held = bystander[meanwhile]?.({ label: 'bystander' });
  let result: unknown;
  try {
    result = observe(views[2], () => api[kernel](...views)) === views[2];
  } catch (error) {
    result = [error.code, error.message];
  }
  const stale = held?.stale;
  held?.release();
  const bytes = buffers.map((buffer) =>
    buffer.byteLength ? Buffer.from(buffer).toString('hex') : '',
  );
  return { result, stale, bytes, live: buffers.flatMap((buffer) => api.liveBorrows(buffer)) };
}

test.each(BACKENDS)('on %s the short cut does what the ordinary path does', (name, api) => {
  const ordinary = api.withBackend(LOAD[name]());
  let shortCuts = 0;
  /** Only the short cut succeeds without entering a claim. */
  const counting = (out, call) => {
    const { book } = out.layout.memory.allocation;
    const spies = ['acquire', 'acquireAlone'].map((method) => vi.spyOn(book, method));
    const result = call();
    if (spies.every((spy) => spy.mock.calls.length === 0)) shortCuts++;
    return result;
  };
  const same = fc.property(calls, (call) => {
    expect(outcome(api, call, counting)).toEqual(outcome(ordinary, call, (_, run) => run()));
  });
  fc.assert(same, { seed: 1, numRuns: 1500 });
  expect(shortCuts).toBeGreaterThan(300);
});
