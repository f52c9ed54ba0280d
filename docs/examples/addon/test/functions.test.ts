import {
  arange,
  array,
  DetachedBufferError,
  liveBorrows,
  record,
  view,
  zeros,
} from '@arrayborrow/core';
import { axpy, blur, histogram, step, sumOfRows } from '@arrayborrow/example-addon';
import { describe, expect, test } from 'vitest';

const flat = (x) => [...x.values()];

test('axpy adds a multiple of one array to another, whatever their strides', () => {
  const y = Float64Array.of(10, 20, 30);
  axpy(2, Float64Array.of(1, 2, 3), y);
  expect([...y]).toEqual([12, 24, 36]);
  const x = arange(6);
  axpy(10, x.slice('::-2'), x.slice('::2'));
  expect(flat(x)).toEqual([50, 1, 32, 3, 14, 5]);
  expect(() => axpy(1, zeros(2), zeros(3))).toThrow(/one shape/);
});

test('sumOfRows takes nested lists and views alike', () => {
  expect(flat(sumOfRows([[1, 2, 3], [4, 5, 6].values(), Int8Array.of(7, 8, 9)]))).toEqual([
    12, 15, 18,
  ]);
  expect(flat(sumOfRows(arange(6).reshape(2, 3).transpose()))).toEqual([3, 12]);
  expect(flat(sumOfRows(zeros([0, 2])))).toEqual([0, 0]);
});

describe('step', () => {
  const motion = record({ position: ['f4', [3]], velocity: ['f4', [3]] });
  const fields = { motion, timeLeft: 'f4', alive: 'bool' };
  const particle = (position, timeLeft, alive) => ({
    motion: { position, velocity: [2, 4, -6] },
    timeLeft,
    alive,
  });

  test('moves the living particles', () => {
    const particles = array(
      [particle([0, 0, 0], 2, true), particle([1, 1, 1], 0.5, true), particle([0, 0, 0], 9, false)],
      { dtype: record(fields, { align: true }) },
    );
    expect(step(particles, 0.5)).toBe(1);
    expect(flat(particles)).toEqual([
      particle([1, 2, -3], 1.5, true),
      particle([2, 3, -2], 0, false),
      particle([0, 0, 0], 9, false),
    ]);
  });

  test('says how another layout differs', () => {
    expect(() => step(zeros(1, { dtype: record(fields) }), 1)).toThrow(/29 bytes, not 32/);
    const wide = record({ position: ['f4', [4]], velocity: ['f4', [3]] });
    const dtype = record({ ...fields, motion: wide }, { align: true });
    expect(() => step(zeros(1, { dtype }), 1)).toThrow(/"motion.position" is float32\[4\]/);
  });
});

describe.each([ArrayBuffer, SharedArrayBuffer])('an image in %o', (Memory) => {
  const [HEIGHT, WIDTH] = [9, 7];
  const pixel = (y, x, channel) => (y * 89 + x * x * 31 + channel * 57) % 256;

  function image(value) {
    const data = new Uint8Array(new Memory(HEIGHT * WIDTH * 2));
    for (const at of data.keys()) {
      data[at] = value(Math.floor(at / 2 / WIDTH), Math.floor(at / 2) % WIDTH, at % 2);
    }
    return view(data, { shape: [HEIGHT, WIDTH, 2] });
  }

  function mean(y, x, channel) {
    const near = (at, end) => [at - 1, at, at + 1].filter((each) => each >= 0 && each < end);
    const values = near(y, HEIGHT).flatMap((i) => near(x, WIDTH).map((j) => pixel(i, j, channel)));
    return Math.round(values.reduce((sum, each) => sum + each) / values.length);
  }

  test('is blurred, and borrowed until the promise settles', async () => {
    const [source, out] = [image(pixel), image(() => 0)];
    const done = blur(source, out, 1);
    expect([source.tryReadwrite(), out.tryReadonly()]).toEqual([undefined, undefined]);
    await done;
    expect(flat(out)).toEqual(flat(image(mean)));
    expect([...liveBorrows(source), ...liveBorrows(out)]).toEqual([]);
  });

  test('has its channels blurred by two calls at once', async () => {
    const [source, out] = [image(pixel), image(() => 0)];
    const channels = ['0:1', '1:2'];
    await Promise.all(channels.map((c) => blur(source.slice('...', c), out.slice('...', c), 1)));
    expect(flat(out)).toEqual(flat(image(mean)));
  });

  test('is counted', async () => {
    const expected = Array(256).fill(0);
    for (const value of flat(image(pixel))) expected[value]++;
    expect(flat(await histogram(image(pixel)))).toEqual(expected);
  });
});

test('blur rejects if its output is transferred while it runs', async () => {
  const pixels = new Uint8Array(64 * 64);
  const shape = [64, 64, 1];
  const done = blur(zeros(shape, { dtype: 'u1' }), view(pixels, { shape }), 1);
  structuredClone(pixels.buffer, { transfer: [pixels.buffer] });
  await expect(done).rejects.toBeInstanceOf(DetachedBufferError);
  expect(liveBorrows(pixels)).toEqual([]);
});
