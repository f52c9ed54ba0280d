import { cpSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, inject, test } from 'vitest';
import { bundle } from './support/bundle.js';
import { tourOn } from './support/examples.js';
import { RUNTIMES, runOn } from './support/runtimes.js';

const app = inject('app');
const PROGRAM = `
  import { tour } from './tour.mjs';
  tour().then((outcome) => console.log(JSON.stringify(outcome)));`;
writeFileSync(join(app, 'print-tour.mjs'), PROGRAM);

test.each(['Node 24', 'Bun', 'Deno'])(
  '%s runs `using` as it is written, on napi',
  async (runtime) => {
    expect(await runOn(runtime, ['print-tour.mjs'], app)).toEqual(tourOn('napi'));
  },
);

test.each(RUNTIMES)('%s runs `using` down-levelled, on napi', async (runtime) => {
  const { file, code } = await bundle(
    PROGRAM,
    { target: 'es2022', packages: 'external' },
    'main.mjs',
  );
  expect(code).not.toMatch(/\busing \w+ =/);
  expect(await runOn(runtime, [file], app)).toEqual(tourOn('napi'));
});

test('Deno without permissions runs on wasm, and says what to allow', async () => {
  const outcome = await runOn('Deno', ['print-tour.mjs'], app, []);
  expect(outcome).toEqual(tourOn('wasm', { napi: '--allow-ffi' }));
});

test.each([
  ['esm', 'main.mjs'],
  ['cjs', 'main.cjs'],
])(
  'a bundle in %s for Node runs on napi, and on wasm away from node_modules',
  async (format, name) => {
    const { file } = await bundle(PROGRAM, { platform: 'node', target: 'node20', format }, name);
    expect(await runOn('Node 20', [file], app)).toEqual(tourOn('napi'));
    const moved = join(inject('scratch'), name);
    cpSync(file, moved);
    expect(await runOn('Node 20', [moved], app)).toEqual(tourOn('wasm', { napi: 'not installed' }));
  },
);
