import { inspect } from 'node:util';
import { runInNewContext } from 'node:vm';
import { arange, borrow, overlaps, view, zeros } from '@arrayborrow/core';
import { describe, expect, test } from 'vitest';
import { codeOf } from '../support/errors.js';

describe('view', () => {
  test.each([
    [Int8Array, 'int8'],
    [Uint8Array, 'uint8'],
    [Uint8ClampedArray, 'uint8'],
    [Int16Array, 'int16'],
    [Uint16Array, 'uint16'],
    [Int32Array, 'int32'],
    [Uint32Array, 'uint32'],
    [BigInt64Array, 'int64'],
    [BigUint64Array, 'uint64'],
    [Float32Array, 'float32'],
    [Float64Array, 'float64'],
  ])('a %o gives its own dtype and shares its memory', (Type, name) => {
    const data = new Type(3);
    const seven = Type.name.startsWith('Big') ? 7n : 7;
    borrow({ write: { data } }, (guards) => guards.data.set(1, seven));
    expect([view(data).dtype.name, view(data).shape, data[1]]).toEqual([name, [3], seven]);
  });

  test('untyped sources are bytes', () => {
    const buffer = new ArrayBuffer(6);
    for (const source of [buffer, new DataView(buffer), new SharedArrayBuffer(6)]) {
      expect(`${view(source)}`).toBe('uint8[6]');
    }
  });

  test('byteOffset counts from the source, and is reported from the buffer', () => {
    const data = Uint8Array.of(0, 1, 2, 3, 4, 5);
    const part = view(data.subarray(2, 5), { byteOffset: 1 });
    expect([part.byteOffset, [...part.values()]]).toEqual([3, [3, 4]]);
  });

  test('a view cannot reach the neighbours of its source', () => {
    const source = new Uint8Array(64).subarray(16, 24);
    for (const options of [
      { shape: [9] },
      { shape: [2], byteStrides: [-1] },
      { shape: [2], byteStrides: [8] },
      { shape: [], dtype: 'float64', byteOffset: 1 },
      { shape: [0], byteOffset: 9 },
      { shape: [3], byteStrides: [Number.MAX_SAFE_INTEGER] },
    ]) {
      expect(codeOf(() => view(source, options))).toBe('ERR_LAYOUT');
    }
  });

  test('unaligned and column-major views read the right bytes', () => {
    const data = new DataView(new ArrayBuffer(17));
    for (let i = 0; i < 4; i++) data.setFloat32(1 + 4 * i, i + 0.5, true);
    const matrix = view(data, { dtype: '<f4', shape: [2, 2], byteOffset: 1, order: 'F' });
    expect(matrix.readonly().toArray()).toEqual([
      [0.5, 2.5],
      [1.5, 3.5],
    ]);
  });

  test('sources from another realm work, and conflict with ours', () => {
    const [data, buffer, shared, memory] = runInNewContext(
      '[Float32Array.of(1, 2), new ArrayBuffer(2), new SharedArrayBuffer(2), new WebAssembly.Memory({ initial: 1 })]',
    );
    expect([buffer, shared, memory].map((source) => view(source).size)).toEqual([2, 2, 65_536]);
    expect(view(data).readwrite().toArray()).toEqual([1, 2]);
    expect(view(new Uint8Array(data.buffer)).tryReadonly()).toBeUndefined();
  });

  test.each([
    [undefined],
    [null],
    [8],
    ['bytes'],
    [[1, 2]],
    [{ buffer: new ArrayBuffer(8), byteOffset: 0, byteLength: 8 }],
    [{ [Symbol.toStringTag]: 'ArrayBuffer', byteLength: 8 }],
    [Object.create(Uint8Array.prototype)],
  ])('non-source %# is refused', (source) => {
    expect(codeOf(() => view(source))).toBe('ERR_DTYPE');
  });

  test.each([
    [null],
    [[2, 2]],
    [{ shape: [-1] }],
    [{ shape: [1.5] }],
    [{ shape: ['2'] }],
    [{ shape: [Number.NaN] }],
    [{ shape: [2], byteStrides: [1, 1] }],
    [{ byteStrides: [1] }],
    [{ byteOffset: -1 }],
    [{ order: 'K' }],
    [{ dtype: 'V3' }],
  ])('options %j are refused', (options) => {
    expect(codeOf(() => view(new Uint8Array(8), options))).toBe('ERR_LAYOUT');
  });

  test('a view is immutable, whatever happens to its arguments', () => {
    const shape = [2, 2];
    const matrix = view(new Uint8Array(4), { shape });
    shape[0] = 100;
    expect(() => matrix.shape.push(1)).toThrow(TypeError);
    expect(() => Object.assign(matrix, { byteOffset: 1 })).toThrow(TypeError);
    expect(matrix.shape).toEqual([2, 2]);
  });

  test('console.log shows the dtype and layout', () => {
    expect(inspect(zeros([2, 3]))).toBe(
      'NdView float64[2, 3] { byteOffset: 0, byteStrides: [24, 8], writeable: true }',
    );
  });
});

