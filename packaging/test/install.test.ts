import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { describe, expect, inject, test } from 'vitest';
import { ROOT, readText } from '../../scripts/lib/paths.mjs';
import { copyCheckout } from '../../scripts/lib/scratch.mjs';
import { toolPath } from '../../scripts/tools/npm.mjs';
import { exampleIn, runReadme } from './support/examples.js';
import { node, pathWithoutCompilers, run } from './support/process.js';
import { install } from './support/project.js';

const NODE_24 = toolPath('node24');
const NPM_12 = toolPath('npm12');
const scratch = inject('scratch');
const core = inject('tarballs')['@arrayborrow/core'];
const env = { PATH: pathWithoutCompilers(join(scratch, 'bin')) };

describe.each([
  ['npm', '--omit=optional'],
  ['pnpm', '--no-optional'],
])('with %s and no compiler', (installer, omitOptional) => {
  test("core's tarball runs the README's example on napi, by import and by require", async () => {
    const project = await install(join(scratch, installer), installer, [core], env);
    expect(await runReadme(project, env)).toEqual({ name: 'napi', skipped: [] });
  });

  test('without optional dependencies it runs on wasm, and says why', async () => {
    const folder = join(scratch, `${installer}-lean`);
    const project = await install(folder, installer, [omitOptional, core], env);
    const reason = expect.stringMatching(
      /optional package @arrayborrow\/backend-napi-.* is not installed/,
    );
    expect(await runReadme(project, env)).toEqual({
      name: 'wasm',
      skipped: [{ name: 'napi', reason }],
    });
  });
});

test("the example in core's own README prints what it shows", async () => {
  const { source, output } = exampleIn('packages/core/README.md');
  const args = ['--input-type=module', '--eval', source];
  expect((await run(NODE_24, args, inject('app'))).stdout).toBe(output);
});

test('import and require give the same functions', async () => {
  const program = `
    const same = async (name) => {
      const [required, imported] = [require(name), await import(name)];
      const keys = Object.keys(imported);
      return keys.length > 0 && keys.every((key) => required[key] === imported[key]);
    };
    const { exports } = require('@arrayborrow/core/package.json');
    const paths = Object.keys(exports).filter((path) => !path.endsWith('.json'));
    Promise.all(paths.map((path) => same('@arrayborrow/core' + path.slice(1))))
      .then((verdicts) => console.log([...new Set(verdicts)].join()));`;
  expect(await node(['--eval', program], inject('app'))).toEqual({ stdout: 'true\n', stderr: '' });
});

test("the guide's install from Git works with npm 12, without Rust or a tool cache", async () => {
  const clone = join(scratch, 'clone');
  copyCheckout(clone);
  const [, command] = /^npm install (.*git\+file:.*)$/m.exec(
    readText('docs/guides/getting-started.md'),
  );
  const args = command.replace('file:///path/to/clone', pathToFileURL(clone).href).split(' ');
  const project = await install(join(scratch, 'git'), 'npm 12', args, {
    PATH: pathWithoutCompilers(join(scratch, 'bin-12'), NODE_24, NPM_12),
    ARRAYBORROW_CACHE: join(scratch, 'tools'),
  });
  rmSync(clone, { recursive: true });
  const { name, skipped } = await runReadme(project, env);
  expect(name).toBe('ts');
  expect(skipped[1]).toEqual({ name: 'wasm', reason: expect.stringContaining('no working cargo') });
});

test('with npm 12, the tool cache gets a Node and a Bun that run', async () => {
  const { stdout } = await node(['scripts/tools/npm.mjs', 'node20', 'bun'], ROOT, {
    PATH: pathWithoutCompilers(join(scratch, 'bin-tools'), NODE_24, NPM_12),
    ARRAYBORROW_CACHE: join(scratch, 'runtimes'),
  });
  const programs = stdout.trim().split(/\r?\n/);
  expect(programs).toHaveLength(2);
  for (const program of programs) {
    expect((await run(program, ['--print', '"ran"'], scratch)).stdout.trim()).toBe('ran');
  }
});
