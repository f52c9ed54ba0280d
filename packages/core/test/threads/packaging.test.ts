import { cpSync, mkdtempSync, rmSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import * as first from '@arrayborrow/core';
import { build } from 'esbuild';
import { expect, onTestFinished, test } from 'vitest';
import { spawn } from './support.js';

const here = (path: string) => fileURLToPath(new URL(path, import.meta.url));

test('two copies of the package share one ledger, one line and one watch', async () => {
  const folder = mkdtempSync(here('../../node_modules/copy-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  cpSync(here('../../dist'), `${folder}/dist`, { recursive: true });
  cpSync(here('../../package.json'), `${folder}/package.json`);
  const second = await import(`${folder}/dist/index.js`);

  const mine = first.zeros([4], { shared: true });
  const theirs = second.attach(structuredClone(second.share(mine)));
  expect(first.overlaps(mine, theirs)).toBe(true);
  const { worker, run } = spawn();
  second.watch(worker);
  await run(({ attach, kept }, handle) => {
    kept.guard = attach(handle).readwrite();
  }, first.share(theirs));
  const waits = [theirs.acquire('readwrite'), mine.acquire('readonly')];
  await worker.terminate();
  const writer = await waits[0];
  writer.set(0, 8);
  writer.release();
  expect((await waits[1]).get(0)).toBe(8);
});

test('a bundle has the code for threads only if the program uses it', async () => {
  const bundle = async (names: string) => {
    const contents = `export { ${names} } from '@arrayborrow/core/ts';`;
    const stdin = { contents, resolveDir: here('.') };
    const options = { stdin, bundle: true, minify: true, format: 'esm', logLevel: 'error' };
    return (await build({ ...options, write: false })).outputFiles[0].text;
  };
  const threads = /Atomics|BroadcastChannel|worker_threads|arrayborrow\.thread/;
  expect(await bundle('view, zeros, borrow, acquireAll')).not.toMatch(threads);
  expect(await bundle('share')).toMatch(threads);
});
