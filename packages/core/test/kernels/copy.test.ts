import { describe, expect, test } from 'vitest';
import { BACKENDS } from '../support/backends.js';
import { codeOf } from '../support/errors.js';

const list = (view) => [...view.values()];

const ITEMS = [
  ['?', true],
  ['f2', -1.5],
  ['u8', 2n ** 63n + 1n],
  ['c8', { re: 1, im: -2 }],
  ['c16', { re: 0.1, im: 3 }],
  ['M8[ns]', 12345678901n],
  ['m8[s]', null],
  ['S5', 'abc'],
  ['U3', 'é😀'],
  ['V3', Uint8Array.of(1, 2, 3)],
  ['S0', ''],
];

describe.each(BACKENDS)('%s', (_, api) => {
  const { arange, copy, dtype, fill, record, view, zeros } = api;

  test.each(ITEMS)('%s fills, and copies between any two byte orders', (code, value) => {
    for (const [from, to] of ['<<', '<>', '><', '>>']) {
      const source = fill(zeros(2, { dtype: from + code }), value);
      const out = zeros([2, 4], { dtype: to + code });
      const blank = list(out)[0];
      copy(source, out.slice(':', '::-2'));
      expect(list(out)).toEqual([blank, value, blank, value, blank, value, blank, value]);
    }
  });

  test('a cast truncates and clamps floats, and wraps integers', () => {
    const floats = Float64Array.of(-1.9, 1.9, 300, Number.NaN);
    expect([...copy(floats, new Uint8Array(4))]).toEqual([0, 1, 255, 0]);
    expect([...copy(Int16Array.of(-1, 300), new Uint8Array(2))]).toEqual([255, 44]);
    expect(list(copy(floats, zeros(4, { dtype: 'bool' })))).toEqual([true, true, true, true]);
  });

  test('the source broadcasts, and may have extra axes of length 1', () => {
    expect(list(copy(arange(2).reshape(1, 1, 2), zeros([2, 2])))).toEqual([0, 1, 0, 1]);
    expect(list(copy(arange(3).slice(2), zeros(2)))).toEqual([2, 2]);
    expect(codeOf(() => copy(zeros([2, 2]), zeros(2)))).toBe('ERR_LAYOUT');
  });

  test('a record copies across byte orders and offsets, at any depth', () => {
    const type = (order, align) => {
      const inner = record({ tag: 'u1', z: `${order}c8` }, { align });
      return record(
        { id: `${order}i2`, name: `${order}U2`, parts: [inner, [2]], raw: 'S3' },
        { align },
      );
    };
    const parts = [1, 2].map((tag) => ({ tag, z: { re: tag, im: -tag } }));
    const value = { id: -2, name: 'ab', parts, raw: 'xyz' };
    const types = [type('<', false), type('>', false), type('<', true), type('>', true)];
    for (const from of types) {
      const source = fill(zeros(3, { dtype: from }), value);
      fill(source.slice(0).field('id'), 7);
      for (const to of types) {
        const out = copy(source.slice('::-1'), zeros(3, { dtype: to }));
        expect(list(out)).toEqual([value, value, { ...value, id: 7 }]);
      }
    }
  });

  test("a record's padding, and the bytes between a field's items, are left alone", () => {
    const gappy = dtype({ names: ['a', 'b'], formats: ['u1', 'u1'], offsets: [0, 2], itemsize: 4 });
    const bytes = new Uint8Array(8).fill(9);
    const out = view(bytes, { dtype: gappy });
    copy(view(Uint8Array.of(1, 2, 3, 4, 5, 6, 7, 8), { dtype: gappy }), out);
    expect([...bytes]).toEqual([1, 9, 3, 9, 5, 9, 7, 9]);
    fill(out.slice('1:'), { a: 0, b: 0 });
    fill(out.field('a'), 4);
    expect([...bytes]).toEqual([4, 9, 3, 9, 4, 9, 0, 9]);
  });

  test('a view of the highest rank copies too', () => {
    const shape = [...new Array(63).fill(1), 2];
    const source = fill(zeros(shape, { dtype: '<U2' }), 'hi');
    expect(list(copy(source, zeros(shape, { dtype: '>U2' })))).toEqual(['hi', 'hi']);
  });

  test('any other change of dtype is refused', () => {
    const [a, b] = [record({ a: 'f8' }), record({ b: 'f8' })];
    for (const pair of [
      ['S3', 'S4'],
      ['S4', 'V4'],
      ['c8', 'f8'],
      ['c8', 'c16'],
      ['M8[s]', 'M8[ms]'],
      ['M8[s]', 'i8'],
      ['object', 'f8'],
      [a, b],
      [a, 'f8'],
      [a, record({ a: 'i8' })],
      [a, record({ a: ['f8', [1]] })],
    ]) {
      const [x, y] = pair.map((each) => zeros(1, { dtype: each }));
      expect([codeOf(() => copy(x, y)), codeOf(() => copy(y, x))]).toEqual([
        'ERR_DTYPE',
        'ERR_DTYPE',
      ]);
    }
  });

  test('a value that fits only in part changes nothing', () => {
    const out = zeros(2, { dtype: record({ a: 'u1', b: 'u1' }) });
    const lease = out.lease();
    expect(codeOf(() => fill(out, { a: 1, b: 256 }))).toBe('ERR_DTYPE');
    expect(lease.get(0)).toEqual({ a: 0, b: 0 });
  });

  test('objects are copied by reference', () => {
    const [thing, items] = [{}, [0, 0, 0, 0]];
    const out = view(items, { dtype: 'object', shape: [2, 2] });
    copy(view([thing, 'b'], { dtype: 'object' }), out.transpose());
    fill(out.slice(1, '1:'), undefined);
    expect(items).toEqual([thing, thing, 'b', undefined]);
    expect(items[0]).toBe(thing);
    copy(out.slice(1, 0), out.slice(0));
    expect(items).toEqual(['b', 'b', 'b', undefined]);
  });

  test('an object that is rejected, or a slot that is locked, changes nothing', () => {
    const items = ['a', 'b'];
    const out = view(items, {
      dtype: dtype('object', { is: (value) => typeof value === 'string' }),
    });
    const lease = out.lease();
    expect(codeOf(() => copy(view(['x', 1], { dtype: 'object' }), out))).toBe('ERR_DTYPE');
    expect(codeOf(() => fill(out, 1))).toBe('ERR_DTYPE');
    Object.defineProperty(items, 1, { writable: false });
    expect(codeOf(() => fill(out, 'x'))).toBe('ERR_NOT_WRITEABLE');
    expect([lease.toArray(), api.liveBorrows(out)]).toEqual([['a', 'b'], []]);
  });
});
