import { expect, test } from 'vitest';
import { DTypeError } from '../../src/base/errors.js';
import { decodeHalf, encodeHalf } from '../../src/dtype/half.js';
import { codecOf, dtype, record } from '../../src/dtype/index.js';
import { askNumpy, plain } from './oracle.js';

/** One unaligned element of `0xaa` bytes. */
function cell(spec) {
  const type = dtype(spec);
  const bytes = new Uint8Array(type.itemsize + 1).fill(0xaa);
  const data = new DataView(bytes.buffer);
  return {
    bytes: bytes.subarray(1),
    read: () => codecOf(type).read(data, 1),
    write: (value) => codecOf(type).write(data, 1, value),
  };
}

const ALL_BITS = Array.from({ length: 2 ** 16 }, (_, bits) => bits);

test('every float16 reads as NumPy reads it', () => {
  expect(plain(ALL_BITS.map((bits) => decodeHalf(bits, 10)))).toEqual(
    askNumpy('all_halves', [{}])[0],
  );
});

test('float16 rounds as NumPy does at and on both sides of every tie', () => {
  const values = [65519.999, 65520, 1e300, 5e-324];
  for (let bits = 0; bits < 0x7bff; bits++) {
    const low = decodeHalf(bits, 10);
    const tie = (low + decodeHalf(bits + 1, 10)) / 2;
    values.push(low, low * (1 - 2 ** -53), -tie, tie * (1 + 2 ** -52), tie * (1 - 2 ** -52));
  }
  expect(values.map((value) => encodeHalf(value, 10))).toEqual(askNumpy('halves', [{ values }])[0]);
});

test('a bfloat16 is the top half of a float32, and rounds to the nearest, ties to even', () => {
  const floats = new Float32Array(Uint32Array.from(ALL_BITS, (bits) => bits << 16).buffer);
  expect(ALL_BITS.filter((bits) => !Object.is(decodeHalf(bits, 7), floats[bits]))).toEqual([]);
  const wrong = ALL_BITS.slice(0, 0x7f80).filter((bits) => {
    const tie = (floats[bits] + Math.min(floats[bits + 1], 2 ** 128)) / 2;
    const tried = [floats[bits], tie * (1 - 2 ** -52), tie, tie * (1 + 2 ** -52)];
    return (
      `${tried.map((x) => encodeHalf(x, 7))}` !== `${[bits, bits, bits + (bits & 1), bits + 1]}`
    );
  });
  expect(wrong).toEqual([]);
});

test.each(['f2', '>f2', 'bfloat16', '>bfloat16'])('%s keeps NaN, -0 and the infinities', (spec) => {
  const { read, write } = cell(spec);
  for (const value of [Number.NaN, -0, 0, 1 / 0, -1 / 0]) {
    write(value);
    expect(read()).toBe(value);
  }
});

test.each([
  ['>i2', -2, [0xff, 0xfe], -2],
  ['>u8', 258, [0, 0, 0, 0, 0, 0, 1, 2], 258n],
  ['>c8', 1, [0x3f, 0x80, 0, 0, 0, 0, 0, 0], { re: 1, im: 0 }],
  ['S4', 'a\0é', [97, 0, 0xe9, 0], 'a\0é'],
  ['S2', Uint8Array.of(255), [255, 0], 'ÿ'],
  ['>U1', '😀', [0, 1, 0xf6, 0], '😀'],
  ['V2', Buffer.of(1, 2), [1, 2], Uint8Array.of(1, 2)],
  ['>M8[s]', null, [0x80, 0, 0, 0, 0, 0, 0, 0], null],
  ['>m8[s]', -(2n ** 63n), [0x80, 0, 0, 0, 0, 0, 0, 0], null],
  [
    ['u1', [2, 1]],
    [Uint8Array.of(1), [2]],
    [1, 2],
    [[1], [2]],
  ],
])('%s stores its bytes and reads them back', (spec, value, bytes, expected) => {
  const one = cell(spec);
  one.write(value);
  expect([...one.bytes]).toEqual(bytes);
  expect(one.read()).toEqual(expected);
});

test.each([
  ['bool', [1, 'true', null]],
  ['i1', [128, -129, 0.5, Number.NaN, 1n, '1', undefined]],
  ['u4', [2 ** 32, -1, 1.5, true]],
  ['i8', [2n ** 63n, -(2n ** 63n) - 1n, 2 ** 53, null]],
  ['u8', [2n ** 64n, -1n, -1]],
  ['f4', [1n, '1', null, Symbol('x')]],
  ['c8', [{ re: 1 }, [1, 2], null]],
  ['S2', ['abc', '字', 5, Uint8Array.of(1, 2, 3), Uint16Array.of(1)]],
  ['U1', ['ab', Uint8Array.of(1)]],
  ['V2', ['ab', Uint8Array.of(1), [1, 2]]],
  ['M8[ms]', [new Date(), Number.NaN, undefined]],
  [
    ['u1', [2]],
    [[1], [1, 2, 3], [1, 256], 1, 'ab'],
  ],
  [record({ a: 'u1', b: 'u1' }), [{ a: 1 }, { a: 1, b: 256 }, [1, 2], null]],
])('%s refuses what does not fit and changes no byte', (spec, values) => {
  const { bytes, write } = cell(spec);
  for (const value of values) expect(() => write(value)).toThrow(DTypeError);
  expect(bytes.every((byte) => byte === 0xaa)).toBe(true);
});

test('an error inside a record names the way to the value', () => {
  const { write } = cell(record({ a: record({ b: ['u1', [2]] }) }));
  expect(() => write({ a: { b: [0, -1] } })).toThrow(/field "a".*field "b".*\[1\].*-1 as uint8/);
});

test('writing a record leaves its padding alone', () => {
  const { bytes, write } = cell(record({ a: 'u1', b: 'u2', c: 'u1' }, { align: true }));
  write({ a: 0, b: 0, c: 0 });
  expect([...bytes]).toEqual([0, 0xaa, 0, 0, 0, 0xaa]);
});

test('__proto__ and constructor are ordinary fields', () => {
  const { read, write } = cell(record({ ['__proto__']: record({ x: 'u1' }), constructor: 'u1' }));
  const text = '{"__proto__":{"x":1},"constructor":2}';
  write(JSON.parse(text));
  expect(JSON.stringify(read())).toBe(text);
  expect(Object.getPrototypeOf(read())).toBe(Object.prototype);
  expect(() => write({ constructor: 2 })).toThrow(DTypeError);
});

test('bytes that are no code point cannot be read as text', () => {
  expect(cell('U1').read).toThrow(DTypeError);
});
