import { spawnSync } from 'node:child_process';
import { once } from 'node:events';
import * as fs from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { runInNewContext } from 'node:vm';
import { Worker } from 'node:worker_threads';
import { buildSync } from 'esbuild';
import { describe, expect, onTestFinished, test } from 'vitest';
import { loadBackend } from '../dist/index.js';

const PACKAGE = fileURLToPath(new URL('..', import.meta.url));
const BINARY = fs.readdirSync(join(PACKAGE, 'generated')).find((name) => name.endsWith('.node'));
const ADDON = join(PACKAGE, 'generated', BINARY);
// Bytes 0, 2, 4, 6 against bytes 3, 6.
const QUESTION = `overlap(
  { byteOffset: 0, shape: [4], byteStrides: [2], itemsize: 1 },
  { byteOffset: 3, shape: [2], byteStrides: [3], itemsize: 1 }, 100)`;

test('the backend is loaded once', () => {
  expect(loadBackend().name).toBe('napi');
  expect(loadBackend()).toBe(loadBackend());
});

test('it loads in several workers at once', { timeout: 60_000 }, async () => {
  const program = `import('${new URL('../dist/index.js', import.meta.url)}').then((napi) =>
    require('node:worker_threads').parentPort.postMessage(napi.loadBackend().${QUESTION}))`;
  const answers = [1, 2, 3].map(() => once(new Worker(program, { eval: true }), 'message'));
  expect(await Promise.all(answers)).toEqual([[6], [6], [6]]);
});

test('a browser bundle has no Node import, and loading says why it cannot', () => {
  const [{ text }] = buildSync({
    entryPoints: [join(PACKAGE, 'dist/index.js')],
    bundle: true,
    platform: 'browser',
    globalName: 'napi',
    write: false,
  }).outputFiles;
  expect(runInNewContext(`${text};napi`).loadBackend).toThrow(/only in Node, Bun and Deno/);
});

test('the addon itself reads no further than the buffer it is given', () => {
  const { overlap, selfOverlap } = createRequire(import.meta.url)(ADDON);
  const question = new Float64Array([100, 0, 1, 1, 4, 2, 3, 1, 1, 2, 3]);
  expect(overlap(question.buffer)).toBe(6);
  for (let length = 0; length < question.length; length++) {
    expect(overlap(question.slice(0, length).buffer)).toBe(-3);
  }
  expect(selfOverlap(new Float64Array([100, 0, 1, 2 ** 40]).buffer)).toBe(-3);
});

describe('installed without a local build', { timeout: 60_000 }, () => {
  function ask({ addon, flags = [] }) {
    const project = fs.mkdtempSync(join(tmpdir(), 'arrayborrow-napi-'));
    onTestFinished(() => fs.rmSync(project, { recursive: true }));
    const scope = join(project, 'node_modules/@arrayborrow');
    for (const part of ['package.json', 'dist']) {
      const contract = join(PACKAGE, '../../packages/contract', part);
      fs.cpSync(contract, join(scope, 'contract', part), { recursive: true });
      fs.cpSync(join(PACKAGE, part), join(scope, 'backend-napi', part), { recursive: true });
    }
    if (addon) {
      const folder = join(scope, `backend-napi-${BINARY.split('.')[1]}`);
      fs.mkdirSync(folder);
      fs.writeFileSync(join(folder, 'package.json'), JSON.stringify({ main: BINARY }));
      fs.writeFileSync(join(folder, BINARY), addon);
    }
    const program = `import { loadBackend } from '@arrayborrow/backend-napi';
      try { console.log(String(loadBackend().${QUESTION})); }
      catch (error) { console.log(error.message); }`;
    const args = [...flags, '--input-type=module', '-e', program];
    return spawnSync(process.execPath, args, { cwd: project, encoding: 'utf8' }).stdout.trim();
  }

  test("it loads the platform's optional package", () => {
    expect(ask({ addon: fs.readFileSync(ADDON) })).toBe('6');
  });

  test('it names the package that is missing', () => {
    expect(ask({})).toContain(`@arrayborrow/backend-napi-${process.platform}-${process.arch}`);
  });

  test('it tells a damaged binary from a missing one', () => {
    expect(ask({ addon: 'not a library' })).toMatch(/could not be loaded.*Reinstall/s);
  });

  test('it says so when addons are turned off', () => {
    const answer = ask({ addon: fs.readFileSync(ADDON), flags: ['--no-addons'] });
    expect(answer).toMatch(/could not be loaded.*disabled/s);
  });
});
