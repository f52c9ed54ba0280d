import { existsSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { cachedFile } from '../../../scripts/tools/npm.mjs';
import { IMPORT, NODES, PRELOAD, program, run, scratch } from './support/run.js';

const NPM = cachedFile('npm', '10.9.2', 'bin/npm-cli.js');

describe.each(NODES)('%s', (_name, node) => {
  test('ws, Express with undici, tar, pngjs and Vite run in silence', async () => {
    const { stdout, stderr, status } = await run(node, [...IMPORT, program('real.mjs')]);
    expect([stdout, stderr, status]).toEqual(['ws\nupload\ntar\npngjs\nvite\n', '', 0]);
  });

  test('npm pack runs in silence', async () => {
    const folder = scratch();
    writeFileSync(join(folder, 'package.json'), '{ "name": "sample", "version": "1.0.0" }');
    writeFileSync(join(folder, 'index.js'), '// filler\n'.repeat(50_000));
    const flags = ['--offline', '--no-update-notifier', '--silent', `--cache=${scratch()}`];
    const { stderr, status } = await run(node, ['-r', PRELOAD, NPM, 'pack', ...flags], {}, folder);
    expect([stderr, status]).toEqual(['', 0]);
    expect(existsSync(join(folder, 'sample-1.0.0.tgz'))).toBe(true);
  });

  test('results, errors, back-pressure and the order of events are as without it', async () => {
    const [plain, sanitized] = await Promise.all(
      [[], IMPORT].map((flags) => run(node, [...flags, program('behaviour.mjs')])),
    );
    expect([plain.stderr, plain.status]).toEqual(['', 0]);
    expect([sanitized.stderr, sanitized.status]).toEqual(['', 0]);
    expect(plain.stdout).toContain("'drain'");
    expect(sanitized.stdout).toBe(plain.stdout);
  });

  test('the calls of crypto that it leaves alone copy their input', async () => {
    const env = { UV_THREADPOOL_SIZE: '1' };
    const { stdout, status } = await run(node, [...IMPORT, program('copies.mjs')], env);
    expect([stdout, status]).toEqual(['done\n', 0]);
  });
});

test('it lets go of finished chunks at once, and of writes that never end beyond a limit', async () => {
  const args = ['--expose-gc', ...IMPORT, program('retention.mjs')];
  const { stdout, stderr } = await run(process.execPath, args);
  expect(stderr).toBe('');
  const { chunks, destroyed, stuck } = JSON.parse(stdout);
  expect(chunks).toBeLessThan(32);
  expect(destroyed).toBeLessThanOrEqual(1);
  expect(stuck).toBeLessThanOrEqual(8192);
});
