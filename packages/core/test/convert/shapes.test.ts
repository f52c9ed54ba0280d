import { runInNewContext } from 'node:vm';
import {
  arange,
  array,
  asView,
  BorrowConflictError,
  borrow,
  DTypeError,
  dtype,
  LayoutError,
  LimitError,
  liveBorrows,
  overlaps,
  ReleasedGuardError,
  record,
  StaleBorrowError,
  view,
  zeros,
} from '@arrayborrow/core';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';

const read = (x) => borrow({ read: { x } }, ({ x }) => x.toArray());

function* forever(value) {
  for (;;) yield value;
}

describe('nested input', () => {
  test('arrays, iterators and typed arrays mix freely', () => {
    const made = asView([[1, 2, 3], [4, 5, 6].values(), BigInt64Array.of(7n, 8n, 9n)], {
      dtype: 'uint32',
    });
    expect(`${made}`).toBe('uint32[3, 3]');
    expect(read(made)).toEqual([
      [1, 2, 3],
      [4, 5, 6],
      [7, 8, 9],
    ]);
  });

  test('any mixture of containers gives the same array as plain nesting', () => {
    const shapes = fc.array(fc.integer({ min: 1, max: 4 }), { maxLength: 4 });
    const property = fc.property(shapes, fc.infiniteStream(fc.nat(6)), (shape, picks) => {
      let next = 0;
      const nest = (axes) =>
        axes.length ? Array.from({ length: axes[0] }, () => nest(axes.slice(1))) : next++;
      const dress = (rows, axes) => {
        if (!axes.length) return rows;
        const inner = () => rows.map((row) => dress(row, axes.slice(1)));
        const flipped = (Typed) =>
          view(Typed.from(rows.toReversed().flat(9)), { shape: axes }).slice('::-1');
        return [
          inner,
          () => inner().values(),
          () => new Set(inner()),
          () => ({ ...inner(), length: axes[0] }),
          () => flipped(Int16Array),
          () => flipped(Float64Array),
          () => (axes.length === 1 ? Int16Array.from(rows) : rows),
        ][picks.next().value]();
      };
      const expected = nest(shape);
      const made = array(dress(expected, shape), { dtype: 'int16' });
      expect([made.shape, read(made)]).toEqual([shape, expected]);
    });
    fc.assert(property, { seed: 4, numRuns: 300 });
  });

  test.each([
    [5, undefined, []],
    [[], undefined, [0]],
    [[[], [].values()], undefined, [2, 0]],
    [[], 3, [0, 0, 0]],
    [[zeros([0, 3])], undefined, [1, 0, 3]],
    [[zeros([]), 1], undefined, [2]],
    [runInNewContext('[new Int8Array(2), [1, 2]]'), 2, [2, 2]],
  ])('input %# has its shape', (value, ndim, shape) => {
    expect(array(value, { ndim }).shape).toEqual(shape);
  });

  test.each([
    [[1, 2, 3], 2, /At \[0\]: expected 1 more axis, because ndim is 2, but found 1/],
    [[[1]], 1, /At \[0\]: expected an element/],
    [Int8Array.of(1), 2, /top level: expected 2 axes.*int8\[1\]/],
    [[[1, 2], [3]], undefined, /At \[1\].*ragged.*length 2 .*but 1/],
    [[[1, 2].values(), [3].values()], undefined, /At \[1\].*ragged/],
    [[[1], forever(1)], undefined, /At \[1\].*ragged.*more/],
    [[[[1]], zeros([1, 2])], undefined, /At \[1\].*Axis 2/],
    [[[1], 2], undefined, /At \[1\]: expected 1 more axis/],
    [[[1, [2]]], undefined, /At \[0, 1\]: expected an element/],
    [[[], [1]], undefined, /At \[1\].*ragged/],
  ])('bad shape %# is an error that names the position', (value, ndim, message) => {
    const error = { code: 'ERR_LAYOUT', message: expect.stringMatching(message) };
    expect(() => asView(value, { dtype: 'int8', ndim })).toThrow(expect.objectContaining(error));
  });

  test('a cycle is named, and a row used twice is no cycle', () => {
    const [first, last] = [[], [1]];
    first.push([first]);
    last.push(last);
    expect(() => array(first)).toThrow(/At \[0, 0\].*contains itself/);
    expect(() => array(last)).toThrow(/At \[1\].*contains itself/);
    const row = [1];
    expect(array([row, row]).shape).toEqual([2, 1]);
  });

  test('a sub-array dtype must match the trailing axes', () => {
    expect(`${array([[1, 2]], { dtype: ['u1', [2]] })}`).toBe('uint8[1, 2]');
    expect(() => array([[1, 2]], { dtype: ['u1', [3]] })).toThrow(LayoutError);
  });

  test('text, bytes and records are elements', () => {
    expect(read(array(['ab', 'c'], { dtype: 'U2' }))).toEqual(['ab', 'c']);
    expect(array([Uint8Array.of(1, 2)], { dtype: 'V2' }).shape).toEqual([1]);
    const rows = [{ length: 2 }];
    expect(read(array(rows, { dtype: record({ length: 'u1' }) }))).toEqual(rows);
  });

  test('bad options are refused', () => {
    expect(() => asView([1], {})).toThrow(/needs the dtype/);
    expect(() => array([1], { cast: 'same_kind' })).toThrow(DTypeError);
    expect(() => array([1], { ndim: -1 })).toThrow(LayoutError);
    expect(() => array([1], { limit: 0.5 })).toThrow(LayoutError);
    expect(() => array(new ArrayBuffer(8))).toThrow(/Use view/);
  });
});

