import { wasmHeap } from '@arrayborrow/core/heap';
import { describe, expect, test } from 'vitest';
import { BACKENDS } from '../support/backends.js';
import { codeOf, errorOf } from '../support/errors.js';
import { MODULES, ourModule } from './modules.js';
import { addressOf, valuesOf } from './support.js';

const HEAPS = [
  ...MODULES,
  ['our own heap', async () => ({ heap: wasmHeap({ byteLength: 8 << 20 }) })],
] as const;

const DETACHED = 'ERR_BUFFER_DETACHED';

describe.each(HEAPS)('in %s', (_, make) => {
  test('every view of freed bytes throws for good, though the address is reused', async () => {
    const { heap, grow } = await make();
    const x = heap.array([1, 2, 3, 4]);
    const at = addressOf(heap, x);
    const others = [
      x.slice('::-1'),
      x.slice('0:0'),
      x.reinterpret('uint8').asReadonly(),
      heap.view(at, { shape: [32] }),
      heap.view(at + 8, { dtype: 'float64', shape: [1] }),
    ];
    const lease = x.lease();
    const released = x.readonly();
    released.release();
    heap.free(x);
    const next = heap.zeros(4);
    expect([addressOf(heap, next), valuesOf(next)]).toEqual([at, [0, 0, 0, 0]]);
    for (const _ of ['before growth', 'after']) {
      for (const view of [x, ...others, x.reshape(2, 2), ...x.chunks(0, 2)]) {
        for (const method of ['readonly', 'readwrite', 'tryReadonly', 'lease', 'values']) {
          expect(codeOf(() => view[method]())).toBe(DETACHED);
        }
      }
      expect(errorOf(() => lease.get(0))).toMatchObject({
        code: DETACHED,
        message: expect.stringContaining('freed'),
      });
      expect(codeOf(() => released.get(0))).toBe('ERR_GUARD_RELEASED');
      await expect(x.acquire('readonly')).rejects.toMatchObject({ code: DETACHED });
      grow?.();
    }
    // None of these may free the new allocation.
    for (const view of [x, ...others]) heap.free(view);
    x[Symbol.dispose]();
    expect(addressOf(heap, heap.zeros(4))).not.toBe(at);
    expect(valuesOf(next)).toEqual([0, 0, 0, 0]);
  });

  test('a borrow of any byte refuses free, and a borrow of a neighbour does not', async () => {
    const { heap } = await make();
    const [x, neighbour] = [heap.array([1, 2]), heap.zeros(2)];
    const next = neighbour.readwrite();
    const lease = x.lease();
    const guard = x.reinterpret('uint8').slice(-1).readonly({ label: 'last' });
    for (const free of [() => heap.free(x), x[Symbol.dispose]]) {
      expect(errorOf(free)).toMatchObject({ code: 'ERR_BORROW_CONFLICT', held: { label: 'last' } });
    }
    expect([guard.get(), lease.stale]).toEqual([0x40, false]);
    guard.release();
    x[Symbol.dispose]();
    expect([codeOf(() => x.readonly()), next.get(0)]).toEqual([DETACHED, 0]);
    next.release();
  });

  test('only the whole of an allocation can be freed', async () => {
    const { heap } = await make();
    const x = heap.zeros([2, 2]);
    const inner = heap.view(addressOf(heap, x) + 8, { shape: [24] });
    for (const part of [x.slice(0), x.slice(1), x.slice(':', 1), inner]) {
      expect(codeOf(() => heap.free(part))).toBe('ERR_LAYOUT');
    }
    expect([x.transpose()[Symbol.dispose], inner[Symbol.dispose]]).toEqual([undefined, undefined]);
    heap.free(x.transpose());
    expect(codeOf(() => inner.readonly())).toBe(DETACHED);
  });

  test('an empty view has an address of its own, and is freed like any other', async () => {
    const { heap } = await make();
    const [a, b] = [heap.zeros([0, 3]), heap.array([])];
    expect(addressOf(heap, a)).not.toBe(addressOf(heap, b));
    heap.free(a);
    expect([codeOf(() => a.readonly()), valuesOf(b)]).toEqual([DETACHED, []]);
  });

  test('frozen bytes cannot be freed', async () => {
    const { heap } = await make();
    const x = heap.array([5]);
    const frozen = x.readwrite().freeze();
    expect([codeOf(() => heap.free(x)), valuesOf(frozen)]).toEqual(['ERR_NOT_WRITEABLE', [5]]);
  });

  describe.each(BACKENDS)('on %s', (_, api) => {
    test('free is refused during an async kernel, and kernels refuse a freed view', async () => {
      const { heap } = await make();
      const n = 200_000;
      const [x, out] = [heap.array(api.arange(n)), heap.zeros(n)];
      const pending = api.addAsync(x, x, out);
      for (const view of [x, out])
        expect(codeOf(() => heap.free(view))).toBe('ERR_BORROW_CONFLICT');
      await pending;
      api.add(x, x, out);
      heap.free(x);
      heap.zeros(n);
      for (const use of [() => api.add(x, x, out), () => api.sum(x), () => api.array(x)]) {
        expect(codeOf(use)).toBe(DETACHED);
      }
      await expect(api.copyAsync(out, x)).rejects.toMatchObject({ code: DETACHED });
      expect([api.sum(out), api.liveBorrows(out)]).toEqual([n * (n - 1), []]);
    });

    test('a group that waits for something else learns of the free', async () => {
      const { heap } = await make();
      const [x, other] = [heap.zeros(1), api.zeros(1)];
      const held = other.readwrite();
      const waiting = api.acquireAll({ read: { other, x } });
      heap.free(x);
      await expect(waiting).rejects.toMatchObject({ code: DETACHED });
      held.release();
    });
  });
});

