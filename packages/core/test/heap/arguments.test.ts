import { arange, borrow, liveBorrows, record, transfer, view, zeros } from '@arrayborrow/core';
import { wasmHeap } from '@arrayborrow/core/heap';
import { INTENT_RELATIVE_COLORIMETRIC, instantiate, TYPE_Lab_DBL, TYPE_RGB_8 } from 'lcms-wasm';
import { describe, expect, test } from 'vitest';
import { codeOf, errorOf } from '../support/errors.js';
import { ourModule } from './modules.js';
import { addressOf, valuesOf } from './support.js';

test('Little CMS converts colours through pointers', async () => {
  const lcms = await instantiate();
  const heap = wasmHeap(lcms);
  const [from, to] = [lcms._cmsCreate_sRGBProfile(), lcms._cmsCreateLab4Profile(0)];
  const intent = INTENT_RELATIVE_COLORIMETRIC;
  const transform = lcms._cmsCreateTransform(from, TYPE_RGB_8, to, TYPE_Lab_DBL, intent, 0);
  const rgb = heap.array([255, 255, 255, 255, 0, 0], { dtype: 'uint8' });
  const lab = heap.zeros([2, 3]);
  borrow({ read: { rgb }, write: { lab } }, ({ rgb, lab }) =>
    lcms._cmsDoTransform(transform, heap.pointer(rgb), heap.pointer(lab), 2),
  );
  // White and red in CIELAB under D50, as CSS Color 4 gives them.
  expect(valuesOf(lab).flat()).toEqual(
    [100, 0, 0, 54.29, 80.8, 69.89].map((x) => expect.closeTo(x, 1)),
  );
  expect(codeOf(() => heap.zeros(2 ** 32 - 1, { dtype: 'uint8' }))).toBe('ERR_LIMIT');
});

describe('allocating', () => {
  test('zeros clears what malloc left, in either order and for any dtype', () => {
    const heap = wasmHeap(ourModule());
    const columns = heap.zeros([2, 3], { dtype: 'int16', order: 'F' });
    expect([columns.byteStrides, valuesOf(columns).flat()]).toEqual([[2, 4], Array(6).fill(0)]);
    const points = heap.zeros([], { dtype: record({ x: 'float32', id: 'uint8' }) });
    expect(valuesOf(points)).toEqual({ x: 0, id: 0 });
  });

  test('array copies nested values, strided views and guards', () => {
    const heap = wasmHeap(ourModule());
    const grid = arange(6).reshape(2, 3);
    const guard = grid.slice(':', '::-2').readwrite();
    const expected = [
      [2, 0],
      [5, 3],
    ];
    for (const source of [expected, guard]) {
      for (const dtype of ['float64', 'uint8']) {
        const copy = heap.array(source, { dtype, order: 'F' });
        expect([valuesOf(copy), copy.byteStrides[0]]).toEqual([expected, copy.dtype.itemsize]);
      }
    }
    expect(codeOf(() => heap.array(grid))).toBe('ERR_BORROW_CONFLICT');
    guard.release();
    expect(valuesOf(heap.array(Float32Array.of(1, 2), { dtype: 'float32' }))).toEqual([1, 2]);
  });

  test.each([
    ['ERR_LIMIT', (heap) => heap.zeros(2 ** 26)],
    ['ERR_LIMIT', (heap) => heap.zeros(2 ** 29 + 1)],
    ['ERR_LIMIT', (heap) => heap.zeros(Array(64).fill(1), { dtype: ['float32', [1]] })],
    ['ERR_LAYOUT', (heap) => heap.zeros(-1)],
    ['ERR_LAYOUT', (heap) => heap.zeros(1, { order: 'K' })],
    ['ERR_LAYOUT', (heap) => heap.zeros(1, { dType: 'int8' })],
    ['ERR_LAYOUT', (heap) => heap.zeros(1, { shared: true })],
    ['ERR_DTYPE', (heap) => heap.zeros(1, { dtype: 'object' })],
    ['ERR_DTYPE', (heap) => heap.array([300], { dtype: 'uint8' })],
    ['ERR_LAYOUT', (heap) => heap.array([[1], [2, 3]])],
    ['ERR_LAYOUT', (heap) => heap.array(new Float64Array(2), { ndim: 2 })],
  ])('%s leaves nothing allocated: %s', (code, fail) => {
    const module = ourModule();
    const heap = wasmHeap(module);
    expect([codeOf(() => fail(heap)), module.live.value]).toEqual([code, 0]);
    expect(liveBorrows(module.memory)).toEqual([]);
  });

  test('it does not write to bytes that are borrowed', () => {
    const module = ourModule();
    const whole = view(module.memory).readonly();
    expect(codeOf(() => wasmHeap(module).zeros(1))).toBe('ERR_BORROW_CONFLICT');
    expect(module.live.value).toBe(0);
    whole.release();
  });

  test.each([undefined, 1.5, 65_535, 8n])('a malloc that returns %s is a LimitError', (result) => {
    const heap = wasmHeap({ ...ourModule(), malloc: () => result });
    expect(codeOf(() => heap.zeros(1))).toBe('ERR_LIMIT');
  });

  test('a malloc that aborts is a LimitError with that cause', () => {
    const cause = new WebAssembly.RuntimeError('Aborted(OOM)');
    const malloc = () => {
      throw cause;
    };
    const heap = wasmHeap({ ...ourModule(), malloc });
    expect(errorOf(() => heap.zeros(1))).toMatchObject({ code: 'ERR_LIMIT', cause });
  });

  test('an address past 2 GiB, which a module returns as negative, is understood', () => {
    // The pages that are never touched cost nothing.
    const memory = new WebAssembly.Memory({ initial: 2 ** 15 + 1 });
    const heap = wasmHeap({ memory, malloc: () => -(2 ** 31), free() {} });
    expect(addressOf(heap, heap.array([7]))).toBe(2 ** 31);
    expect(valuesOf(heap.view(-(2 ** 31), { dtype: 'float64', shape: [1] }))).toEqual([7]);
  });
});