describe('limits', () => {
  test('an endless iterable stops at the stated limit and is closed', () => {
    const endless = forever(1);
    expect(() => array(endless, { dtype: 'u1' })).toThrow(/At \[16777216\].*limit of 16777216/);
    expect(endless.next().done).toBe(true);
  });

  test.each([[[]], [[1, 2]], [new Float64Array(50)], [zeros(0)]])(
    'endless rows %# hit the limit too',
    (row) => {
      expect(() => array(forever(row), { limit: 1000 })).toThrow(LimitError);
    },
  );

  test('large elements lower the limit', () => {
    expect(() => array(forever('a'), { dtype: `S${2 ** 26}` })).toThrow(/limit of 4 entries/);
  });

  test('the limit spares input that states its length', () => {
    expect(array([[1, 2, 3], new Int8Array(3)], { limit: 0 }).size).toBe(6);
    expect(array([1, 2, 3].values(), { limit: 3 }).size).toBe(3);
  });

  test('input that is too deep, or explodes, hits a limit', () => {
    const nest = (core, depth, copies) =>
      depth ? nest(Array(copies).fill(core), depth - 1, copies) : core;
    expect(array(nest(1, 64, 1)).ndim).toBe(64);
    expect(() => array(nest(1, 65, 1))).toThrow(LimitError);
    expect(() => array(nest(1, 60, 2))).toThrow(LimitError);
    expect(() => array(nest([], 60, 2), { limit: 1000 })).toThrow(LimitError);
  });
});

describe('copies and borrows', () => {
  test('asView shares memory exactly when the input matches, and array never does', () => {
    const data = new Float64Array(4);
    const strided = view(data).slice('::-2');
    expect(asView(strided, { dtype: 'f8', ndim: 1 })).toBe(strided);
    expect(overlaps(asView(data, { dtype: 'f8' }), strided)).toBe(true);
    for (const copy of [
      asView(data, { dtype: '>f8' }),
      asView([data], { dtype: 'f8' }),
      array(data),
    ]) {
      expect(overlaps(copy, strided)).toBe(false);
    }
  });

  test('a copy of the same dtype keeps every bit', () => {
    const nans = Uint32Array.of(0x7f800001, 0xffc12345);
    const copy = array(view(nans, { dtype: 'f4' }), { dtype: 'f4' });
    expect(read(copy.reinterpret('u4'))).toEqual([...nans]);
  });

  test('a source that is being written is refused, unless its guard is passed', () => {
    const source = arange(3);
    const guard = source.readwrite();
    expect(() => array([source])).toThrow(BorrowConflictError);
    expect(read(array([guard, guard]))).toEqual([
      [0, 1, 2],
      [0, 1, 2],
    ]);
    guard.set(0, 7);
    guard.release();
    expect(() => asView(guard, { dtype: 'f8' })).toThrow(ReleasedGuardError);
  });

  test('a lease keeps its shape, and is refused once stale', () => {
    const source = zeros([2, 2]);
    const lease = source.lease();
    expect(array(lease).shape).toEqual([2, 2]);
    source.readwrite().release();
    expect(() => array(lease)).toThrow(StaleBorrowError);
  });

  test('a failure leaves no borrow', () => {
    const data = Float64Array.of(1, 0.5);
    expect(() => array([data], { dtype: 'u1' })).toThrow(DTypeError);
    expect(liveBorrows(data)).toEqual([]);
  });

  test('a generator may refill one buffer between rows', () => {
    const row = zeros(2);
    function* rows() {
      for (const value of [1, 2, 3]) {
        borrow({ write: { row } }, ({ row }) => row.set(1, value));
        yield row;
      }
    }
    expect(read(array(rows()))).toEqual([
      [0, 1],
      [0, 2],
      [0, 3],
    ]);
  });
});

describe("the 'object' dtype", () => {
  test('asView does not copy a flat array', () => {
    const items = ['a', new Set([1])];
    borrow({ write: { x: asView(items, { dtype: 'object' }) } }, ({ x }) => x.set(0, 'b'));
    expect(items[0]).toBe('b');
  });

  test('ndim says which arrays are elements', () => {
    const rows = [[1, 2], [3]];
    expect(read(array(rows, { dtype: 'object', ndim: 1 }))[1]).toBe(rows[1]);
    expect(() => array(rows, { dtype: 'object' })).toThrow(/ragged/);
    expect(asView([[1], [2]], { dtype: 'object' }).shape).toEqual([2, 1]);
    expect(array([new Set([1])].values(), { dtype: 'object' }).shape).toEqual([1]);
    expect(array([new Set([1])], { dtype: 'object', ndim: 2 }).shape).toEqual([1, 1]);
  });

  test('a copy checks the predicate', () => {
    const text = dtype('object', { is: (value) => typeof value === 'string' });
    expect(() => array(['a', 1], { dtype: text })).toThrow(/At \[1\].*predicate/);
  });
});