describe('zeros and arange', () => {
  test('zeros lays out as NumPy does', () => {
    expect(zeros([2, 3, 4]).byteStrides).toEqual([96, 32, 8]);
    expect(zeros([2, 3, 4], { dtype: 'int16', order: 'F' }).byteStrides).toEqual([2, 4, 12]);
    expect(zeros([]).readonly().get()).toBe(0);
    expect(zeros(2, { shared: true }).readonly().typedArray().buffer).toBeInstanceOf(
      SharedArrayBuffer,
    );
  });

  test('too much is a LimitError', () => {
    expect(zeros(Array(64).fill(1)).ndim).toBe(64);
    for (const action of [
      () => zeros(Array(65).fill(1)),
      () => zeros(Array(64).fill(1)).slice(null),
      () => zeros([2 ** 49]),
      () => zeros([2 ** 40, 2 ** 40]),
      () => zeros(2 ** 30, { dtype: 'object' }),
      () => zeros(1).broadcastTo([2 ** 40, 2 ** 40]),
      () => zeros(1).chunks(0, 2 ** 40),
      () =>
        zeros(1)
          .broadcastTo([2 ** 40])
          .readonly()
          .toArray(),
      () =>
        zeros([2 ** 40, 0])
          .readonly()
          .toArray(),
      () =>
        zeros(1, { dtype: 'V1' })
          .broadcastTo([2 ** 25])
          .readonly()
          .toArray(),
      () => arange(1e300),
    ]) {
      expect(codeOf(action)).toBe('ERR_LIMIT');
    }
  });

  test("arange gives NumPy's values", () => {
    expect([...arange(3).values()]).toEqual([0, 1, 2]);
    expect([...arange(5, 0, -2, { dtype: 'int64' }).values()]).toEqual([5n, 3n, 1n]);
    expect([...arange(1, 1.3, 0.1).values()]).toEqual([
      1, 1.1, 1.2000000000000002, 1.3000000000000003,
    ]);
    expect(arange(3, 1).shape).toEqual([0]);
    expect(codeOf(() => arange(0, 1, 0))).toBe('ERR_LAYOUT');
    expect(codeOf(() => arange())).toBe('ERR_LAYOUT');
    expect(codeOf(() => arange(300, { dtype: 'uint8' }))).toBe('ERR_DTYPE');
  });
});

test('overlaps is false across allocations and checks its options', () => {
  const data = new Uint8Array(4);
  expect([overlaps(data, data.subarray(3)), overlaps(data, new Uint8Array(4))]).toEqual([
    true,
    false,
  ]);
  expect(codeOf(() => overlaps(data, data, { maxWork: -1 }))).toBe('ERR_LAYOUT');
});

test('JSON has the description of a view or guard, and none of the memory', () => {
  const x = view(Buffer.from('secret'));
  const described = {
    dtype: 'uint8',
    shape: [6],
    byteStrides: [1],
    byteOffset: x.byteOffset,
    writeable: true,
  };
  using guard = x.readonly({ label: 'a' });
  expect(JSON.parse(JSON.stringify([x, guard]))).toEqual([
    described,
    { label: 'a', released: false, view: described },
  ]);
});

test('options that would view the wrong bytes if ignored are refused', () => {
  const data = new Float64Array(4);
  expect(codeOf(() => view(data, { dtype: null }))).toBe('ERR_DTYPE');
  expect(codeOf(() => view(data, { shape: [2], strides: [16] }))).toBe('ERR_LAYOUT');
  expect(codeOf(() => view(data, { offset: 8 }))).toBe('ERR_LAYOUT');
});

test('a view or guard in the wrong place is named as such', () => {
  expect(() => view(zeros(2))).toThrow('got a view');
  expect(() => view(zeros(2).readonly())).toThrow('guard.view');
});

test('views and guards have the tag by which frameworks know not to proxy an object', () => {
  using guard = zeros(1).readonly();
  const tags = [guard.view, guard].map((each) => Object.prototype.toString.call(each));
  expect(tags).toEqual(['[object NdView]', '[object ReadGuard]']);
});
