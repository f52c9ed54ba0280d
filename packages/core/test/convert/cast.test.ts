import { array, borrow, DTypeError, record } from '@arrayborrow/core';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { askNumpy, plain } from '../dtype/oracle.js';

const read = (x) => borrow({ read: { x } }, ({ x }) => x.toArray());
const cast = (value, dtype, cast = 'safe') => read(array([value], { dtype, cast }))[0];

test.each([
  [true, 'u1', 1],
  [1n, 'bool', true],
  [7n, 'i2', 7],
  [7, 'u8', 7n],
  [2n ** 60n, 'f4', 2 ** 60],
  [0.1, 'f4', Math.fround(0.1)],
  [65519, 'f2', 65504],
  [-1 / 0, 'f2', -1 / 0],
  [Number.NaN, 'bfloat16', Number.NaN],
  [{ re: 2, im: 0 }, 'i1', 2],
  [2n, 'c8', { re: 2, im: 0 }],
  [new Date(86_400_000), 'M8[D]', 1n],
  [new Date('1968-03-01'), 'M8[M]', -22n],
  [new Date(1), 'M8[ns]', 1_000_000n],
  [new Date(Number.NaN), 'M8[s]', null],
  [null, 'm8[s]', null],
  [{ a: 1n, b: [true, 2] }, record({ a: 'f4', b: ['i8', [2]] }), { a: 1, b: [1n, 2n] }],
])('%o is stored as %s', (value, dtype, expected) => {
  expect(cast(value, dtype)).toEqual(expected);
});

test.each([
  [2 ** 32, 'u4', 0],
  [-1, 'u4', 2 ** 32 - 1],
  [1.5, 'u4', 1],
  [Number.NaN, 'i8', 0n],
  [2 ** 60, 'i8', 2n ** 60n],
  [2n ** 64n + 5n, 'u1', 5],
  [-1n, 'u8', 2n ** 64n - 1n],
  [2, 'bool', true],
  [{ re: 0, im: 1 }, 'bool', true],
  [1e39, 'f4', 1 / 0],
  [65520, 'f2', 1 / 0],
  [2n ** 53n + 1n, 'f8', 2 ** 53],
  [10n ** 400n, 'f8', 1 / 0],
  [{ re: 1, im: 2 }, 'f8', 1],
  [{ re: 1, im: 1e39 }, 'c8', { re: 1, im: 1 / 0 }],
  ['😀😀😀', 'U2', '😀😀'],
  [Uint8Array.of(97, 98), 'S1', 'a'],
  [new Date(-1), 'M8[s]', -1n],
  [new Date(-1), 'M8[M]', -1n],
  [new Date('1971-02-01'), 'M8[Y]', 1n],
  [{ a: 256 }, record({ a: 'u1' }), { a: 0 }],
])("%o as %s needs cast: 'unsafe'", (value, dtype, expected) => {
  expect(() => cast(value, dtype)).toThrow(DTypeError);
  expect(() => cast(value, dtype)).toThrow(/^At \[0\]/);
  expect(cast(value, dtype, 'unsafe')).toEqual(expected);
});

test.each([
  ['1', 'f8'],
  [null, 'f8'],
  [undefined, 'i4'],
  [{}, 'c8'],
  [1, 'U1'],
  ['字', 'S3'],
  [new Date(0), 'm8[ms]'],
  [new Date(0), 'M8'],
  [{}, record({ a: 'u1' })],
])('%o is never a %s', (value, dtype) => {
  expect(() => cast(value, dtype, 'unsafe')).toThrow(DTypeError);
});

test('unsafe integers wrap as typed arrays do', () => {
  const kinds = {
    i1: Int8Array,
    u1: Uint8Array,
    i2: Int16Array,
    u2: Uint16Array,
    i4: Int32Array,
    u4: Uint32Array,
  };
  const values = fc.sample(fc.oneof(fc.double(), fc.maxSafeInteger(), fc.integer()), {
    seed: 1,
    numRuns: 500,
  });
  for (const [dtype, Typed] of Object.entries(kinds)) {
    expect(read(array(values, { dtype, cast: 'unsafe' }))).toEqual([...Typed.from(values)]);
  }
});

test('a bad value inside a view is named by its full position', () => {
  const inner = array([
    [1, 2],
    [-3, 4],
  ]).transpose();
  expect(() => array([inner], { dtype: 'u1' })).toThrow(/^At \[0, 0, 1\].*-3 as uint8/);
});

test('times change unit as in NumPy', () => {
  const groups = [
    ['W', 'D', 'h', 'm', 's', '25ms', 'us'],
    ['ms', 'ns', 'ps', 'fs'],
    ['fs', 'as'],
    ['Y', '3M', 'M'],
  ];
  const ticks = [0, 1, -1, 59, -1234, 86_400, null];
  const cases = ['M8', 'm8'].flatMap((kind) =>
    groups.flatMap((units) =>
      units.flatMap((a) =>
        units.map((b) => ({ ticks, old: `${kind}[${a}]`, new: `${kind}[${b}]` })),
      ),
    ),
  );
  const ours = cases.map((one) =>
    plain(read(array(array(ticks, { dtype: one.old }), { dtype: one.new, cast: 'unsafe' }))),
  );
  expect(ours).toEqual(askNumpy('retime', cases));
});

/** Checks an unsafe cast between two dtypes against NumPy's `astype`. */
function expectAsInNumpy(values, pairs) {
  const cases = pairs.map(([old, to]) => ({
    values: values.map((v) => v?.toString() ?? null),
    old,
    new: to,
  }));
  const ours = pairs.map(([old, to]) =>
    plain(read(array(array(values, { dtype: old }), { dtype: to, cast: 'unsafe' }))),
  );
  expect(ours).toEqual(askNumpy('recast', cases));
}

test('dates go between months and days by the calendar, and durations do not', () => {
  const pairs = ['M8[Y]', 'M8[3M]', 'M8[M]'].flatMap((months) =>
    ['M8[W]', 'M8[D]', 'M8[h]', 'M8[25ms]'].flatMap((days) => [
      [months, days],
      [days, months],
    ]),
  );
  expectAsInNumpy([0, 1, -1, 59, 362, -838, 11_016, 146_097, -999_999, null], pairs);
  expect(() => array(array([1], { dtype: 'm8[M]' }), { dtype: 'm8[D]' })).toThrow(
    /no fixed factor/,
  );
});

test('NaT is a number only in an unsafe cast', () => {
  expectAsInNumpy(
    [5, 0, null],
    ['i8', 'u8', 'i4', 'f8', '?'].map((to) => ['M8[s]', to]),
  );
  expect(() => array(array([null], { dtype: 'M8[s]' }), { dtype: 'i8' })).toThrow(DTypeError);
});

test('a bigint is rounded once on its way to a narrow float', () => {
  const ties = [2n ** 60n + 2n ** 36n, 2n ** 60n + 3n * 2n ** 36n, 2n ** 53n + 2n ** 29n];
  const values = ties.flatMap((tie) => [tie - 1n, tie, tie + 1n]).flatMap((v) => [v, -v]);
  expectAsInNumpy(values, [
    ['i8', 'f4'],
    ['i8', 'c8'],
    ['i8', 'f8'],
  ]);
});

test('record fields are matched by name, and their times change unit', () => {
  const source = array([{ at: 2n, n: 1 }], { dtype: record({ at: 'M8[s]', n: 'u1' }) });
  const copy = array(source, { dtype: record({ n: '>f4', at: 'M8[ms]' }, { align: true }) });
  expect(read(copy)).toEqual([{ n: 1, at: 2000n }]);
});
