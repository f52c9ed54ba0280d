/** Views that differ only in where they start share what was worked out for the first of them. */
import { array, view, zeros } from '@arrayborrow/core';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { footprintOf, movedFootprint } from '../../src/ledger/footprint.js';
import { runModule } from '../support/child.js';
import { codeOf } from '../support/errors.js';

test('a moved footprint is the footprint of the moved region', () => {
  const axis = fc.tuple(fc.nat(4), fc.integer({ min: -30, max: 30 }));
  const offset = fc.integer({ min: 400, max: 500 });
  fc.assert(
    fc.property(
      fc.array(axis, { maxLength: 3 }),
      fc.nat(4),
      offset,
      offset,
      (axes, itemsize, from, to) => {
        const region = {
          shape: axes.map(([length]) => length),
          byteStrides: axes.map(([, stride]) => stride),
          itemsize,
        };
        const first = footprintOf({ ...region, byteOffset: from }, 'memory');
        expect(Object.entries(movedFootprint(first, to))).toEqual(
          Object.entries(footprintOf({ ...region, byteOffset: to }, 'memory')),
        );
      },
    ),
    { seed: 2, numRuns: 500 },
  );
});

test.each([{}, { maxByteLength: 64 }])(
  'each offset reaches its own bytes, aligned or not: %j',
  (options) => {
    const buffer = new ArrayBuffer(32, options);
    const data = new DataView(buffer);
    for (let at = 0; at < 32; at++) data.setUint8(at, at);
    for (const byteOffset of [0, 8, 1, 4, 3, 24]) {
      const guard = view(buffer, { dtype: '<i4', shape: [2], byteOffset }).readonly();
      expect(guard.get(1)).toBe(data.getInt32(byteOffset + 4, true));
    }
  },
);

test('a view past 2 GiB shares nothing that cannot reach it', () => {
  const buffer = new ArrayBuffer(2 ** 31 + 16);
  const [near, far] = [0, 2 ** 31].map((byteOffset) => view(buffer, { shape: [8], byteOffset }));
  far.readwrite().set(1, 7);
  expect([near.readonly().get(1), new DataView(buffer).getUint8(2 ** 31 + 1)]).toEqual([0, 7]);
});

test('views of one form keep their own dtype, writeability and typed array', () => {
  const data = Int32Array.of(1, 2, 3, -4);
  const [a, b] = view(data).chunks(0, 2);
  expect([a, b].map((half) => [...half.readonly().typedArray()])).toEqual([
    [1, 2],
    [3, -4],
  ]);
  expect(b.reinterpret('uint32').readonly().get(1)).toBe(2 ** 32 - 4);
  expect([view(data, { writeable: false }).writeable, view(data).writeable]).toEqual([false, true]);
});

test('views compare by what they describe, and work when frozen', () => {
  const whole = zeros([2, 2]);
  const row = Object.freeze(whole.slice(0));
  whole.transpose();
  row.readwrite().typedArray();
  expect(row).toEqual(whole.slice(0));
  expect(row).not.toEqual(whole.slice(1));
  expect(row).not.toEqual(whole.slice(':', 0));
});

test('the pieces of a very large cut are like any others', () => {
  const count = 2 ** 18 + 1;
  const data = Float32Array.from({ length: count + 1 }, (_, i) => i);
  const pieces = view(data).chunks(0, count);
  const last = pieces[count - 1];
  expect([pieces[0].shape, last.shape, last.byteOffset]).toEqual([[2], [1], 4 * count]);
  expect(array(pieces[2]).readonly().toArray()).toEqual([3]);
  expect([...Object.freeze(pieces[3]).values()]).toEqual([4]);
  const guard = last.readwrite();
  guard.set(0, guard.get(0) + 0.5);
  expect(data[count]).toBe(count + 0.5);
  expect(codeOf(() => view(data).readonly())).toBe('ERR_BORROW_CONFLICT');
});

test('the most pieces that chunks makes fit in a heap of 512 MB', () => {
  const source = `
    import { zeros } from '@arrayborrow/core/ts';
    const pieces = zeros(2 ** 22 + 5, { dtype: 'uint8' }).chunks(0, 2 ** 22);
    console.log(pieces.reduce((total, piece) => total + piece.size, 0));`;
  expect(runModule(source, { flags: ['--max-old-space-size=512'] }).result).toBe(2 ** 22 + 5);
});
