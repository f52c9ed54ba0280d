import { wasmHeap } from '@arrayborrow/core/heap';
import { toNpy } from '@arrayborrow/core/npy';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { FreeList } from '../../src/heap/free-list.js';
import { BACKENDS } from '../support/backends.js';
import { runModule } from '../support/child.js';
import { codeOf, errorOf } from '../support/errors.js';
import { addressOf, valuesOf } from './support.js';

/** Seeded numbers from 0 up to 1, by the generator of Park and Miller. */
function randomFrom(seed: number) {
  let state = seed;
  return () => {
    state = (state * 48_271) % 0x7fffffff;
    return state / 0x7fffffff;
  };
}

describe('the allocator', () => {
  test('takes from a shortest gap that fits, as a map of every byte says', () => {
    const steps = fc.array(fc.tuple(fc.boolean(), fc.integer({ min: 1, max: 20 })), {
      size: 'max',
      maxLength: 80,
    });
    const property = fc.property(steps, (steps) => {
      const list = new FreeList(100, 64);
      const map = Array(64).fill('.');
      const taken = [];
      for (const [frees, length] of steps) {
        if (frees && taken.length > 0) {
          const [[piece, start, size]] = taken.splice(length % taken.length, 1);
          list.giveBack(piece);
          map.fill('.', start, start + size);
          continue;
        }
        const gaps = [...map.join('').matchAll(/\.+/g)].filter(([gap]) => gap.length >= length);
        const shortest = Math.min(...gaps.map(([gap]) => gap.length));
        const best = gaps
          .filter(([gap]) => gap.length === shortest)
          .map(({ index }) => 100 + index);
        const piece = list.take(length);
        const pointer = piece?.start;
        expect(best.length > 0 ? best : [undefined]).toContain(pointer);
        if (pointer === undefined) continue;
        taken.push([piece, pointer - 100, length]);
        map.fill('#', pointer - 100, pointer - 100 + length);
      }
    });
    fc.assert(property, { seed: 15, numRuns: 200 });
  });

  test('a million allocations and frees do not exhaust a range that stays half empty', () => {
    const capacity = 2 ** 20;
    const list = new FreeList(16, capacity);
    const random = randomFrom(15);
    const live = [];
    let used = 0;
    for (let step = 0; step < 1e6; step++) {
      // From 16 bytes to a sixteenth of the range, with each order of magnitude as likely.
      const length = 16 * Math.floor(2 ** (12 * random()));
      if (used + length <= capacity / 2) {
        const piece = list.take(length);
        if (!piece) throw new Error(`No room for ${length} bytes at step ${step}.`);
        live.push([piece, length]);
        used += length;
      } else {
        const [[piece, size]] = live.splice(Math.floor(random() * live.length), 1);
        list.giveBack(piece);
        used -= size;
      }
    }
    for (const [piece] of live) list.giveBack(piece);
    expect(list.take(capacity).start).toBe(16);
  });
});

describe('our own heap', () => {
  test('holds exactly its byteLength, and merges what is freed', () => {
    const heap = wasmHeap({ byteLength: 96 });
    const thirds = [0, 1, 2].map(() => heap.zeros(4));
    expect(codeOf(() => heap.zeros(1))).toBe('ERR_LIMIT');
    heap.free(thirds[0]);
    heap.free(thirds[2]);
    expect(errorOf(() => heap.zeros(5)).message).toMatch(/64 of its 96 bytes.*32 in one piece/);
    heap.free(thirds[1]);
    expect(valuesOf(heap.zeros(12))).toEqual(Array(12).fill(0));
    expect(codeOf(() => wasmHeap({ byteLength: 2 ** 31 }))).toBe('ERR_LIMIT');
  });

  test('views only what it allocated', () => {
    const heap = wasmHeap({ byteLength: 96 });
    const at = addressOf(heap, heap.array([1, 2]));
    expect(valuesOf(heap.view(at + 8, { dtype: 'float64', shape: [] }))).toBe(2);
    for (const pointer of [8, at + 9, at + 16]) {
      expect(codeOf(() => heap.view(pointer, { shape: [8] }))).toBe('ERR_LAYOUT');
    }
  });

  test('works without WebAssembly', () => {
    const { result } = runModule(`
      delete globalThis.WebAssembly;
      const { sum } = await import('@arrayborrow/core/ts');
      const { wasmHeap } = await import('@arrayborrow/core/heap');
      console.log(sum(wasmHeap({ byteLength: 16 }).array([1, 2])));`);
    expect(result).toBe(3);
  });

  test('alone frees what was collected, once no view or borrow of it is left', () => {
    const { result } = runModule(
      `
      import { borrow, view } from '@arrayborrow/core';
      import { wasmHeap } from '@arrayborrow/core/heap';
      const collect = async () => {
        for (let i = 0; i < 4; i++) {
          await new Promise((resolve) => setTimeout(resolve));
          gc();
        }
      };
      const heap = wasmHeap({ byteLength: 64 });
      const room = () => {
        const taken = [];
        try { for (;;) taken.push(heap.zeros(2)); } catch {}
        for (const each of taken) heap.free(each);
        return taken.length;
      };
      let frees = 0;
      const memory = new WebAssembly.Memory({ initial: 1 });
      const foreign = wasmHeap({ memory, malloc: () => 8, free: () => frees++ });
      const kept = {};
      (() => {
        foreign.zeros(1);
        heap.zeros(2);
        kept.derived = heap.array([1, 2]).slice(1);
        kept.pointed = borrow({ read: { x: heap.zeros(2) } }, ({ x }) => heap.view(heap.pointer(x), { shape: [1] }));
        kept.bare = view(borrow({ read: { x: heap.zeros(2) } }, ({ x }) => x.typedArray())).readonly();
      })();
      const rooms = [room()];
      for (const drop of [() => {}, () => delete kept.derived, () => delete kept.pointed, () => kept.bare.release()]) {
        drop();
        await collect();
        rooms.push(room());
      }
      console.log(JSON.stringify([rooms, frees, typeof foreign]));`,
      { flags: ['--expose-gc'] },
    );
    expect(result).toEqual([[0, 1, 2, 3, 4], 0, 'object']);
  });
});

