import {
  arange,
  BorrowConflictError,
  borrow,
  DTypeError,
  LayoutError,
  NotWriteableError,
  ReleasedGuardError,
  view,
  zeros,
} from '@arrayborrow/core';
import { fromNdarray, fromStdlib, toNdarray } from '@arrayborrow/core/interop';
import fc from 'fast-check';
import ndarray from 'ndarray';
import { describe, expect, test } from 'vitest';
import { requireStdlib } from './stdlib.js';

const stdlib = requireStdlib('ctor');
const stdlibEmpty = requireStdlib('empty');
const stdlibToArray = requireStdlib('to-array');

const read = (x) => borrow({ read: { x } }, ({ x }) => x.toArray());
const counting = (Typed) => Typed.from({ length: 30 }, (_, at) => at).subarray(3);

function unpack(array, index = []) {
  if (index.length === array.shape.length) return array.get(...index);
  return Array.from({ length: array.shape[index.length] }, (_, at) =>
    unpack(array, [...index, at]),
  );
}

describe('scijs ndarray', () => {
  test('any slice has the same elements on the way in and out', () => {
    const three = (item) => fc.tuple(item, item, item);
    const property = fc.property(
      fc.constantFrom(Uint8Array, Int16Array, Float64Array),
      three(fc.nat(2)),
      three(fc.constantFrom(1, 2, -1, -2)),
      fc.shuffledSubarray([0, 1, 2], { minLength: 3 }),
      (Typed, lo, step, axes) => {
        const theirs = ndarray(counting(Typed), [2, 3, 4])
          .lo(...lo)
          .step(...step)
          .transpose(...axes);
        const ours = fromNdarray(theirs);
        expect(read(ours)).toEqual(unpack(theirs));
        borrow({ read: { ours } }, ({ ours }) =>
          expect(unpack(toNdarray(ours, ndarray))).toEqual(unpack(theirs)),
        );
      },
    );
    fc.assert(property, { seed: 6, numRuns: 200 });
  });

  test('both directions share memory and borrows', () => {
    const data = new Float32Array(6);
    const column = fromNdarray(ndarray(data, [2, 3]).pick(null, 1)).readwrite();
    toNdarray(column, ndarray).set(1, 5);
    expect([...data]).toEqual([0, 0, 0, 0, 5, 0]);
    expect(() => view(data).readonly()).toThrow(BorrowConflictError);
    view(data).slice('::3').readwrite().release();
    column.release();
    expect(() => toNdarray(column, ndarray)).toThrow(ReleasedGuardError);
  });

  test('0-d arrays and plain arrays work', () => {
    expect(read(fromNdarray(ndarray(counting(Int32Array)).pick(2)))).toBe(5);
    expect(toNdarray(arange(4).slice(2).readonly(), ndarray).get()).toBe(2);
    expect(read(fromNdarray(ndarray(['a', 'b', 'c']).step(-2)))).toEqual(['c', 'a']);
  });

  test('a plain array goes out as itself', () => {
    const items = ['a', 'b', 'c', 'd'];
    const guard = view(items, { dtype: 'object' }).slice('::-2').readwrite();
    toNdarray(guard, ndarray).set(1, 'z');
    expect(items).toEqual(['a', 'z', 'c', 'd']);
    guard.release();
    expect(() => toNdarray(guard, ndarray)).toThrow(ReleasedGuardError);
  });

  test('what has no memory, or reaches outside it, is refused', () => {
    expect(() => fromNdarray(ndarray({ get() {}, set() {}, length: 1 }))).toThrow(DTypeError);
    expect(() => fromNdarray(ndarray(new Int8Array(9).subarray(0, 3), [4]))).toThrow(LayoutError);
    expect(() => fromNdarray(ndarray())).toThrow(LayoutError);
    expect(() => fromNdarray(null)).toThrow(DTypeError);
  });

  test('memory goes out only through a guard, and only as whole elements', () => {
    expect(() => toNdarray(zeros(2), ndarray)).toThrow(/takes a guard/);
    expect(() => toNdarray(zeros(2).readonly())).toThrow(/ndarray function/);
    expect(() => toNdarray(zeros(2, { dtype: '>f8' }).readonly(), ndarray)).toThrow(DTypeError);
    const unaligned = view(new ArrayBuffer(9), { dtype: 'f8', byteOffset: 1 });
    expect(() => toNdarray(unaligned.readonly(), ndarray)).toThrow(LayoutError);
  });
});

describe('@stdlib/ndarray', () => {
  test.each([
    [[2, 3], [3, 1], 0, 'row-major'],
    [[2, 3], [1, 2], 4, 'column-major'],
    [[2, 3], [-6, 2], 9, 'row-major'],
    [[0, 3], [3, 1], 99, 'row-major'],
  ])('shape %j with strides %j has the same elements', (...layout) => {
    for (const [name, data] of [
      ['int16', counting(Int16Array)],
      ['uint8c', counting(Uint8ClampedArray)],
      ['generic', [...counting(Int8Array)]],
    ]) {
      const theirs = stdlib(name, data, ...layout);
      expect(read(fromStdlib(theirs))).toEqual(stdlibToArray(theirs));
    }
  });

  test('a 0-d array has one element', () => {
    expect(
      read(fromStdlib(stdlib('float64', Float64Array.of(1, 2), [], [0], 1, 'row-major'))),
    ).toBe(2);
  });

  test.each(['complex64', 'complex128'])('%s is written in place', (dtype) => {
    const theirs = stdlib(dtype, stdlibEmpty([4], { dtype }).data, [2], [-2], 3, 'row-major');
    borrow({ write: { x: fromStdlib(theirs, { dtype }) } }, ({ x }) => x.set(1, { re: 1, im: -2 }));
    expect([theirs.get(1).re, theirs.get(1).im]).toEqual([1, -2]);
  });

  test('bool and binary arrays are read', () => {
    const flags = stdlibEmpty([2], { dtype: 'bool' }).set(0, false).set(1, true);
    expect(read(fromStdlib(flags))).toEqual([false, true]);
    expect(
      read(fromStdlib(stdlib('binary', Buffer.from([1, 2]), [2], [1], 0, 'row-major'))),
    ).toEqual([1, 2]);
  });

  test('a read-only array stays read-only', () => {
    const theirs = stdlib('int8', new Int8Array(2), [2], [1], 0, 'row-major', { readonly: true });
    expect(() => fromStdlib(theirs).readwrite()).toThrow(NotWriteableError);
  });
});
