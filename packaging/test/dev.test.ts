import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, inject, test } from 'vitest';
import { binOf } from '../../scripts/lib/paths.mjs';
import { visitFolder } from './support/browser.js';
import { bundle } from './support/bundle.js';
import { projectWith, webpackFolder } from './support/hosts.js';
import { node } from './support/process.js';

const USE = `
  const negate = checked((out, a) => { out[0] = -a[0]; }, ['write', 'read']);
  const v = Float32Array.of(1);
  try { negate(v, v); globalThis.outcome = v[0]; } catch (error) { globalThis.outcome = error.code; }
  console.info(globalThis.outcome);`;
const LIBRARY = `import { checked } from '@arrayborrow/core/dev';${USE}`;
const WITHOUT_US = `const checked = (fn) => fn;${USE}`;
const CONFLICT = 'ERR_BORROW_CONFLICT';

async function withEsbuild(source, options) {
  return (await bundle(source, { minify: true, ...options }, 'main.mjs')).file;
}

async function withWebpack(source, target) {
  const config = { mode: 'production', entry: './src.mjs', target };
  const project = projectWith({
    'src.mjs': source,
    'build.cjs': `require(${JSON.stringify(webpackFolder())})(${JSON.stringify(config)}, () => {});`,
  });
  await node(['build.cjs'], project);
  return join(project, 'dist/main.js');
}

async function withVite(source) {
  const build = { rollupOptions: { input: 'src.mjs', output: { entryFileNames: 'main.mjs' } } };
  const project = projectWith({
    'src.mjs': source,
    'vite.config.mjs': `export default ${JSON.stringify({ build })};`,
  });
  await node([binOf('packaging', 'vite', 'vite'), 'build'], project);
  return join(project, 'dist/main.mjs');
}

const PRODUCTION = { 'process.env.NODE_ENV': '"production"' };

test.concurrent.each([
  ['esbuild for the web', (source) => withEsbuild(source, {})],
  ['esbuild for Node', (source) => withEsbuild(source, { platform: 'node', define: PRODUCTION })],
  ['webpack for the web', (source) => withWebpack(source, 'web')],
  ['webpack for Node', (source) => withWebpack(source, 'node20')],
  ['Vite', withVite],
])('a production bundle by %s holds under 300 bytes of ours', async (_, build) => {
  const [ours, bare] = [await build(LIBRARY), await build(WITHOUT_US)];
  expect(readFileSync(ours).length - readFileSync(bare).length).toBeLessThan(300);
  expect((await node([ours], inject('app'))).stdout.trim()).toBe('-1');
});

describe.each([
  ['main.mjs', LIBRARY],
  ['main.cjs', `const { checked } = require('@arrayborrow/core/dev');${USE}`],
])('Node with %s', (file, source) => {
  const run = async (flags, prelude = '') => {
    const project = projectWith({
      [file]: source,
      'prelude.cjs': `delete process.env.NODE_ENV; ${prelude}`,
    });
    return (await node([...flags, '--require=./prelude.cjs', file], project)).stdout.trim();
  };

  test('checks, except in production', async () => {
    expect(await run([])).toBe(CONFLICT);
    expect(await run(['--conditions=production'])).toBe('-1');
    expect(await run([], `process.env.NODE_ENV = 'production';`)).toBe('-1');
  });
});

test("the main entry point's checked is never switched off", async () => {
  const file = await withEsbuild(LIBRARY.replace('/dev', ''), {
    conditions: ['production', 'module'],
  });
  expect((await node([file], inject('app'))).stdout.trim()).toBe(CONFLICT);
});

test('it checks in a page that has no process and no replacement for NODE_ENV', async () => {
  const { folder, file, code } = await bundle(LIBRARY, { platform: 'neutral' });
  expect(code).toContain('process.env.NODE_ENV');
  writeFileSync(file, code.replace('console.info', 'void '));
  expect(await visitFolder(folder)).toEqual({ outcome: CONFLICT, logged: [] });
});
