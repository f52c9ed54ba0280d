import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { expect, inject, test } from 'vitest';
import { toolPath } from '../../scripts/tools/npm.mjs';
import { ISOLATED, visitFolder } from './support/browser.js';
import { bundle } from './support/bundle.js';
import { allWorksOn, projectWith } from './support/hosts.js';
import { run } from './support/process.js';
import { runOn } from './support/runtimes.js';

const app = inject('app');
const workerd = toolPath('workerd');
const IMPORT = `import { useHost } from './few-globals.mjs';`;
const NO_SHARED_MEMORY = { attach: expect.stringContaining('has no SharedArrayBuffer') };

test.each([
  ['Node 24', {}],
  ['Node 20', { transfer: expect.stringMatching(/^LimitError.*neither.*transfer nor structured/) }],
])('a bare context of %s lacks only what its ECMAScript lacks', async (runtime, lacking) => {
  const { file } = await bundle(`${IMPORT} globalThis.outcome = useHost();`, { format: 'iife' });
  const outcome = await runOn(runtime, ['bare-context.mjs', file], app);
  expect(outcome).toEqual({ ...allWorksOn('wasm'), ...lacking });
});

test.each([
  ['napi', []],
  ['ts', ['--no-expose-wasm']],
])('Node with SharedArrayBuffer turned off runs on %s, given %j', async (backend, flags) => {
  const project = projectWith({
    'main.mjs': `import { useHost } from '../few-globals.mjs';
      console.log(JSON.stringify(await useHost()));`,
  });
  const args = ['--no-harmony-sharedarraybuffer', ...flags, 'main.mjs'];
  const outcome = await runOn('Node 20', args, project);
  expect(outcome).toEqual({ ...allWorksOn(backend), ...NO_SHARED_MEMORY });
});

test("Chromium's AudioWorklet lacks nothing", async () => {
  const worklet = await bundle(`import './worklet.mjs';`);
  const { folder } = await bundle(`import { inWorklet } from './worklet-page.mjs';
    globalThis.outcome = await inWorklet('/worklet.js');`);
  cpSync(worklet.file, join(folder, 'worklet.js'));
  expect(await visitFolder(folder, ISOLATED)).toEqual({ outcome: allWorksOn('wasm'), logged: [] });
});

// The earlier date has no `MessageChannel` or `WeakRef`, and may not compile WebAssembly as it starts.
test.each([
  ['2024-01-01', 'ts'],
  ['2026-01-01', 'wasm'],
])('workerd of %s lacks nothing, at module scope or in a handler', async (date, backend) => {
  const { code } = await bundle(`${IMPORT}
      const atStart = await useHost();
      export default { async test() { console.log(JSON.stringify([atStart, await useHost()])); } };`);
  const project = projectWith({
    'main.js': code,
    'config.capnp': `using Workerd = import "/workerd/workerd.capnp";
        const config :Workerd.Config = (services = [(name = "main", worker = (
          modules = [(name = "main", esModule = embed "main.js")], compatibilityDate = "${date}"))]);`,
  });
  const { stdout, stderr } = await run(workerd, ['test', 'config.capnp'], project);
  const printed = /^\[\{.*\}\]$/m.exec(stdout + stderr)?.[0] ?? stderr;
  expect(JSON.parse(printed)).toEqual([allWorksOn(backend), allWorksOn(backend)]);
});
