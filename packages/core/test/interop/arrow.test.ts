import { array, borrow, DTypeError, LayoutError } from '@arrayborrow/core';
import { fromArrow } from '@arrayborrow/core/interop';
import * as arrow from 'apache-arrow';
import { expect, test } from 'vitest';

const read = (x) => borrow({ read: { x } }, ({ x }) => x.toArray());
const listOf = (size, type) => new arrow.FixedSizeList(size, new arrow.Field('item', type, true));
const throughIpc = (column) =>
  arrow.tableFromIPC(arrow.tableToIPC(new arrow.Table({ column }))).getChild('column');

test.each(
  [
    [new arrow.Int8(), [1, -2, 3], 'int8'],
    [new arrow.Uint32(), [1, 2 ** 32 - 1, 3], 'uint32'],
    [new arrow.Int64(), [1n, -2n, 3n], 'int64'],
    [new arrow.Float16(), [1, -2.5, 3], 'float16'],
    [new arrow.Float32(), [1, -2.5, 3], 'float32'],
    [new arrow.Float64(), [1, 0.1, 3], 'float64'],
    [new arrow.TimeSecond(), [1, 2, 3], 'int32'],
    [new arrow.TimeNanosecond(), [1n, 2n, 3n], 'm8[ns]'],
    [new arrow.DurationMillisecond(), [1n, -2n, 3n], 'm8[ms]'],
    [new arrow.TimestampMicrosecond(), [1, 2, 3], 'M8[us]', [1000n, 2000n, 3000n]],
    [new arrow.DateMillisecond(), [0, 864e5, 0], 'M8[ms]', [0n, 86_400_000n, 0n]],
    [new arrow.DateDay(), [0, 864e5, 0], 'int32', [0, 1, 0]],
    [new arrow.FixedSizeBinary(2), [1, 2, 3].map((n) => Uint8Array.of(n, 9)), 'V2'],
    [
      listOf(2, new arrow.Int16()),
      [
        [1, 2],
        [3, 4],
        [5, 6],
      ],
      'int16',
    ],
    [listOf(1, listOf(2, new arrow.Float32())), [[[1, 2]], [[3, 4]], [[5, 6]]], 'float32'],
  ].map(([type, values, dtype, expected = values]) => ({
    name: `${type}`,
    type,
    values,
    dtype,
    expected,
  })),
)('$name is $dtype: whole, sliced, empty and after IPC', ({ type, values, dtype, expected }) => {
  const built = arrow.vectorFromArray(values, type);
  for (const vector of [built, throughIpc(built)]) {
    expect(read(fromArrow(vector, { dtype }))).toEqual(expected);
    expect(read(fromArrow(vector.slice(1).slice(0, 1)))).toEqual(expected.slice(1, 2));
    expect(read(fromArrow(vector.data[0].slice(2, 1)))).toEqual(expected.slice(2));
    expect(fromArrow(vector.slice(3), { dtype }).size).toBe(0);
  }
});

test('decimals are raw bytes and intervals are records', () => {
  const of = (type, data) => read(fromArrow(arrow.makeData({ type, data, length: 1 })))[0];
  expect(of(new arrow.Decimal(2, 9, 128), Uint32Array.of(7, 0, 0, 0))).toEqual(
    Uint8Array.of(7, ...Array(15).fill(0)),
  );
  expect(of(new arrow.IntervalYearMonth(), Int32Array.of(14))).toBe(14);
  expect(of(new arrow.IntervalDayTime(), Int32Array.of(1, 2))).toEqual({
    days: 1,
    milliseconds: 2,
  });
  expect(of(new arrow.IntervalMonthDayNano(), Int32Array.of(1, 2, 3, 0))).toEqual({
    months: 1,
    days: 2,
    nanoseconds: 3n,
  });
});

test('a write shows in the vector, and slices borrow only their own bytes', () => {
  const vector = arrow.makeVector(Int32Array.of(1, 2, 3, 4));
  const [left, right] = [fromArrow(vector.slice(0, 2)), fromArrow(vector.slice(2))];
  borrow({ write: { left, right } }, ({ right }) => {
    right.set(0, 9);
    expect(fromArrow(vector).tryReadonly()).toBeUndefined();
  });
  expect([...vector]).toEqual([1, 2, 9, 4]);
});

test('nulls are refused unless ignored or sliced away', () => {
  const vector = arrow.vectorFromArray([1, null, 3], new arrow.Int32());
  expect(() => fromArrow(vector)).toThrow(/nulls \(1 of 3\)/);
  expect(read(fromArrow(vector, { nulls: 'ignore' }))).toEqual([1, expect.any(Number), 3]);
  expect(read(fromArrow(vector.slice(2)))).toEqual([3]);
  expect(() => fromArrow(arrow.vectorFromArray([[1, null]], listOf(2, new arrow.Int8())))).toThrow(
    /nulls/,
  );
});

test('several chunks are refused, and both suggested ways work', () => {
  const vector = arrow.makeVector(Int8Array.of(1)).concat(arrow.makeVector(Int8Array.of(2, 3)));
  expect(() => fromArrow(vector)).toThrow(LayoutError);
  expect(vector.data.map((chunk) => read(fromArrow(chunk)))).toEqual([[1], [2, 3]]);
  expect(read(array(vector))).toEqual([1, 2, 3]);
});

test('data that is not fixed-width is refused', () => {
  const inputs = [[true], ['dictionary'], [{ a: 1 }], [[1, 2]]].map((values) =>
    arrow.vectorFromArray(values),
  );
  for (const input of [...inputs, arrow.tableFromArrays({ a: Int8Array.of(1) }), null, {}]) {
    expect(() => fromArrow(input)).toThrow(DTypeError);
  }
});
