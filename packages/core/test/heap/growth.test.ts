import { describe, expect, test } from 'vitest';
import { BACKENDS } from '../support/backends.js';
import { codeOf, errorOf } from '../support/errors.js';
import { MODULES } from './modules.js';
import { addressOf, valuesOf } from './support.js';

describe.each(MODULES)('when the heap of %s grows', (_, make) => {
  test('views, guards, leases and iterators survive', async () => {
    const { heap, grow, bytes } = await make();
    const x = heap.array([1, 2, 3, 4], { dtype: 'int32' });
    const guard = x.slice(':2').readwrite();
    const lease = x.slice(2).lease();
    const values = x.slice('2:').values();
    const address = heap.pointer(guard);
    guard.typedArray();
    expect(values.next().value).toBe(3);
    grow();
    guard.set(0, 10);
    guard.typedArray()[1] = 20;
    expect([guard.get(1), lease.get(), [...values]]).toEqual([20, 3, [4]]);
    expect([...new Int32Array(bytes().buffer, address, 4)]).toEqual([10, 20, 3, 4]);
    expect([heap.pointer(guard), x.tryReadonly()]).toEqual([address, undefined]);
    guard.release();
    grow();
    expect(valuesOf(x.slice('::-2'))).toEqual([4, 20]);
  });

  test('it can copy a bare array of the same heap, although allocating detaches that', async () => {
    const { heap, bytes } = await make();
    const before = bytes().length;
    bytes()[before - 1] = 77;
    const copy = heap.array(bytes(), { dtype: 'uint8' });
    expect([copy.size, valuesOf(copy.slice(-1))]).toEqual([before, 77]);
  });

  describe.each(BACKENDS)('on %s', (_, api) => {
    test('a bare array of the heap conflicts with its views, before and after', async () => {
      const { heap, grow, bytes } = await make();
      const x = heap.zeros(4);
      const at = addressOf(heap, x);
      const early = api.view(bytes().subarray(at + 31, at + 32)).readonly({ label: 'bare' });
      expect(x.tryReadwrite()).toBeUndefined();
      grow();
      expect(errorOf(() => heap.free(x)).held.label).toBe('bare');
      early.release();
      const guard = x.readwrite();
      grow();
      const touch = (from) =>
        api.borrow({ read: { bare: bytes().subarray(from, at + 33) } }, () => 1);
      expect([codeOf(() => touch(at + 31)), touch(at + 32)]).toEqual(['ERR_BORROW_CONFLICT', 1]);
      guard.release();
    });

    test('a kernel in flight finishes, and a later one uses the new buffer', async () => {
      const { heap, grow } = await make();
      const n = 300_000;
      const [x, out] = [heap.array(api.arange(n)), heap.zeros(n)];
      const pending = api.addAsync(x, x, out);
      await new Promise((resolve) => setImmediate(resolve));
      grow();
      await pending;
      expect(api.sum(out)).toBe(n * (n - 1));
      grow();
      api.subtract(x, x, out);
      expect(api.max(out)).toBe(0);
    });
  });
});

test('the error for a buffer that was lost to growth points to wasmHeap', async () => {
  const { bytes, grow } = await MODULES[0][1]();
  const bare = BACKENDS[0][1].view(bytes());
  grow();
  expect(errorOf(() => bare.readonly()).message).toContain('wasmHeap');
});
