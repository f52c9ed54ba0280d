import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { liveBorrows, view } from '@arrayborrow/core';
import { afterAll, expect, test, vi } from 'vitest';
import { blur, createPool } from '../dist/blur.js';

vi.setConfig({ testTimeout: 120_000, hookTimeout: 120_000 });
const pool = createPool(2);
afterAll(() => pool.destroy());

function image(height: number, width: number) {
  const data = new Uint8Array(new SharedArrayBuffer(height * width * 2));
  return { data, view: view(data, { shape: [height, width, 2] }) };
}

test('a blur in tiles equals a blur of the whole', async () => {
  const [height, width] = [23, 37];
  const [input, output] = [image(height, width), image(height, width)];
  input.data.set(input.data.map((_, i) => (i * i * 31) % 251));
  await blur(pool, input.view, output.view, { tile: 8 });

  const around = (at, length) => [Math.max(at - 1, 0), at, Math.min(at + 1, length - 1)];
  const expected = input.data.map((_, i) => {
    const rows = around(Math.floor(i / 2 / width), height);
    const columns = around((i >> 1) % width, width);
    const values = rows.flatMap((y) =>
      columns.map((x) => input.data[(y * width + x) * 2 + (i % 2)]),
    );
    return Math.round(values.reduce((a, b) => a + b) / 9);
  });
  expect([...output.data]).toEqual([...expected]);
  expect([liveBorrows(input.view), liveBorrows(output.view)]).toEqual([[], []]);
});

test('a blur waits for pixels that the main thread is reading', async () => {
  const [input, output] = [image(4, 8), image(4, 8)];
  input.data.fill(9);
  const guard = output.view.slice(0, 0).readonly();
  const blurring = blur(pool, input.view, output.view, { tile: 4 });
  await blur(pool, input.view, image(4, 8).view, { tile: 4 });
  expect(guard.get(0)).toBe(0);
  guard.release();
  await blurring;
  expect(output.data[0]).toBe(9);
});

test('tiles that overlap are refused before any task runs', async () => {
  const { data, view: whole } = image(9, 8);
  data.set(data.map((_, i) => i));
  const before = [pool.completed, ...data];
  await expect(blur(pool, whole.slice(':5'), whole.slice('4:'), { tile: 2 })).rejects.toMatchObject(
    {
      code: 'ERR_BORROW_CONFLICT',
    },
  );
  expect([pool.completed, ...data]).toEqual(before);
  expect(liveBorrows(whole)).toEqual([]);
});

test('the borrows of aborted tasks, running or not, are freed, in replacement workers too', async () => {
  const [input, output] = [image(4000, 4000), image(4000, 4000)];
  for (let round = 0; round < 3; round++) {
    const abort = new AbortController();
    const blurring = blur(pool, input.view, output.view, { tile: 2000, signal: abort.signal });
    await vi.waitUntil(() => liveBorrows(output.view).some(({ thread }) => thread !== 'main'), {
      timeout: 100_000,
      interval: 5,
    });
    abort.abort();
    await expect(blurring).rejects.toMatchObject({ name: 'AbortError' });
    (await output.view.acquire('readwrite')).release();
  }
});

test('the example softens an edge, and is refused a blur in place', () => {
  const main = fileURLToPath(new URL('../dist/main.js', import.meta.url));
  expect(execFileSync(process.execPath, [main], { encoding: 'utf8' }).split('\n')).toEqual([
    'before: 255 255 255 255 0 0 0 0',
    'after:  255 255 255 170 85 0 0 0',
    expect.stringMatching(/^in place: Cannot grant the write borrow "output 0,0": it shares byte/),
    '',
  ]);
});
