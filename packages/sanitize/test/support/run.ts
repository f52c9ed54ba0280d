import { execFile } from 'node:child_process';
import { mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { afterAll } from 'vitest';
import { toolPath } from '../../../../scripts/tools/npm.mjs';

export const NODES = [
  ['Node 20', toolPath('node20')],
  ['Node 24', toolPath('node24')],
];

export const PACKAGE = fileURLToPath(new URL('../..', import.meta.url));
export const PRELOAD = join(PACKAGE, 'dist/index.cjs');
export const IMPORT = ['--import', '@arrayborrow/sanitize'];
export const REQUIRE = ['--require', '@arrayborrow/sanitize'];

export const program = (name) => join(PACKAGE, 'test/programs', name);

const root = realpathSync(mkdtempSync(join(tmpdir(), 'sanitize-test-')));
afterAll(() => rmSync(root, { recursive: true, force: true }));

export const scratch = () => mkdtempSync(join(root, 'run-'));

/** Runs Node with a temporary folder of its own. Unless `env` says otherwise, reports are JSON. */
export function run(node, args, env = {}, cwd = PACKAGE) {
  const temp = scratch();
  const { ARRAYBORROW_SANITIZE_RUN, NODE_OPTIONS, ...inherited } = process.env;
  const folders = { TMPDIR: temp, TEMP: temp };
  const options = { cwd, env: { ...inherited, ...folders, ARRAYBORROW_SANITIZE: 'json', ...env } };
  return new Promise((resolve) => {
    execFile(node, args, options, (error, stdout, stderr) => {
      const status = error ? (error.code ?? error.signal) : 0;
      resolve({ status, stdout, stderr, temp, ...parse(stderr) });
    });
  });
}

/** The JSON lines among other output. */
export function parse(text) {
  const lines = text
    .split('\n')
    .filter((line) => line.startsWith('{"'))
    .map((line) => JSON.parse(line));
  const summaries = lines.filter(({ kind }) => kind === 'summary');
  return { reports: lines.filter(({ kind }) => kind !== 'summary'), summaries };
}