describe.each(MODULES)('what %s allocated', (_, make) => {
  test('is freed once, as far as any of its views reaches', async () => {
    const { heap, source, malloc } = await make();
    const at = malloc(64);
    const head = heap.view(at, { shape: [8] });
    const whole = wasmHeap(source).view(at, { dtype: 'float64', shape: [8] });
    const tail = heap.view(at + 56, { shape: [8] });
    const guard = tail.readonly();
    expect(codeOf(() => heap.free(head))).toBe('ERR_BORROW_CONFLICT');
    guard.release();
    heap.free(head);
    for (const view of [head, whole, tail]) expect(codeOf(() => view.readonly())).toBe(DETACHED);
    expect(malloc(64)).toBe(at);
    heap.free(whole);
    expect(malloc(64)).not.toBe(at);
  });

  test('a view that runs past an allocation does not keep the next from being freed', async () => {
    const { heap } = await make();
    const [low, high] = [heap.zeros(2), heap.zeros(2)].sort((a, b) => a.byteOffset - b.byteOffset);
    const overrun = heap.view(low.byteOffset, { byteLength: high.byteOffset + 8 - low.byteOffset });
    heap.free(high);
    expect([codeOf(() => overrun.readonly()), valuesOf(low)]).toEqual([DETACHED, [0, 0]]);
  });

  test('loses its views when the module frees it and the heap is given the address', async () => {
    const { heap, malloc, free } = await make();
    const at = malloc(64);
    const stale = heap.view(at, { shape: [64] });
    free(at);
    const next = heap.zeros(8);
    expect([addressOf(heap, next), codeOf(() => stale.readonly())]).toEqual([at, DETACHED]);
    heap.free(stale);
    expect(valuesOf(next.slice(0))).toBe(0);
  });
});

test('a worker that holds a borrow through a shared view refuses free', () => {
  const [, api] = BACKENDS[0];
  const module = ourModule(true);
  for (const memory of [module.memory, () => new Uint8Array(module.memory.buffer)]) {
    const heap = wasmHeap({ ...module, memory });
    const x = heap.array([1, 2]);
    const guard = api.attach(structuredClone(api.share(x))).readonly();
    expect([guard.toArray(), codeOf(() => heap.free(x))]).toEqual([[1, 2], 'ERR_BORROW_CONFLICT']);
    guard.release();
    heap.free(x);
    expect(codeOf(() => api.share(x))).toBe(DETACHED);
  }
  expect(module.live.value).toBe(0);
});
