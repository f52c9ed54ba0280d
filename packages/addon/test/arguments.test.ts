import {
  arange,
  array,
  DTypeError,
  dtype,
  LayoutError,
  liveBorrows,
  NotWriteableError,
  record,
  view,
  zeros,
} from '@arrayborrow/core';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { inPlace, probe } from './binding.js';
import { errorOf, valuesOf } from './support.js';

const EXTREMES = {
  int8: [-128, 127],
  int16: [-32768, 32767],
  int32: [-(2 ** 31), 2 ** 31 - 1],
  int64: [-(2n ** 63n), 2n ** 63n - 1n],
  uint8: [0, 255],
  uint16: [0, 65535],
  uint32: [0, 2 ** 32 - 1],
  uint64: [0n, 2n ** 64n - 1n],
  float32: [-0, Number.NaN],
  float64: [Number.MIN_VALUE, Number.NEGATIVE_INFINITY],
  complex64: [{ re: 1, im: -2 }],
  complex128: [{ re: 0.1, im: 1e300 }],
  bool: [true, false],
};

describe.each(Object.entries(EXTREMES))('%s', (name, values) => {
  const echo = Reflect.get(probe, `echo${name[0].toUpperCase()}${name.slice(1)}`);

  test('goes to Rust and back', () => {
    const back = echo(array(values, { dtype: name }));
    expect(back.dtype.name).toBe(name);
    expect(valuesOf(back)).toEqual(values);
  });

  test('is not taken for any other dtype', () => {
    for (const other of Object.keys(EXTREMES).filter((each) => each !== name)) {
      expect(errorOf(() => echo(zeros(2, { dtype: other })))).toBeInstanceOf(DTypeError);
    }
  });
});

const bound = fc.option(fc.integer({ min: -4, max: 4 }), { nil: undefined });
const range = fc.record({ start: bound, stop: bound, step: fc.constantFrom(1, 2, -1, -3) });

test('Rust reads and writes just the elements of any slice, in place or on another thread', async () => {
  const slices = fc.tuple(fc.oneof(range, fc.nat(2)), range, fc.oneof(range, fc.nat(2)));
  const property = fc.asyncProperty(
    fc.tuple(slices, fc.boolean(), fc.boolean(), fc.boolean()),
    async ([specs, transposed, shared, wantsThread]) => {
      const later = wantsThread && 'echoLater' in probe;
      const whole = arange(0, -60, -1, { dtype: 'int32', shared });
      const sliced = whole.reshape(3, 4, 5).slice(...specs);
      const part = transposed ? sliced.transpose() : sliced;
      const before = valuesOf(part);
      const go = Promise.resolve();
      const back = later ? await probe.echoLater(part, go) : probe.echoInt32(part);
      expect([back.shape, valuesOf(back)]).toEqual([part.shape, before]);

      // Each element starts as minus its place in the buffer.
      const expected = valuesOf(whole);
      for (const [at, value] of before.flat(2).entries()) expected[Math.abs(value)] = at + 1;
      await (later ? probe.countUpLater(part, go) : probe.countUp(part));
      expect(valuesOf(whole)).toEqual(expected);
      expect(liveBorrows(whole)).toEqual([]);
    },
  );
  await fc.assert(property, { seed: 6, numRuns: 400 });
});

test('each rank takes only arrays of that rank', () => {
  const ofRank = (rank, value) => array(value).broadcastTo(Array(rank).fill(1));
  const [a, b, c, d] = [ofRank(0, 1), ofRank(4, 2), ofRank(5, 4), ofRank(6, 8)];
  expect([probe.ranks(a, b, c, d), probe.ranks(a, b, c)]).toEqual([15, 7]);
  const error = errorOf(() => probe.ranks(a, c, c));
  expect(error).toBeInstanceOf(LayoutError);
  expect(error.message).toMatch(/rank 4.*float64\[1, 1, 1, 1, 1\]/);
});

test('a view of 64 axes, some reversed, goes there and back', () => {
  const deep = arange(2)
    .reshape([...Array(63).fill(1), 2])
    .slice('...', '::-1');
  expect(valuesOf(probe.echoFloat64(deep).reshape(2))).toEqual([1, 0]);
});

test('a typed array, a pooled Buffer and a clamped array are read where they start and end', () => {
  expect(valuesOf(probe.echoInt16(Int16Array.of(1, 2, 3, 4).subarray(1, 3)))).toEqual([2, 3]);
  expect(valuesOf(probe.echoUint8(Buffer.from([5, 6])))).toEqual([5, 6]);
  expect(valuesOf(probe.echoUint8(Uint8ClampedArray.of(7)))).toEqual([7]);
});

