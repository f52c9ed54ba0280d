import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { beforeAll, expect, test } from 'vitest';
import { buildPlayground } from '../site/playground.mjs';
import { browse } from './browser.js';
import { scratchFolder } from './folders.js';

const folder = scratchFolder();
beforeAll(() => buildPlayground(folder));
const open = browse(folder);

/** What the page shows once it has answered. Each row of the grid is one string. */
async function read(page) {
  await page.waitForSelector('#result[aria-busy="false"]');
  return page.evaluate(() => {
    const all = (selector, within = document) =>
      [...within.querySelectorAll(selector)].filter((found) => found.checkVisibility());
    const text = (selector, within?) => all(selector, within).map((found) => found.textContent);
    return {
      verdict: text('#verdict').join(),
      error: text('#error').join(),
      cut: text('#cut').join(),
      captions: text('#grid caption'),
      rows: all('#grid tbody tr').map((row) => text('.mark', row).join('')),
      invalid: all('[aria-invalid="true"]').map(({ id }) => id),
    };
  });
}

async function ask(page, shape, a, b) {
  for (const [id, text] of Object.entries({ shape, a, b })) await page.fill(`#${id}`, text);
  return read(page);
}

const choose = (page, name, value) => page.check(`[name="${name}"][value="${value}"]`);

test.for(['ts', 'wasm'])('on %s, it refuses just a shared element with a writer', async (name) => {
  const page = await open('index.html');
  await choose(page, 'backend', name);
  const tiles = await ask(page, '3, 4', ':2, :2', '1:, 1:');
  expect(tiles.rows).toEqual(['aa··', 'a#bb', '·bbb']);
  expect(tiles.verdict).toMatch(new RegExp(`^Refused.*element \\[1, 1\\].*the ${name} backend`));
  expect(tiles.error).toMatch(/^BorrowConflictError: .*read borrow "b".*byte 5 .*write borrow "a"/);

  await choose(page, 'aMode', 'read');
  expect(await read(page)).toMatchObject({
    verdict: expect.stringMatching(/^Granted.*both only read/),
    error: '',
  });
  await choose(page, 'bMode', 'write');
  expect((await read(page)).error).toMatch(/write borrow "b".*read borrow "a"/);

  await choose(page, 'aMode', 'write');
  const columns = await ask(page, '2, 7', ':, ::3', ':, 1::3');
  expect(columns).toMatchObject({ rows: ['ab·ab·a', 'ab·ab·a'], error: '' });
  expect(columns.verdict).toMatch(/^Granted\. They share no element/);
});

test('it draws any rank, and reads slices as NumPy or JavaScript writes them', async () => {
  const page = await open('index.html');
  expect((await ask(page, '', '', '...')).rows).toEqual(['#']);
  expect((await ask(page, '(6,)', '[::-2]', 'None, -1')).rows).toEqual(['·a·a·#']);
  expect(await ask(page, '2x2x1x2', "'...', 0", '1, 0')).toMatchObject({
    captions: ['[0, 0, :, :]', '[0, 1, :, :]', '[1, 0, :, :]', '[1, 1, :, :]'],
    rows: ['a·', 'a·', '#b', 'a·'],
  });
  expect((await ask(page, '1 '.repeat(64), '0', '0')).rows).toEqual(['#']);
  expect(await ask(page, '3, 0, 2', '', '')).toMatchObject({
    verdict: expect.stringMatching(/^Granted/),
    cut: 'The array has no elements.',
    rows: [],
  });
});

test('of a large array, it draws a bounded part that has the shared element', async () => {
  const page = await open('index.html');
  for (const [shape, a, b] of [
    ['10000, 10000', '7000', ':, 9999'],
    ['300, 300, 300, 3', '299, 150', '..., 200, 2'],
    ['2, '.repeat(20), '1, '.repeat(20), ''],
  ]) {
    const { rows, cut } = await ask(page, shape, a, b);
    expect(rows.join('').length).toBeLessThanOrEqual(1200);
    expect(rows.join('').match(/#/g)).toHaveLength(1);
    expect(cut).toMatch(/^Only \[.*\] is drawn/);
  }
});

test("bad input gives the library's error, and marks its field until it is mended", async () => {
  const page = await open('index.html');
  for (const [shape, a, b, field, error] of [
    ['-1', '', '', 'shape', /^LayoutError: /],
    ['2.5', '', '', 'shape', /^LayoutError: /],
    ['4,,4', '', '', 'shape', /^LayoutError: /],
    ['1000000, 1000000000', '', '', 'shape', /^LimitError: /],
    ['1,'.repeat(65), '', '', 'shape', /^LimitError: /],
    ['4', '4', '', 'a', /^LayoutError: /],
    ['4', '0, 0', '', 'a', /^LayoutError: Cannot slice 2 axes/],
    ['4', '', '::0', 'b', /^LayoutError: The step of a slice cannot be 0/],
  ]) {
    expect(await ask(page, shape, a, b)).toMatchObject({
      verdict: expect.stringMatching(/^No verdict/),
      error: expect.stringMatching(error),
      invalid: [field],
      rows: [],
    });
  }
  expect(await ask(page, '2', '0', '1')).toMatchObject({ rows: ['ab'], invalid: [], error: '' });
});

test('typed markup stays text', async () => {
  const page = await open('index.html');
  const markup = '<i id=typed>&amp;</i>';
  for (const fields of [
    [markup, '', ''],
    ['4', markup, ''],
    ['4', '', markup],
  ]) {
    expect((await ask(page, ...fields)).error).toContain(markup);
    expect(await page.locator('#typed').count()).toBe(0);
  }
});

test('it works from the keyboard alone', async () => {
  const page = await open('index.html');
  await page.getByRole('link', { name: 'The borrow rule' }).focus();
  const press = async (...keys) => {
    for (const key of keys) await page.keyboard.press(key);
  };
  await press('Tab', '3', 'Enter', 'Tab', '1', 'Tab', 'ArrowLeft', 'Tab', ':', 'Tab');
  await press('Tab', 'ArrowRight');
  expect(await read(page)).toMatchObject({
    verdict: expect.stringMatching(/^Granted.*both only read.*the wasm backend/),
    rows: ['b#b'],
  });
  await press('Tab', 'Enter');
  expect((await read(page)).rows).toHaveLength(8);
  expect(await page.getByRole('cell', { name: 'both' }).count()).toBe(4);
});

test('without WebAssembly, wasm says why and ts goes on working', async () => {
  const page = await open('index.html', () => Reflect.deleteProperty(globalThis, 'WebAssembly'));
  await choose(page, 'backend', 'wasm');
  expect((await read(page)).error).toMatch(/^BackendUnavailableError: /);
  await choose(page, 'backend', 'ts');
  expect((await read(page)).verdict).toMatch(/^Refused/);
});

test('opened as a file, every example gets a verdict', async () => {
  const page = await open(pathToFileURL(join(folder, 'index.html')).href);
  const verdicts = [];
  for (const button of await page.getByRole('button').all()) {
    await button.press('Enter');
    verdicts.push((await read(page)).verdict.split('.')[0]);
  }
  expect(verdicts).toEqual(['Refused', 'Granted', 'Granted', 'Granted', 'Refused', 'Refused']);
});
