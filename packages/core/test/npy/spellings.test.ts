import { DTypeError, dtype, FormatError, fromDescr } from '@arrayborrow/core';
import { fromNpy, npyHeader } from '@arrayborrow/core/npy';
import { expect, test } from 'vitest';
import { askPython } from './archives.js';
import { fileWith, header } from './files.js';

const ODD = ['a5', '>S05', 'i04', '<i 4', 'f+8', 'M08', 'M8[generic]', '>m8[μs]', 'M8[ 02s]', 'O4'];
const LISTS = [
  'i4,f8|i4,|>i2 , <f4 |double,int8,?|M8[2s],3a|S,i4|i4,(2,)f8,2u1|>2i4,f2',
  '2i4|1i4|0i4|2 i4|()i4|(2,3)>i4|(2, 3) d|2,3i4|3S|>3U|2V|2S3|>2>i4|<2<i4',
].flatMap((line) => line.split('|'));
const MALFORMED = [',i4', 'i4,,f8', '>2<i4', '(2,i4', '2', '(,)i4', 'i4,nope', 'i3', 'c1', '?1'];

const loaded = askPython('spellings', { extra: [...ODD, ...LISTS, ...MALFORMED] });
const headerWith = (text) => fileWith(header(`'${Buffer.from(text).toString('latin1')}'`), 0, 3);

/** These are 4 bytes on 32-bit machines or on Windows, and 8 elsewhere. */
const PLATFORM = /^[<>=|]?([lLpPnN]|long|ulong|int|int_|uint|intp|uintp)$/;
const LONG_DOUBLE = /^[<>=|]?([gG]|c?longdouble|float128|complex256)$/;
const OBJECT = /^[<>=|]?(O4?|object_?)$/;

test('a header may spell a dtype in any way that NumPy loads', () => {
  const spellings = Object.keys(loaded).filter((text) => loaded[text]);
  expect(spellings).toEqual(expect.arrayContaining([...ODD, ...LISTS, 'double', '<d', '<L', 'g']));
  for (const text of spellings) {
    const read = () => npyHeader(headerWith(text)).dtype;
    const refusal = [
      [PLATFORM, /depends on the platform/],
      [LONG_DOUBLE, /longdouble/],
      [OBJECT, /pickled/],
    ].find(([texts]) => texts.test(text));
    if (refusal) {
      expect(read, text).toThrow(FormatError);
      expect(read, text).toThrow(refusal[1]);
    } else {
      const [base, shape] = loaded[text];
      expect(read().toJSON(), text).toEqual(dtype([fromDescr(base), shape]).toJSON());
    }
  }
});

test.each(MALFORMED)('%s is refused, as in NumPy', (text) => {
  expect(loaded[text]).toBeNull();
  expect(() => fromDescr(text)).toThrow(DTypeError);
  expect(() => fromNpy(headerWith(text))).toThrow(FormatError);
});

test('the spellings work in fields, where a number is the length of a bare string type', () => {
  const { dtype } = npyHeader(fileWith(header("[('a', 'double'), ('b', 'S', 3), ('c', 'i1,i1')]")));
  expect(`${dtype}`).toBe('{a: float64, b: S3, c: {f0: int8, f1: int8}}');
  expect(() => fromDescr([['n', '<L']])).toThrow(/field "n".*'<u4' or '<u8'/);
});
