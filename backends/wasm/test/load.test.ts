import { fileURLToPath } from 'node:url';
import { runInNewContext } from 'node:vm';
import { buildSync } from 'esbuild';
import { expect, test } from 'vitest';
import { loadEngine } from '../src/engine.js';
import { loadBackend } from '../src/index.js';

const even = { byteOffset: 0, shape: [4], byteStrides: [2], itemsize: 1 };
const third = { byteOffset: 3, shape: [2], byteStrides: [3], itemsize: 1 };

const bundle = buildSync({
  entryPoints: [fileURLToPath(new URL('../dist/index.js', import.meta.url))],
  bundle: true,
  platform: 'browser',
  globalName: 'wasm',
  write: false,
}).outputFiles[0].text;

/** Runs the browser bundle in a realm that has nothing of Node's. */
function inBareRealm(before = '', options = {}) {
  return runInNewContext(`${before};${bundle};wasm`, { atob }, options);
}

test('the backend is loaded once', () => {
  expect(loadBackend().name).toBe('wasm');
  expect(loadBackend()).toBe(loadBackend());
});

test('a browser bundle needs no configuration and fetches nothing', () => {
  expect(inBareRealm().loadBackend().overlap(even, third, 100)).toBe(6);
});

test('without WebAssembly the import succeeds and loading says why it cannot', () => {
  const { loadBackend } = inBareRealm('delete globalThis.WebAssembly');
  expect(loadBackend).toThrow(/no WebAssembly.*ts backend/);
});

test('where compiling is forbidden the import succeeds and loading says what to allow', () => {
  const { loadBackend } = inBareRealm('', { contextCodeGeneration: { wasm: false } });
  expect(loadBackend).toThrow(/wasm-unsafe-eval/);
});

test('the solver still answers after its memory has grown', () => {
  expect(loadBackend().overlap(even, { ...even, byteOffset: 1 }, 100)).toBe(-1);
  loadEngine().memory.grow(1);
  expect(loadBackend().overlap(even, third, 100)).toBe(6);
});
