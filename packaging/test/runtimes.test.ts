import { cpSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, inject, test } from 'vitest';
import { entryPoints } from '../../scripts/release/packages.mjs';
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

test.each(RUNTIMES)('%s gives the same objects to import and to require', async (runtime) => {
  const specifiers = entryPoints().map(({ specifier }) => specifier);
  writeFileSync(
    join(app, 'both-ways.mjs'),
    `import { createRequire } from 'node:module';
    const differing = [];
    for (const specifier of ${JSON.stringify(specifiers.filter((each) => !each.includes('sanitize')))}) {
      const [imported, required] = [await import(specifier), createRequire(import.meta.url)(specifier)];
      const names = new Set([...Object.keys(imported), ...Object.keys(required)]);
      differing.push(...[...names].filter((name) => imported[name] !== required[name]));
    }
    console.log(JSON.stringify(differing));`,
  );
  expect(await runOn(runtime, ['both-ways.mjs'], app)).toEqual([]);
});

test('importing core reads no backend, view or kernel, and a first sum reads one backend', async () => {
  writeFileSync(
    join(app, 'loaded.cjs'),
    `const { arange, sum } = require('@arrayborrow/core');
    const loaded = () => [...new Set(Object.keys(require.cache).join().match(/backend-(napi|wasm|ts)|chunk-views|deferred-\\w+/g))];
    const before = loaded();
    sum(arange(4));
    console.log(JSON.stringify([before, loaded().sort()]));`,
  );
  const outcome = await runOn('Node 20', ['--no-experimental-require-module', 'loaded.cjs'], app);
  expect(outcome).toEqual([
    [],
    ['backend-napi', 'chunk-views', 'deferred-kernels', 'deferred-views'],
  ]);
});

test.each(['node', 'browser'])(
  'a bundler for %s that lacks the condition `module` still works',
  async (platform) => {
    // Any condition of the user's own replaces esbuild's `module`.
    const program = `const { backendInfo, sum, arange } = require('@arrayborrow/core');
    console.log(JSON.stringify([sum(arange(4)), backendInfo().name]));`;
    const { file } = await bundle(program, { platform, conditions: ['production'] }, 'main.mjs');
    expect(await runOn('Node 20', [file], app)).toEqual([6, 'napi']);
  },
);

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