test('a typed array that tracks its buffer is seen at its length of the moment', () => {
  for (const Memory of [ArrayBuffer, SharedArrayBuffer]) {
    const buffer = new Memory(4, { maxByteLength: 64 });
    const data = new Int32Array(buffer);
    probe.countUp(data);
    (buffer.resize ?? buffer.grow).call(buffer, 12);
    probe.countUp(data);
    expect([...data]).toEqual([1, 2, 3]);
  }
});

test('a broadcast view can be read and not written', () => {
  const rows = arange(2, { dtype: 'int32' }).broadcastTo([2, 2]);
  expect(valuesOf(probe.echoInt32(rows)).flat()).toEqual([0, 1, 0, 1]);
  expect(errorOf(() => probe.countUp(rows))).toBeInstanceOf(NotWriteableError);
});

test('a view that is read-only, frozen or overlaps itself is not writeable', () => {
  const frozen = new Int32Array(2);
  view(frozen).readwrite().freeze();
  const windows = view(new Int32Array(3), { shape: [2, 2], byteStrides: [4, 4] });
  for (const x of [view(new Int32Array(2)).asReadonly(), frozen, windows]) {
    expect(errorOf(() => probe.countUp(x))).toBeInstanceOf(NotWriteableError);
  }
});

test('axes that interleave can be read, and are refused for writing as ndarray requires', () => {
  const data = Int32Array.from({ length: 8 }, (_, i) => i);
  const x = view(data, { shape: [3, 2], byteStrides: [8, 12] });
  expect(valuesOf(probe.echoInt32(x)).flat()).toEqual([0, 3, 2, 5, 4, 7]);
  expect(errorOf(() => probe.countUp(x)).message).toMatch(/interleave/);
  expect(liveBorrows(data)).toEqual([]);
});

test('an empty array works whatever its offset and strides', () => {
  const odd = { dtype: 'int32', shape: [3, 0, 2], byteOffset: 1, byteStrides: [-7, 3, 0] };
  for (const x of [view(new ArrayBuffer(4), odd), view(new Int32Array(0))]) {
    probe.countUp(x);
    expect(probe.echoInt32(x).shape).toEqual(x.shape);
  }
});

test('an unaligned view is refused and leaves no borrow', () => {
  const buffer = new ArrayBuffer(64);
  for (const layout of [{ byteOffset: 2 }, { byteStrides: [6] }]) {
    const x = view(buffer, { dtype: 'int32', shape: [2], ...layout });
    expect(errorOf(() => probe.countUp(x))).toBeInstanceOf(LayoutError);
    expect(liveBorrows(buffer)).toEqual([]);
  }
});

test('the stride of an axis of length 1 does not matter', () => {
  const x = view(Int32Array.of(4, 5), { shape: [1, 2], byteStrides: [-3, 4] });
  expect(valuesOf(probe.echoInt32(x))).toEqual([[4, 5]]);
});

test('the other byte order is refused by name', () => {
  const swapped = dtype('>i4').isNative ? '<i4' : '>i4';
  const error = errorOf(() => probe.echoInt32(zeros(1, { dtype: swapped })));
  expect(error).toMatchObject({ code: 'ERR_DTYPE', message: expect.stringMatching(/byte order/) });
});

test('what is no array is a DTypeError', () => {
  for (const value of [undefined, null, 1, 'text', [1], {}, () => {}, Symbol(), zeros(1).lease()]) {
    expect(errorOf(() => probe.echoFloat64(value))).toBeInstanceOf(DTypeError);
  }
});

test('there is a slice exactly when the elements are contiguous in row-major order', () => {
  const x = inPlace(arange(6)).reshape(2, 3);
  expect([...probe.sliceOf(x.slice('1:'))]).toEqual([3, 4, 5]);
  expect([...probe.sliceOf(x.slice('0:0'))]).toEqual([]);
  for (const other of [x.transpose(), x.slice('::-1'), x.slice(':', ':2')]) {
    expect([probe.sliceOf(other) ?? null, probe.reverseSlice(other)]).toEqual([null, false]);
  }
  expect(probe.reverseSlice(x)).toBe(true);
  expect(valuesOf(x).flat()).toEqual([5, 4, 3, 2, 1, 0]);
});

test('get follows the strides and gives nothing out of bounds', () => {
  const x = arange(6).reshape(2, 3);
  expect(probe.replaceAt(x.slice('::-1'), 0, 1, 9)).toBe(4);
  expect(probe.replaceAt(x, 2, 0, 9) ?? null).toBeNull();
  expect(valuesOf(x).flat()).toEqual([0, 1, 2, 3, 9, 5]);
});

test('any byte but 0 is true', () => {
  expect(probe.countTrue(view(Uint8Array.of(0, 1, 2, 255), { dtype: 'bool' }))).toBe(3);
});

