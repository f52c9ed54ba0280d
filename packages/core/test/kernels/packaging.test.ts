import { cpSync, mkdtempSync, rmSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import * as first from '@arrayborrow/core';
import { build } from 'esbuild';
import { afterAll, expect, test } from 'vitest';
import { errorOf } from '../support/errors.js';

const folder = mkdtempSync(fileURLToPath(new URL('../../node_modules/copy-', import.meta.url)));
cpSync(new URL('../../dist', import.meta.url), `${folder}/dist`, { recursive: true });
cpSync(new URL('../../package.json', import.meta.url), `${folder}/package.json`);
const second = await import(`${folder}/dist/index.js`);
afterAll(() => rmSync(folder, { recursive: true }));

test("a kernel takes another copy's views and guards", () => {
  const x = first.arange(3);
  using out = first.zeros(3).readwrite();
  expect(second.add(x, x, out)).toBe(out);
  expect([out.toArray(), second.sum(x)]).toEqual([[0, 2, 4], 3]);
  expect(errorOf(() => second.add(x, out, out)).message).toContain('addAssign(');
  expect(errorOf(() => second.fill(x.asReadonly(), 1)).code).toBe('ERR_NOT_WRITEABLE');
});

async function bundle(names, entry) {
  const contents = `export { ${names} } from '@arrayborrow/core${entry}';`;
  const resolveDir = fileURLToPath(new URL('.', import.meta.url));
  const options = { bundle: true, format: 'esm', write: false, logLevel: 'error' } as const;
  return (await build({ stdin: { contents, resolveDir }, ...options })).outputFiles[0].text;
}

test.each(['', '/ts', '/wasm', '/napi'])(
  'a bundle of views from core%s has no kernels',
  async (entry) => {
    const [without, including] = [await bundle('view, borrow', entry), await bundle('add', entry)];
    const marks = /\b(planBinary|loadKernels|mergeAxes|ElementType|STAGES|POWERS)\b/g;
    expect(without.match(marks)).toBeNull();
    expect(including.match(marks)).toContain('loadKernels');
  },
);

test('a pinned entry point bundles no kernels but its own', async () => {
  expect(await bundle('add, addAsync', '/ts')).toContain('addFloat64');
  expect(await bundle('add, addAsync', '/wasm')).not.toContain('addFloat64');
});
