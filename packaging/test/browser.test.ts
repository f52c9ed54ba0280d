import { spawn } from 'node:child_process';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, inject, onTestFinished, test } from 'vitest';
import { binOf } from '../../scripts/lib/paths.mjs';
import { visit, visitFolder } from './support/browser.js';
import { bundle, PAGE } from './support/bundle.js';
import { tourOn } from './support/examples.js';
import { node, USER_ENV } from './support/process.js';

const PROGRAM = `
  import { tour } from './tour.mjs';
  tour().then((outcome) => { globalThis.outcome = outcome; });`;
const NO_ADDONS = { napi: 'Native addons load only in' };
const ON_WASM = { outcome: tourOn('wasm', NO_ADDONS), logged: [] };
const NODE_ONLY =
  /\b(from|import|require)\s*\(?["'`]node:|createRequire|__vite-browser-external|arrayborrow\.addon/;

describe('an esbuild app', () => {
  test('has no Node import, and runs `using` as it is written, on wasm', async () => {
    const { folder, code } = await bundle(PROGRAM);
    expect(code.match(NODE_ONLY)?.[0]).toBeUndefined();
    expect(code).toMatch(/\busing red =/);
    expect(await visitFolder(folder)).toEqual(ON_WASM);
  });

  test('runs minified and down-levelled', async () => {
    const { folder } = await bundle(PROGRAM, { minify: true, target: 'es2020' });
    expect(await visitFolder(folder)).toEqual(ON_WASM);
  });

  test('compiles the wasm when a backend is first needed, and once', async () => {
    const counter = `let compiled = 0;
      WebAssembly.Module = class extends WebAssembly.Module {
        constructor(bytes) { super(bytes); globalThis.count = ++compiled; }
      };`;
    const program = `import { arange, sum } from '@arrayborrow/core';
      globalThis.outcome = [globalThis.count ?? 0, sum(arange(4)), sum(arange(5)), globalThis.count];`;
    const { folder } = await bundle(program, { banner: { js: counter } });
    expect((await visitFolder(folder)).outcome).toEqual([0, 6, 10, 1]);
  });

  test('falls to ts under a policy that forbids wasm, and not under one that allows it', async () => {
    const { folder } = await bundle(PROGRAM);
    const under = (sources) =>
      visitFolder(folder, { 'content-security-policy': `script-src ${sources}` });
    const { outcome } = await under("'self'");
    expect(outcome).toEqual(tourOn('ts', { ...NO_ADDONS, wasm: 'Content-Security-Policy' }));
    expect(await under("'self' 'wasm-unsafe-eval'")).toEqual(ON_WASM);
  });
});

describe('a Vite app with no configuration', () => {
  const app = inject('app');
  const vite = binOf('packaging', 'vite', 'vite');
  writeFileSync(join(app, 'index.html'), PAGE);
  writeFileSync(join(app, 'main.js'), PROGRAM);

  test('builds without a warning or a Node import, and runs on wasm', async () => {
    const { stdout, stderr } = await node([vite, 'build', '--logLevel=warn'], app);
    expect(stdout + stderr).toBe('');
    const assets = join(app, 'dist/assets');
    const code = readdirSync(assets).map((file) => readFileSync(join(assets, file), 'utf8'));
    expect(code.map((text) => text.match(NODE_ONLY)?.[0])).toEqual([undefined]);
    expect(await visitFolder(join(app, 'dist'))).toEqual(ON_WASM);
  });

  test('runs on wasm from the dev server', async () => {
    const server = spawn(process.execPath, [vite, '--host=127.0.0.1'], { cwd: app, env: USER_ENV });
    onTestFinished(() => void server.kill());
    let [printed, warnings] = ['', ''];
    server.stderr.on('data', (text) => {
      warnings += text;
    });
    const url = await new Promise((resolve, reject) => {
      server.on('exit', () => reject(new Error(`Vite stopped: ${warnings}`)));
      server.stdout.on('data', (text) => {
        printed += text;
        const found = /http:\/\/127\.0\.0\.1:\d+\//.exec(printed);
        if (found) resolve(found[0]);
      });
    });
    expect(await visit(url)).toEqual(ON_WASM);
    expect(warnings).toBe('');
  });
});