test('an object that is no array is told what the addon takes', () => {
  const lease = zeros(1).lease();
  for (const value of [{}, lease, new Set([1])]) {
    expect(() => probe.echoFloat64(value)).toThrow(/takes a view, a typed array or a guard/);
  }
  lease.release();
});

test('a list of guards is granted only if no two overlap', () => {
  const x = zeros(4, { dtype: 'int32' });
  probe.numberEach([x.slice('::2'), x.slice('1::2')]);
  expect(errorOf(() => probe.numberEach([x.slice('1:'), x])).code).toBe('ERR_BORROW_CONFLICT');
  expect([liveBorrows(x), valuesOf(x)]).toEqual([[], [1, 2, 1, 2]]);
});

describe('ArrayLike', () => {
  test('takes lists, iterators, typed arrays and other dtypes, mixed', () => {
    const rows = [[1, 2], [3, 4].values(), BigInt64Array.of(5n, 6n)];
    expect(valuesOf(probe.echoLike(rows)).flat()).toEqual([1, 2, 3, 4, 5, 6]);
    expect(valuesOf(probe.echoLike(arange(2).reshape(1, 2)))).toEqual([[0, 1]]);
  });

  test('copies an unaligned view, even under a write guard', () => {
    const x = view(new ArrayBuffer(9), { dtype: 'uint32', shape: [1, 2], byteOffset: 1 });
    const guard = x.readwrite();
    guard.set(0, 1, 8);
    expect(valuesOf(probe.echoLike(guard))).toEqual([[0, 8]]);
    guard.set(0, 0, 1);
    guard.release();
  });

  test('names the place of a bad value, and refuses another rank', () => {
    expect(errorOf(() => probe.echoLike([[1, -1]]))).toMatchObject({
      code: 'ERR_DTYPE',
      message: expect.stringMatching(/\[0(, |\]\[)1\]/),
    });
    expect(errorOf(() => probe.echoLike([1, 2]))).toBeInstanceOf(LayoutError);
    expect(errorOf(() => probe.echoLike([[1], [2, 3]]))).toBeInstanceOf(LayoutError);
  });

  test('respects a write borrow whether or not it copies', () => {
    for (const type of ['uint32', 'float64']) {
      const guard = zeros([1, 1], { dtype: type }).readwrite();
      expect(errorOf(() => probe.echoLike(guard.view)).code).toBe('ERR_BORROW_CONFLICT');
      expect(valuesOf(probe.echoLike(guard))).toEqual([[0]]);
      guard.release();
    }
  });
});

describe('records', () => {
  const fields = { tag: 'u1', value: 'f8', pair: ['i2', [1, 2]] };
  const gappy = record(fields, { align: true });
  const item = { tag: 1, value: 2.5, pair: [[3, -4]] };

  test('a struct has the layout that core gives its fields, aligned or packed', () => {
    expect(valuesOf(probe.echoGappy(array([item], { dtype: gappy })))).toEqual([item]);
    expect(probe.echoLikeGappy([item]).dtype.toJSON()).toEqual(gappy.toJSON());
    const packed = { dtype: record({ tag: 'u1', value: 'c8' }) };
    const items = [1, 2].map((tag) => ({ tag, value: { re: tag, im: 0.5 } }));
    expect(valuesOf(probe.echoPacked(array(items, packed).slice('1:')))).toEqual([items[1]]);
  });

  test.each([
    [record(fields), /"value" starts at byte 1, not 8/],
    [record({ tag: 'u1', value: 'f8' }, { align: true }), /"pair" is missing/],
    [record({ value: 'f8', ...fields }, { align: true }), /"tag" is out of order/],
    [record({ ...fields, value: 'i8' }, { align: true }), /"value" is int64, not float64/],
    [record({ ...fields, more: 'u1' }, { align: true }), /"more" is extra/],
    [dtype({ ...gappy.toJSON(), itemsize: 32 }), /takes 32 bytes, not 24/],
  ])('%s is refused: %s', (type, difference) => {
    const error = errorOf(() => probe.echoGappy(zeros(1, { dtype: type })));
    expect(error).toBeInstanceOf(DTypeError);
    expect(error.message).toMatch(difference);
  });

  test('padding is zero after a write and in a result, and other records are untouched', () => {
    const bytes = new Uint8Array(48).fill(0xff);
    const both = view(bytes, { dtype: gappy });
    const isPadding = (_, at) => (at > 0 && at < 8) || at >= 20;
    const returned = valuesOf(probe.echoGappy(both.slice(':1')).reinterpret('u1'));
    expect(returned.filter(isPadding)).toEqual(Array(11).fill(0));
    probe.overwriteGappy(both.slice(':1'));
    expect([...bytes.subarray(0, 24)].filter(isPadding)).toEqual(Array(11).fill(0));
    expect([...bytes.subarray(24)]).toEqual(Array(24).fill(0xff));
  });
});
