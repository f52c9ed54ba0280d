import { explain, liveBorrows, view, zeros } from '@arrayborrow/core';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { bytesOf } from '../support/bytes.js';

const mapOf = (text) => text.split('\n').filter((line) => /^ *\d+ [.ab#?]+$/.test(line));

test('slices of a matrix are drawn in its rows and columns', () => {
  const m = zeros([4, 8]);
  expect(mapOf(explain(m.slice('0:3', '0:4'), m.slice('2:', '1::2')))).toEqual([
    '  0 aaaa....',
    ' 64 aaaa....',
    '128 a#a#.b.b',
    '192 .b.b.b.b',
  ]);
  expect(mapOf(explain(m.slice(':', 6), m.slice(1)))).toEqual([
    '  0 ......a.',
    ' 64 bbbbbb#b',
    '128 ......a.',
    '192 ......a.',
  ]);
  expect(liveBorrows(m)).toEqual([]);
});

test('every mark is true of each of its bytes, and an overlap is always in sight', () => {
  const memory = new Uint8Array(6000);
  const views = fc
    .tuple(
      fc.integer({ min: 2900, max: 3100 }),
      fc.array(fc.tuple(fc.nat(8), fc.integer({ min: -120, max: 120 })), { maxLength: 3 }),
      fc.constantFrom(1, 2, 4, 6),
    )
    .map(([byteOffset, axes, size]) =>
      view(memory, {
        dtype: `V${size}`,
        byteOffset,
        shape: axes.map(([length]) => length),
        byteStrides: axes.map(([, stride]) => stride),
      }),
    );
  fc.assert(
    fc.property(views, views, (a, b) => {
      const [inA, inB] = [a, b].map((each) => new Set(bytesOf(each, each.dtype.itemsize)));
      const text = explain(a, b);
      const cell = Number(/Each character stands for (\d+)/.exec(text)?.[1]);
      const markOf = (byte) =>
        inA.has(byte) ? (inB.has(byte) ? '#' : 'a') : inB.has(byte) ? 'b' : '.';
      for (const [offset, marks] of mapOf(text).map((line) => line.trim().split(' '))) {
        const expected = Array.from({ length: marks.length * cell }, (_, i) => markOf(+offset + i));
        expect([...marks].map((mark) => mark.repeat(cell)).join('')).toBe(expected.join(''));
      }
      expect(mapOf(text).join('').includes('#')).toBe([...inA].some((byte) => inB.has(byte)));
    }),
    { seed: 3, numRuns: 300 },
  );
});

test('the map of large views stays small, and says what it left out', () => {
  const m = zeros([2000, 2000], { dtype: 'uint8' });
  const text = explain(m.slice(':1000', ':1000'), m.slice('999:', '999:'));
  expect(mapOf(text).map((line) => line.split(' ').at(-1).length)).toEqual(Array(16).fill(64));
  expect(mapOf(text).join('').match(/#/g)).toHaveLength(1);
  expect(text).toContain('16 of 2000 rows and 64 of 2000 columns');
});

test('views of different buffers have no map', () => {
  expect(explain(zeros(2), new Uint8Array(2))).toMatch(/different buffers, and share no byte\.$/);
});
