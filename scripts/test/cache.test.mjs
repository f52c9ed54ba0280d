import { execFile, spawnSync } from 'node:child_process';
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { cached } from '../lib/cache.mjs';

let root;
beforeEach(() => {
  root = mkdtempSync(join(tmpdir(), 'arrayborrow-cache-'));
  vi.stubEnv('ARRAYBORROW_CACHE', root);
  vi.spyOn(console, 'error').mockImplementation(() => {});
});
afterEach(() => rmSync(root, { recursive: true }));

test('a failed install leaves nothing behind, and the next one starts afresh', () => {
  const failing = (folder) => {
    writeFileSync(join(folder, 'half'), '');
    throw new Error('cut short');
  };
  expect(() => cached('tool', failing)).toThrow('cut short');
  expect(readdirSync(root)).toEqual([]);
  const folder = cached('tool', (staging) => writeFileSync(join(staging, 'whole'), ''));
  expect(readdirSync(folder)).toEqual(['whole']);
});

test('the lock of a process that has died is taken over', () => {
  writeFileSync(join(root, 'tool.lock'), String(spawnSync(process.execPath, ['-v']).pid));
  cached('tool', () => {});
  expect(readdirSync(root)).toEqual(['tool']);
});

test('processes that want one tool at once install it once', { timeout: 60_000 }, async () => {
  const log = join(root, 'log');
  const program = `
    import { appendFileSync } from 'node:fs';
    import { cached } from '${new URL('../lib/cache.mjs', import.meta.url)}';
    console.log(cached('tool', () => {
      appendFileSync(${JSON.stringify(log)}, 'installed;');
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 500);
    }));`;
  const start = () => promisify(execFile)(process.execPath, ['--input-type=module', '-e', program]);
  for (const { stdout } of await Promise.all([start(), start(), start()])) {
    expect(stdout.trim()).toBe(join(root, 'tool'));
  }
  expect(readFileSync(log, 'utf8')).toBe('installed;');
});
