import { gzipSync } from 'node:zlib';
import {
  arange,
  BorrowConflictError,
  borrow,
  DTypeError,
  FormatError,
  LayoutError,
  liveBorrows,
  view,
  zeros,
} from '@arrayborrow/core';
import { fromNpy, toNpy } from '@arrayborrow/core/npy';
import { describe, expect, test } from 'vitest';
import { fileWith, header } from './files.js';

describe('fromNpy', () => {
  test('shares the bytes it is given, at any offset and in shared memory', () => {
    const file = toNpy(arange(3, { dtype: 'u2' }));
    const shared = new Uint8Array(new SharedArrayBuffer(file.length + 9));
    shared.set(file, 1);
    borrow({ write: { x: fromNpy(shared.subarray(1)) } }, ({ x }) => x.set(2, 0x0707));
    expect([...shared.subarray(file.length - 1, file.length + 2)]).toEqual([7, 7, 0]);
  });

  test('borrows the header while it reads, and not the elements', () => {
    const file = toNpy(arange(3));
    const elements = fromNpy(file).readwrite();
    expect(fromNpy(file.buffer).tryReadonly()).toBeUndefined();
    elements.release();
    borrow({ write: { file } }, () => expect(() => fromNpy(file)).toThrow(BorrowConflictError));
    expect(liveBorrows(file)).toEqual([]);
  });

  test('checks what the caller expects', () => {
    const file = toNpy(zeros([2, 2], { dtype: 'f4' }));
    expect(fromNpy(file, { dtype: 'float32', ndim: 2 }).shape).toEqual([2, 2]);
    expect(() => fromNpy(file, { dtype: '>f4' })).toThrow(DTypeError);
    expect(() => fromNpy(file, { ndim: 1 })).toThrow(LayoutError);
  });

  test('an expected sub-array dtype is a check of the last axes', () => {
    const file = toNpy(zeros(2, { dtype: ['f4', [3]] }));
    expect(fromNpy(file, { dtype: ['f4', [3]] }).shape).toEqual([2, 3]);
    expect(() => fromNpy(file, { dtype: ['f4', [2]] })).toThrow(LayoutError);
  });

  test('records that differ only in layout are told apart', () => {
    const spec = { names: ['a', 'b'], formats: ['u1', 'f4'] };
    const file = toNpy(zeros(1, { dtype: { ...spec, aligned: true } }));
    expect(() => fromNpy(file, { dtype: spec })).toThrow(/\[0, 1\] of 5 .*\[0, 4\] of 8/);
  });

  test.each(['x.npy', [1], Promise.resolve()])('%o is not the bytes of a file', (value) => {
    expect(() => fromNpy(value)).toThrow(/Read the file first/);
  });

  test('a header that could fill the heap is refused', () => {
    expect(() => fromNpy(fileWith(header().padEnd(2 ** 24), 12, 2))).toThrow(/the limit is/);
    expect(() => fromNpy(fileWith(`[${'[],'.repeat(2 ** 21)}]`, 0, 2))).toThrow(
      /at most \d+ values/,
    );
  }, 60_000);

  test.each([
    [header("'<i4'", '(3L, 2L)'), 'int32[3, 2]'],
    [
      header("[(u'name', '<i2', (2L,)), (u'\\xe9\\u5b57', '|b1')]"),
      '{name: int16[2], "é字": bool}[3]',
    ],
    [header("[(('A title', 'a'), '<i2', 2)]"), '{a: int16[2]}[3]'],
    [header("[('\\101\\q', '<i2')]"), '{"A\\\\q": int16}[3]'],
    [header("('<i2', (2,))"), 'int16[3, 2]'],
    ['{"shape":(3,),\n\t"fortran_order":True,"descr":"<i4"}', 'int32[3]'],
  ])('reads the header %s', (text, expected) => {
    expect(`${fromNpy(fileWith(text, 24))}`).toBe(expected);
  });

  const whole = fileWith(header(), 12);
  test.each([
    ['an .npz file', Buffer.from('PK\x03\x04rest of the archive'), /zip archive/],
    ['a gzipped file', gzipSync(whole), /gzip/],
    ['a pickle', Buffer.from('\x80\x04\x95 more opcodes', 'latin1'), /pickle/],
    ['an object array', fileWith(header("'|O'"), 99), /pickled/],
    ['an object field', fileWith(header("[('a', [('b', '|O8', (2,))])]"), 99), /pickled/],
    ['text', Buffer.from('1,2,3\n4,5,6\n7,8,9'), /magic/],
    ['version 4', fileWith(header(), 12, 4), /version 4\.0/],
    [
      'a 4 GiB header',
      Buffer.from('\x93NUMPY\x02\0\xff\xff\xff\xff{', 'latin1'),
      /truncated: the header/,
    ],
    [
      'a petabyte of data',
      fileWith(header("'<f8'", `(${2 ** 50},)`)),
      /truncated.*9007199254740992 bytes/,
    ],
    ['a size past 2^64', fileWith(header("'<f8'", `(${2 ** 40}, ${2 ** 40})`)), /truncated/],
    ['a huge empty shape', fileWith(header("'<f8'", `(0, ${2 ** 40}, ${2 ** 40})`)), /too large/],
    ['a huge item', fileWith(header("'|V99999999999'")), /at most/],
    ['a negative length', fileWith(header("'<i4'", '(-1,)'), 12), /'shape'/],
    ['a shape that is no tuple', fileWith(header("'<i4'", '(3)'), 12), /'shape'/],
    ['65 axes', fileWith(header("'<i4'", `(${'1,'.repeat(65)})`), 4), /at most 64/],
    ['an order that is no bool', fileWith(header("'<i4'", '(3,)', '0'), 12), /'fortran_order'/],
    ['a missing key', fileWith("{'descr': '<i4', 'shape': ()}", 4), /must be a dict/],
    ['longdouble', fileWith(header("'<f16'"), 48), /Unknown dtype "<f16"/],
    ['code', fileWith(header("__import__('os').getcwd()"), 12), /expected a value/],
    ['an expression', fileWith(header("'<i4'", '(1+2,)'), 12), /expected ','/],
    ['an open string', fileWith("{'descr"), /closing quote/],
    ['a bad escape', fileWith(header("'\\U00110000'")), /code point/],
    ['deep nesting', fileWith('['.repeat(60_000)), /nesting/],
    ['bad UTF-8', fileWith(header("[('\xff', '<i4')]"), 12, 3), /UTF-8/],
  ])('names the cause for %s', (_, bytes, message) => {
    expect(() => fromNpy(bytes)).toThrow(FormatError);
    expect(() => fromNpy(bytes)).toThrow(message);
    expect(liveBorrows(bytes)).toEqual([]);
  });

  test('a file cut anywhere is truncated, whatever follows it in its buffer', () => {
    for (let length = 0; length < whole.length; length++) {
      expect(() => fromNpy(whole.subarray(0, length))).toThrow(/truncated/);
    }
  });
});

describe('toNpy', () => {
  test('needs to read: it takes a write guard, but not the view behind one', () => {
    const data = Int16Array.of(1, 2);
    const file = toNpy(data);
    borrow({ write: { data } }, (guards) => {
      expect(() => toNpy(data)).toThrow(BorrowConflictError);
      expect(toNpy(guards.data)).toEqual(file);
    });
  });

  test('refuses what the format cannot hold', () => {
    const union = { names: ['a', 'b'], formats: ['u4', 'f4'], offsets: [0, 0] };
    expect(() => toNpy(zeros(1, { dtype: union }))).toThrow(/overlap/);
    expect(() => toNpy(view([1], { dtype: 'object' }))).toThrow(/pickle/);
    expect(() => toNpy([1, 2])).toThrow(DTypeError);
    expect(() => toNpy(zeros(1), { version: 4 })).toThrow(FormatError);
  });
});
