import { writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { binOf } from '../../../scripts/lib/paths.mjs';
import { cachedFile } from '../../../scripts/tools/npm.mjs';
import { IMPORT, NODES, PRELOAD, program, REQUIRE, run, scratch } from './support/run.js';

const BUG = `require(${JSON.stringify(program('refill.cjs'))})`;
const JEST = cachedFile('jest', '30.5.2', 'bin/jest.js');
const VITEST = binOf('.', 'vitest', 'vitest');
const PRELOADED = { NODE_OPTIONS: `--require ${JSON.stringify(PRELOAD)}` };

describe.each(NODES)('%s', (_name, node) => {
  test('loads once, however often it is asked for', async () => {
    const args = [...IMPORT, ...REQUIRE, '-e', `${BUG}()`];
    const { reports, summaries } = await run(node, args, PRELOADED);
    expect([reports.length, summaries]).toMatchObject([1, [{ total: 2 }]]);
  });

  test.each([
    ['--import', IMPORT, {}],
    ['--require', REQUIRE, {}],
    ['NODE_OPTIONS', [], { NODE_OPTIONS: IMPORT.join(' ') }],
  ])('covers every kind of worker with %s, and fails the process only', async (_, flags, env) => {
    const ways = ['file', 'eval', 'shared', 'bare', 'terminated', 'handle'];
    const { stdout, status, reports, summaries } = await run(
      node,
      [...flags, program('workers.mjs'), ...ways],
      env,
    );
    expect([stdout, status]).toEqual(['0 0 0 0 1 0\n', 66]);
    expect(reports.map(({ kind }) => kind).sort()).toEqual(['changed', 'overlap']);
    expect(summaries).toMatchObject([{ places: [{ count: 10 }, { count: 1 }] }]);
  });
});

/** Two test files, so that runners start workers. Their tests pass either way. */
function suite(header, body) {
  const folder = scratch();
  writeFileSync(join(folder, 'package.json'), '{}');
  for (const name of ['a', 'b']) {
    const source = `${header}\ntest('passes', () => new Promise((done) => { ${body} }));`;
    writeFileSync(join(folder, `${name}.test.js`), source);
  }
  return folder;
}

const RUNNERS = [
  ['node --test', ['--test'], "const { test } = require('node:test');"],
  ['Jest with workers', [JEST, '--maxWorkers=2', '--no-cache', '--transform={}'], ''],
  ['Vitest with forks', [VITEST, 'run', '--globals', '--pool=forks'], ''],
  ['Vitest with threads', [VITEST, 'run', '--globals', '--pool=threads'], ''],
];

test.each(RUNNERS)('%s fails only for the bug, and counts it once', async (_, args, header) => {
  const correct = "require('node:zlib').gzip(new Uint8Array(9), done)";
  const [right, wrong] = await Promise.all(
    [correct, `${BUG}(done)`].map((body) =>
      run(process.execPath, args, PRELOADED, suite(header, body)),
    ),
  );
  expect([right.status, right.summaries], right.stderr).toEqual([0, []]);
  expect(wrong.status).not.toBe(0);
  expect(wrong.summaries, wrong.stderr).toMatchObject([{ total: 4, places: [{ count: 4 }] }]);
  expect((wrong.stdout + wrong.stderr).match(/Bytes changed while/g)).toHaveLength(1);
});

test('it sees the guards that a test takes in the sandbox of Jest', async () => {
  const core = createRequire(import.meta.url).resolve('@arrayborrow/core');
  const body = `
    const bytes = new Uint8Array(4);
    require('node:zlib').gzip(bytes, () => done());
    require(${JSON.stringify(core)}).view(bytes).readwrite().release();`;
  const args = [JEST, '--runInBand', '--transform={}', 'a.test'];
  const { reports, stderr } = await run(process.execPath, args, PRELOADED, suite('', body));
  expect(reports, stderr).toMatchObject([{ kind: 'guard', operation: 'zlib.gzip' }]);
});