describe('pointer', () => {
  test('gives the module a contiguous part', () => {
    const module = ourModule();
    const heap = wasmHeap(module);
    const x = heap.array([1, 2, 3, 4], { dtype: 'float32' });
    const row = x.reshape(2, 2).slice(1);
    borrow({ write: { row } }, ({ row }) => module.scale(heap.pointer(row), 2, 10));
    expect(valuesOf(x)).toEqual([1, 2, 30, 40]);
  });

  test('refuses what C would misread', () => {
    const heap = wasmHeap(ourModule());
    const x = heap.zeros([2, 2]);
    for (const [view, reason] of [
      [x.slice(0, '::-1'), 'not contiguous'],
      [x.transpose(), 'not contiguous'],
      [x.slice(0).broadcastTo([2, 2]), 'not contiguous'],
      [x.slice(0).reinterpret('uint8').slice('1:9').reinterpret('float64'), 'not aligned'],
      [zeros(1), 'not in this heap'],
      [wasmHeap(ourModule()).zeros(1), 'not in this heap'],
    ]) {
      const error = errorOf(() => addressOf(heap, view));
      expect([error.code, error.message]).toEqual(['ERR_LAYOUT', expect.stringContaining(reason)]);
    }
    for (const value of [x, x.lease(), 1024, undefined]) {
      expect(codeOf(() => heap.pointer(value))).toBe('ERR_LAYOUT');
    }
    const guard = x.readonly();
    guard.release();
    expect(codeOf(() => heap.pointer(guard))).toBe('ERR_GUARD_RELEASED');
  });
});

test('view takes the options of view()', () => {
  const module = ourModule();
  const heap = wasmHeap(module);
  const at = module.malloc(8);
  new Int16Array(module.memory.buffer, at, 4).set([1, 2, 3, 4]);
  const whole = heap.view(at, { dtype: 'int16', byteLength: 8, writeable: false });
  const back = heap.view(at, { dtype: 'int16', shape: [2], byteStrides: [-4], byteOffset: 6 });
  expect([valuesOf(whole), whole.writeable, valuesOf(back)]).toEqual([[1, 2, 3, 4], false, [4, 2]]);
  heap.free(back);
  expect([codeOf(() => whole.readonly()), module.live.value]).toEqual(['ERR_BUFFER_DETACHED', 0]);
});

test('view, free and transfer refuse bad arguments', () => {
  const module = ourModule();
  const heap = wasmHeap(module);
  const x = heap.zeros(1);
  const guard = x.readonly();
  guard.release();
  for (const fail of [
    ...[0, -8, 0.5, '8', 2 ** 40, undefined].map((at) => () => heap.view(at, { shape: [1] })),
    () => heap.view(1024),
    () => heap.view(1024, { shape: [65_536] }),
    () => heap.view(512, { shape: [2], byteStrides: [-1] }),
    () => heap.view(512, { shape: [2], strides: [2] }),
    ...[1024, guard, zeros(1), view(module.memory), null].map((value) => () => heap.free(value)),
    () => wasmHeap(ourModule()).free(x),
    () => transfer(x),
  ]) {
    expect(codeOf(fail), `${fail}`).toBe('ERR_LAYOUT');
  }
  expect(module.live.value).toBe(1);
});

test('wasmHeap says what a source lacks', () => {
  const { memory, malloc, free } = ourModule();
  const HEAPU8 = new Uint8Array(memory.buffer);
  for (const [source, advice] of [
    [undefined, 'takes an Emscripten module'],
    [memory, 'takes an Emscripten module'],
    [memory.buffer, 'takes an Emscripten module'],
    [Promise.resolve(), 'Await it'],
    [{ exports: {} }, 'Pass its exports'],
    [{ HEAPU8, _malloc: malloc }, 'function _free'],
    [{ _malloc: malloc, _free: free }, 'EXPORTED_RUNTIME_METHODS'],
    [{ memory, free }, 'function malloc'],
    [{ memory: HEAPU8, malloc, free }, 'lost when the memory grows'],
    [{ memory: () => HEAPU8.subarray(8), malloc, free }, 'first byte'],
    [{ byteLength: -1 }, 'byteLength must be'],
    [{ byteLength: 64, shared: true }, 'no option'],
  ]) {
    const error = errorOf(() => wasmHeap(source));
    expect([error.code, error.message]).toEqual(['ERR_LAYOUT', expect.stringContaining(advice)]);
  }
});

test('a module that is torn down does not break views of other memory', () => {
  let module = ourModule();
  const heap = wasmHeap({ ...module, memory: () => new Uint8Array(module.memory.buffer) });
  const x = heap.array([1]);
  module = undefined;
  expect([view(new ArrayBuffer(65_536)).size, valuesOf(x)]).toEqual([65_536, [1]]);
});
