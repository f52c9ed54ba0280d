import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, inject, test } from 'vitest';
import { visitFolder } from './support/browser.js';
import { PAGE } from './support/bundle.js';
import { allWorksOn, projectWith, webpackFolder } from './support/hosts.js';
import { node } from './support/process.js';
import { runOn } from './support/runtimes.js';

const WEBPACK = webpackFolder();

/** Builds `src.mjs` with webpack's defaults, and gives the output folder. A warning fails the test. */
async function build(report, config) {
  // Minifying takes most of the time, and the only warning that it hides is of a bundle's size.
  const quick = { optimization: { minimize: false }, performance: false };
  const project = projectWith({
    'src.mjs': `import { useHost } from '../few-globals.mjs'; useHost().then(${report});`,
    'build.cjs': `const config = ${JSON.stringify({ mode: 'production', entry: './src.mjs', ...quick, ...config })};
      require(${JSON.stringify(WEBPACK)})(config, (error, stats) =>
        console.log(error ?? stats.toString('errors-warnings')));`,
  });
  expect((await node(['build.cjs'], project)).stdout.trim()).toBe('webpack compiled successfully');
  return join(project, 'dist');
}

const PRINT = '(outcome) => console.log(JSON.stringify(outcome))';

test.concurrent.each([
  ['main.js', {}],
  ['main.mjs', { output: { module: true }, experiments: { outputModule: true } }],
])('webpack makes a %s for Node that runs on napi', async (file, config) => {
  const folder = await build(PRINT, { target: 'node20', ...config });
  expect(await runOn('Node 20', [file], folder)).toEqual(allWorksOn('napi'));
});

test('a bundle for Node finds napi beside it, on a machine without the folder that it was built in', async () => {
  const app = inject('app');
  const code = readFileSync(join(await build(PRINT, { target: 'node20' }), 'main.js'), 'utf8');
  const elsewhere = code.replaceAll('/node_modules/@arrayborrow/', '/../gone/');
  expect(elsewhere).not.toBe(code);
  const [beside, away] = [join(app, 'deployed.cjs'), join(inject('scratch'), 'deployed.cjs')];
  writeFileSync(beside, elsewhere);
  cpSync(beside, away);
  expect(await runOn('Node 20', [beside], app)).toEqual(allWorksOn('napi'));
  expect(await runOn('Node 20', [away], app)).toEqual(allWorksOn('wasm'));
});

test('webpack makes a bundle for the web that runs on wasm', async () => {
  const folder = await build('(outcome) => { globalThis.outcome = outcome; }', { target: 'web' });
  writeFileSync(join(folder, 'index.html'), PAGE);
  const attach = expect.stringContaining('cross-origin isolation');
  const outcome = { ...allWorksOn('wasm'), attach };
  expect(await visitFolder(folder)).toEqual({ outcome, logged: [] });
});