describe('the wasm kernels in our own heap', () => {
  const [[, ts], [, wasm]] = BACKENDS;
  const heap = wasmHeap({ byteLength: 16 << 20 });
  const bytesOf = (result) =>
    typeof result === 'object' ? Buffer.from(toNpy(result)).toString('latin1') : result;

  const LAYOUTS = [
    (x) => x,
    (x) => x.slice('::-1', '::-1'),
    (x) => x.reshape(x.shape.toReversed()).transpose(),
  ];
  const KERNELS = {
    add: (x, y, out) => [x, y, out],
    divide: (x, _, out) => [x, 3, out],
    multiply: (x, y) => [x, y.slice(0)],
    addAssign: (x, y) => [x, y],
    copy: (x, _, out) => [x, out],
    fill: (x) => [x.slice('::2'), 5],
    sum: (x) => [x],
    min: (x) => [x, { axis: 0 }],
    max: (x) => [x, { axis: 1 }],
    dot: (x, y) => [x.slice(0), y.slice(-1)],
  };

  test('give the bits of the ts backend, wherever each operand lies', async () => {
    const other = wasmHeap({ byteLength: 8 << 20 });
    const operand = fc.tuple(
      fc.constantFrom(heap, heap, heap, other, wasm),
      fc.constantFrom(...LAYOUTS),
    );
    const property = fc.asyncProperty(
      fc.constantFrom(...Object.keys(KERNELS)),
      fc.constantFrom('', 'Async'),
      fc.constantFrom('float64', 'float32', '>f8', 'int16'),
      fc.constantFrom([1, 1], [3, 17], [40, 33], [2, 1025], [3, 50_001]),
      fc.tuple(operand, operand, operand),
      async (name, suffix, dtype, shape, operands) => {
        const random = randomFrom(shape[1]);
        const [expected, actual, homes] = [[], [], []];
        for (const [home, lay] of operands) {
          const values = new Float64Array(shape[0] * shape[1]).map(() => 999 * random() - 300);
          const original = ts.zeros(shape, { dtype });
          ts.copy(ts.view(values, { shape }), original);
          const placed = home.array(original, { dtype });
          expected.push(lay(original));
          actual.push(lay(placed));
          homes.push(() => home.free?.(placed));
        }
        const wanted = [ts[name](...KERNELS[name](...expected)), ...expected].map(bytesOf);
        const result = await wasm[name + suffix](...KERNELS[name](...actual));
        expect([result, ...actual].map((each, at) => bytesOf(each) === wanted[at])).not.toContain(
          false,
        );
        for (const free of homes) free();
      },
    );
    await fc.assert(property, { seed: 15, numRuns: 150 });
  });

  test('never detach an array that a guard handed out', () => {
    const x = heap.zeros([1024, 1024]);
    const guard = x.readonly();
    const data = guard.typedArray();
    for (const axis of [undefined, 0, 1]) wasm.sum(x.reinterpret('>f8').transpose(), { axis });
    wasm.dot(x.reshape(-1).slice('::2'), x.reshape(-1).slice('::-2'));
    expect(data.length).toBe(2 ** 20);
    guard.release();
    heap.free(x);
  });
});
