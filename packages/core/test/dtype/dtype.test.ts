import { inspect } from 'node:util';
import { expect, test, vi } from 'vitest';
import { DTypeError, LimitError } from '../../src/base/errors.js';
import { dtype, dtypeOfTypedArray, record, typedArrayOf } from '../../src/dtype/index.js';

test.each([
  ['f8', 'float64', 'float', 8],
  ['?', 'bool', 'bool', 1],
  ['>bfloat16', 'bfloat16', 'float', 2],
  ['D', 'complex128', 'complex', 16],
  ['|S5', 'S5', 'bytes', 5],
  ['>U3', 'U3', 'string', 12],
  ['V0', 'V0', 'void', 0],
  ['M8[1ns]', 'datetime64[ns]', 'datetime', 8],
  ['m8[10s]', 'timedelta64[10s]', 'timedelta', 8],
  ['M8', 'datetime64', 'datetime', 8],
  ['O', 'object', 'object', 8],
])('%s is %s', (code, name, kind, itemsize) => {
  expect(dtype(code)).toMatchObject({ name, kind, itemsize, fields: undefined, shape: [] });
});

test.each(['', 'f3', 'float', 'l', 'S', 'S-1', 'M8[x]', 'M8[0s]', '<<f8', 'f8\n', 'constructor'])(
  '%j is not a dtype',
  (code) => expect(() => dtype(code)).toThrow(DTypeError),
);

test.each([
  [undefined, /Cannot make a dtype from undefined/],
  [Array, /from a function/],
  [['f4'], /from an array/],
  [['f4', [-1]], /length must be a non-negative integer, not -1/],
  [['object', [2]], /has no bytes/],
  [{ x: 'f4' }, /use record\(\)/],
  [{ names: ['a'], formats: ['f4'], offset: [4] }, /offsets\?/],
  [{ names: ['a'], formats: [] }, /one length/],
  [{ names: ['a', 'a'], formats: ['f4', 'f4'] }, /field "a"/],
  [{ names: ['a'], formats: ['object'] }, /field "a".*has no bytes/],
  [{ names: ['a'], formats: ['f4'], offsets: [0.5] }, /offset of field "a"/],
  [{ names: ['a'], formats: ['f4'], itemsize: 3 }, /need 4 bytes/],
])('the bad spec %j is explained', (spec, message) => {
  expect(() => dtype(spec)).toThrow(DTypeError);
  expect(() => dtype(spec)).toThrow(message);
});

test('a misaligned offset is an error that names the field', () => {
  const spec = { names: ['tag', 'mass'], formats: ['u1', 'f8'], offsets: [0, 5] };
  expect(dtype(spec).itemsize).toBe(13);
  expect(() => dtype(spec, { align: true })).toThrow(/field "mass" is 5.*multiple of 8/);
});

test('a packed record stays packed inside an aligned one', () => {
  const outer = record({ a: 'u2', b: record({ c: 'u1', d: 'f8' }) }, { align: true });
  expect([outer.itemsize, outer.alignment]).toEqual([12, 2]);
  expect(dtype(JSON.parse(JSON.stringify(outer))).toJSON()).toEqual(outer.toJSON());
});

test('records nest 32 deep and no deeper', () => {
  let spec = 'u1';
  for (let depth = 0; depth < 32; depth++) spec = [{ names: ['a'], formats: [spec] }, [1]];
  const deepest = dtype(spec);
  expect(deepest.itemsize).toBe(1);
  expect(() => record({ a: spec })).toThrow(LimitError);
  expect(() => record({ a: deepest })).toThrow(LimitError);
});

test('cyclic, exploding and huge specs hit a limit', () => {
  const cyclic = { names: ['a'], formats: [] };
  cyclic.formats.push(cyclic);
  expect(() => dtype(cyclic)).toThrow(LimitError);
  expect(() => {
    let doubled = dtype('V0');
    for (let depth = 0; depth < 30; depth++) doubled = record({ a: doubled, b: doubled });
  }).toThrow(/250000 fields/);
  expect(() => dtype('V2147483648')).toThrow(LimitError);
  expect(() => dtype(['f8', [2 ** 30, 0]])).toThrow(LimitError);
});

test('equals tells apart byte order, units, names, offsets, shapes and predicates', () => {
  const specs = [
    ...['<i4', '>i4', '<u4', 'V4', 'S4', 'f2', 'bfloat16', 'M8[s]', 'M8[ms]', 'm8[s]', 'object'],
    ['u1', [4]],
    ['i1', [4]],
    ['u1', [2, 2]],
    record({ a: 'u2', b: 'u2' }),
    record({ a: 'u2', c: 'u2' }),
    record({ a: 'u2', b: 'i2' }),
    { names: ['a', 'b'], formats: ['u2', 'u2'], offsets: [2, 0] },
    { names: ['a'], formats: ['u2'], itemsize: 4 },
    dtype('object', { is: Array.isArray }),
  ];
  for (const a of specs) for (const b of specs) expect(dtype(a).equals(b)).toBe(a === b);
  expect(dtype('>u1')).toBe(dtype('uint8'));
  expect(dtype([['f4', 3], [2]]).equals(['f4', [2, 3]])).toBe(true);
});

test('a dtype is frozen all the way down', () => {
  const type = record({ a: ['f4', [2]] });
  const parts = [type, type.fields, type.fields[0], type.fields[0].dtype.shape];
  expect(parts.every(Object.isFrozen)).toBe(true);
});

test('a dtype from another copy of the package is accepted', async () => {
  vi.resetModules();
  const other = await import('../../src/dtype/index.js');
  const theirs = other.record({ a: 'u1', b: ['>f8', [2]] }, { align: true });
  expect(dtype(theirs)).not.toBe(theirs);
  expect(dtype(theirs)).toMatchObject({ itemsize: 24, alignment: 8, isNative: false });
  expect(dtype(other.dtype('f4'))).toBe(dtype('f4'));
  const is = Array.isArray;
  expect(dtype('object', { is }).equals(other.dtype('object', { is }))).toBe(true);
});

test('record refuses what an object literal would silently change', () => {
  expect(() => record({ b: 'u1', 0: 'u1' })).toThrow(/integer keys/);
  expect(() => record({ __proto__: ['u1', [2]] })).toThrow(/\['__proto__'\]/);
  expect(() => record(null)).toThrow(DTypeError);
});

test('a dtype prints briefly', () => {
  const type = record({ x: 'f4', 'a b': ['>i8', [3, 2]] });
  expect(inspect(type)).toBe('dtype({x: float32, "a b": >int64[3, 2]})');
});

test('typed arrays and dtypes map to each other', () => {
  for (const Typed of [Int8Array, Uint16Array, Float64Array, BigInt64Array, BigUint64Array]) {
    expect(typedArrayOf(dtypeOfTypedArray(Typed.name))).toBe(Typed);
  }
  expect(dtypeOfTypedArray('Uint8ClampedArray').name).toBe('uint8');
  expect(dtypeOfTypedArray('Float16Array').name).toBe('float16');
  for (const spec of ['>i4', 'bfloat16', 'c8', 'S1', 'M8[s]']) {
    expect(typedArrayOf(dtype(spec))).toBeUndefined();
  }
});
