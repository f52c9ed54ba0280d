import { describe, expect, test } from 'vitest';
import { DTypeError, LimitError } from '../../src/base/errors.js';
import {
  dtype,
  fromBufferFormat,
  fromDescr,
  record,
  toBufferFormat,
  toDescr,
} from '../../src/dtype/index.js';
import { askNumpy } from './oracle.js';
import { records, SCALARS, sample } from './specs.js';

const TIMELESS = SCALARS.filter((code) => !/m8/i.test(code));
const union = dtype({ names: ['a', 'b'], formats: ['u4', 'f4'], offsets: [0, 0] });

function exported(scalars: string[], specs = records(scalars)) {
  const cases = [...scalars.map((spec) => ({ spec, align: false })), ...sample(specs, 300)];
  return askNumpy('export', cases).map((answer, at) => ({
    ...answer,
    type: dtype(cases[at].spec, cases[at]),
  }));
}

describe('descr', () => {
  test('converts both ways as NumPy does', () => {
    for (const { descr, type } of exported(SCALARS)) {
      expect(toDescr(type)).toEqual(type.fields ? descr : descr[0][1]);
      expect(fromDescr(descr).equals(type), `${type}`).toBe(true);
    }
  });

  test.each(['bfloat16', '>bfloat16', 'V2', 'object', ['f4', [2, 3]], record({})])(
    '%s survives a round trip',
    (...spec) => {
      const type = dtype(spec.length > 1 ? spec : spec[0]);
      expect(fromDescr(toDescr(type)).equals(type)).toBe(true);
    },
  );

  test('a descr given as a spec is sent to fromDescr', () => {
    const pairs = [
      ['f', 'f4'],
      ['i', 'i4', [2]],
      ['b', 'u1'],
    ];
    for (const length of [1, 2, 3])
      expect(() => dtype(pairs.slice(0, length))).toThrow(/fromDescr/);
  });

  test('drops titles', () => {
    expect(fromDescr([[['Mass in kg', 'm'], '<f8']]).equals(record({ m: '<f8' }))).toBe(true);
  });

  test('refuses what it cannot express', () => {
    expect(() => toDescr(union)).toThrow(/field "b" starts before/);
    expect(() => toDescr(record({ '': 'V2', a: 'u1' }))).toThrow(/as padding/);
    const cyclic = [['a']];
    cyclic[0].push(cyclic);
    expect(() => fromDescr(cyclic)).toThrow(LimitError);
  });
});

describe('PEP 3118', () => {
  test('NumPy and this package read our formats as the same dtype', () => {
    const types = [
      ...TIMELESS.filter((code) => !code.includes('V')).map((code) => dtype(code)),
      ...sample(records(TIMELESS), 300).map(({ spec, align }) => dtype(spec, { align })),
    ];
    const formats = types.map((type) => ({ text: toBufferFormat(type) }));
    askNumpy('read_format', formats).forEach((layout, at) => {
      expect(types[at].equals(layout), formats[at].text).toBe(true);
      expect(types[at].equals(fromBufferFormat(formats[at].text))).toBe(true);
    });
  });

  test("NumPy's formats of scalars and flat records give its dtype", () => {
    for (const { format, itemsize, type } of exported(TIMELESS, records(TIMELESS, false, 0))) {
      expect(fromBufferFormat(format, { itemsize }).equals(type), format).toBe(true);
    }
  });

  test("NumPy's formats of nested C structs give its dtype", () => {
    const native = TIMELESS.filter((code) => code[0] === '<');
    const structs = exported(native).filter(({ type }) => type.alignment > 1);
    expect(structs.length).toBeGreaterThan(100);
    for (const { format, type } of structs) {
      expect(fromBufferFormat(format).equals(type), format).toBe(true);
    }
  });

  test('formats in the style of struct, ctypes and pybind11 read as in NumPy', () => {
    const formats = [
      ...['l', '<l', '=L', '!H', '^l', 'c', '3i', '2s', '(2,3)d', 'Zd', 'O', 'ix', 'Bxi', 'dB'],
      ...[
        '=Bi',
        'B 2h d',
        'i:f0:ii',
        'T{<B:a:3x(3)<i:b:}',
        '^T{B:a:d:b:}',
        'T{2T{d:a:B:b:}:c:B:d:}',
      ],
      'T{T{d:a:B:b:}:c:B:d:}',
    ];
    askNumpy(
      'read_format',
      formats.map((text) => ({ text: text.replaceAll(' ', '') })),
    ).forEach((layout, at) => {
      expect(fromBufferFormat(formats[at]).equals(layout), formats[at]).toBe(true);
    });
  });

  test('the formats of ctypes give its layout, whether or not they state their padding', () => {
    const structs = [
      ['int32', 'double'],
      ['uint8', 'int32'],
      ['double', 'uint8'],
      ['uint8', { of: 'int16', count: 3 }, 'int64', 'uint8'],
      ['uint8', ['uint8', 'float'], 'int16', 'double'],
    ];
    const cases = structs.flatMap((members) =>
      [false, true].map((is_big) => ({ members, is_big })),
    );
    for (const { format, itemsize, layout } of askNumpy('export_ctypes', cases)) {
      for (const text of [format, format.replace(/\d*x/g, '')]) {
        expect(fromBufferFormat(text, { itemsize }).equals(layout), text).toBe(true);
      }
    }
  });

  test('padding whose place is in doubt is refused', () => {
    expect(() => fromBufferFormat('T{<i:a:<d:b:}', { itemsize: 24 })).toThrow(/itemsize is 24/);
    expect(fromBufferFormat('T{<i:a:<i:b:}', { itemsize: 24 }).itemsize).toBe(24);
  });

  test.each([
    '',
    'g',
    'Zg',
    '&i',
    'u',
    'T{i',
    'i}',
    'i:a',
    'i:a:i:a:',
    '(2',
    '(,)i',
    '(1 2)i',
    'T{O:a:}',
    7,
  ])('%j is refused', (format) => expect(() => fromBufferFormat(format)).toThrow(DTypeError));

  test('an itemsize that the format cannot have is refused', () => {
    expect(() => fromBufferFormat('l', { itemsize: 4 })).toThrow(/int64, of 8 bytes/);
    expect(() => fromBufferFormat('T{d:a:}', { itemsize: 4 })).toThrow(DTypeError);
  });

  test('refuses what it cannot express', () => {
    for (const spec of ['bfloat16', 'M8[s]', union, record({ 'a:b': 'u1' })]) {
      expect(() => toBufferFormat(spec)).toThrow(DTypeError);
    }
  });
});
