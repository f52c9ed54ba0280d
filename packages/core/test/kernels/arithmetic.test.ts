import { describe, expect, test } from 'vitest';
import { BACKENDS } from '../support/backends.js';
import { codeOf, errorOf } from '../support/errors.js';

const list = (view) => [...view.values()];

describe.each(BACKENDS)('%s', (_, api) => {
  const { add, addAssign, arange, divide, dot, max, min, multiply, subtract, sum, view, zeros } =
    api;

  test('a kernel returns its output, or a new row-major view in native order', () => {
    const out = new Float64Array(3);
    expect(add(arange(3), arange(3), out)).toBe(out);
    expect([...out]).toEqual([0, 2, 4]);
    const made = add(arange(6, { dtype: '>i2' }).reshape(2, 3).transpose(), 1);
    expect(made).toMatchObject({ shape: [3, 2], byteStrides: [4, 2], dtype: { isNative: true } });
    expect(list(made)).toEqual([1, 4, 2, 5, 3, 6]);
  });

  test('inputs broadcast against each other and to the output, which never stretches', () => {
    const x = arange(1, 4);
    expect(list(multiply(x.slice(':2', null), x))).toEqual([1, 2, 3, 2, 4, 6]);
    expect(list(add(x, x.slice('0:1'), zeros([2, 3])))).toEqual([2, 3, 4, 2, 3, 4]);
    expect(add(zeros([0, 1]), x).shape).toEqual([0, 3]);
    expect(add(zeros([]), 1).shape).toEqual([]);
    for (const shape of [[1], [], [3, 1]])
      expect(codeOf(() => add(x, x, zeros(shape)))).toBe('ERR_LAYOUT');
    expect(codeOf(() => add(zeros([1, 3]), x, zeros(3)))).toBe('ERR_LAYOUT');
    expect(codeOf(() => add(zeros(2), x))).toBe('ERR_LAYOUT');
  });

  test('a scalar goes on either side, in the dtype of the array', () => {
    expect(list(subtract(10, Uint8Array.of(1, 11)))).toEqual([9, 255]);
    expect(list(divide(Int32Array.of(7, -7), 2))).toEqual([3, -4]);
    expect(list(add(BigInt64Array.of(2n ** 62n), 1))).toEqual([2n ** 62n + 1n]);
    expect(list(multiply(Float32Array.of(3), 0.1))).toEqual([Math.fround(3 * Math.fround(0.1))]);
    expect(list(add(1, 2, zeros(2)))).toEqual([3, 3]);
  });

  test('a scalar that does not fit is refused', () => {
    for (const scalar of [256, -1, 0.5, Number.NaN, 1n, '1', true, null, undefined, [1]]) {
      expect(codeOf(() => add(new Uint8Array(1), scalar))).toBe('ERR_DTYPE');
    }
    expect(codeOf(() => add(1, 2))).toBe('ERR_DTYPE');
  });

  test('each Assign form updates its target and returns it', () => {
    const expected = { add: [9, 15], subtract: [5, 9], multiply: [14, 36], divide: [3, 4] };
    for (const [name, values] of Object.entries(expected)) {
      const target = Int16Array.of(7, 12);
      expect(api[`${name}Assign`](target, Int16Array.of(2, 3))).toBe(target);
      expect([...target]).toEqual(values);
    }
    expect(codeOf(() => addAssign(zeros(3), zeros([2, 3])))).toBe('ERR_LAYOUT');
  });

  test('mixed and unsupported dtypes are refused with a way to cast', () => {
    const [x, y, half] = ['float64', 'float32', 'float16'].map((dtype) => zeros(2, { dtype }));
    // Twice, since a second call on the same arrays takes a shorter path.
    for (const call of [() => add(x, y, x), () => add(x, x, y), () => dot(x, y), () => sum(half)]) {
      for (const error of [errorOf(call), errorOf(call)]) {
        expect(error).toMatchObject({
          code: 'ERR_DTYPE',
          message: expect.stringContaining('copy('),
        });
      }
    }
    for (const dtype of ['bool', 'complex64', 'M8[s]', 'S8', 'object']) {
      expect(codeOf(() => add(zeros(1, { dtype }), zeros(1, { dtype })))).toBe('ERR_DTYPE');
    }
  });

  test('memory without a dtype is no operand', () => {
    const buffer = new ArrayBuffer(8);
    for (const bad of [buffer, new DataView(buffer), [1, 2], {}, null, zeros(1).lease()]) {
      expect(codeOf(() => sum(bad))).toBe('ERR_DTYPE');
      expect(codeOf(() => add(1, 1, bad))).toBe('ERR_DTYPE');
    }
  });

  test('integer sums widen, and dot products do not', () => {
    const x = Int8Array.of(100, 100, -1);
    expect([sum(x), sum(new Uint8Array(x.buffer)), dot(x, x)]).toEqual([199n, 455n, 33]);
    expect([min(x), max(x)]).toEqual([-1, 100]);
  });

  test('a reduction takes an axis, counted from either end', () => {
    const x = arange(6, { dtype: '>u2' }).reshape(2, 3);
    expect(list(sum(x, { axis: 0 }))).toEqual([3n, 5n, 7n]);
    expect(list(max(x, { axis: -1 }))).toEqual([2, 5]);
    expect(sum(arange(4), { axis: 0 }).shape).toEqual([]);
    for (const options of [{ axis: 2 }, { axis: 0.5 }, { axis: [0] }, { keepdims: true }, 0]) {
      expect(codeOf(() => sum(x, options))).toBe('ERR_LAYOUT');
    }
  });

  test('no elements have a sum, but no minimum', () => {
    const empty = zeros([0, 2]);
    expect([sum(empty), list(sum(empty, { axis: 0 }))]).toEqual([0, [0, 0]]);
    expect(min(empty, { axis: 1 }).shape).toEqual([0]);
    expect(codeOf(() => min(empty))).toBe('ERR_LAYOUT');
    expect(codeOf(() => max(empty, { axis: 0 }))).toBe('ERR_LAYOUT');
  });

  test('dot refuses matrices, whose product it does not compute', () => {
    expect(codeOf(() => dot(zeros([2, 2]), zeros([2, 2])))).toBe('ERR_LAYOUT');
  });

  test('a typed array is taken as it is at each call', () => {
    const buffer = new ArrayBuffer(2, { maxByteLength: 8 });
    const [tracking, fixed] = [new Uint8Array(buffer), new Uint8Array(buffer, 0, 2)];
    expect([sum(addAssign(tracking, 1)), sum(fixed)]).toEqual([2n, 2n]);
    buffer.resize(4);
    expect(sum(addAssign(tracking, 1))).toBe(6n);
    buffer.resize(1);
    expect(sum(tracking)).toBe(2n);
    expect(codeOf(() => sum(fixed))).toBe('ERR_BUFFER_DETACHED');
  });

  test('a view of a WebAssembly memory outlives its growth', () => {
    const memory = new WebAssembly.Memory({ initial: 1 });
    const x = addAssign(view(memory, { dtype: 'int32', shape: 4 }), 2);
    memory.grow(1);
    expect(sum(addAssign(x, 1))).toBe(12n);
  });

  test('setThreads checks its count and returns the one in force', () => {
    expect(api.setThreads(1)).toBe(1);
    expect(api.setThreads(0)).toBeGreaterThanOrEqual(1);
    for (const bad of [-1, 1.5, '2', undefined])
      expect(codeOf(() => api.setThreads(bad))).toBe('ERR_LAYOUT');
  });
});
