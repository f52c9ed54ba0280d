import { loadBackend } from '@arrayborrow/backend-ts';
import * as core from '@arrayborrow/core';
import { expect, test } from 'vitest';
import { BACKENDS } from '../support/backends.js';
import { runModule } from '../support/child.js';
import { codeOf, errorOf } from '../support/errors.js';

const NO_WASM = 'delete globalThis.WebAssembly;';

/** What importing an entry point gives: the backend's details, or the error's code. */
function load(entry, { before = '', ...options } = {}) {
  return runModule(
    `${before}
    const outcome = await import('@arrayborrow/core${entry}').then(
      (core) => core.backendInfo(),
      (error) => error.code,
    );
    console.log(JSON.stringify(outcome));`,
    options,
  ).result;
}

test('the main entry takes napi, else wasm, else ts, and says why', () => {
  const flags = ['--no-addons'];
  const why = (name) => ({ name, reason: expect.stringMatching(/\w+ \w+/) });
  expect(load('')).toEqual({ name: 'napi', skipped: [] });
  expect(load('', { flags })).toEqual({ name: 'wasm', skipped: [why('napi')] });
  expect(load('', { flags, before: NO_WASM })).toEqual({
    name: 'ts',
    skipped: [why('napi'), why('wasm')],
  });
});

test.each(BACKENDS)('%s can be pinned, with the same exports', (name, pinned) => {
  expect(pinned.backendInfo()).toEqual({ name, skipped: [] });
  expect(Object.keys(pinned).sort()).toEqual(Object.keys(core).sort());
  expect(load('', { env: { ARRAYBORROW_BACKEND: name } }).name).toBe(name);
});

test('a pin that cannot load never falls back', () => {
  const flags = ['--no-addons'];
  for (const outcome of [
    load('/napi', { flags }),
    load('/wasm', { before: NO_WASM }),
    load('', { flags, env: { ARRAYBORROW_BACKEND: 'napi' } }),
    load('', { env: { ARRAYBORROW_BACKEND: 'constructor' } }),
  ]) {
    expect(outcome).toBe('ERR_BACKEND_UNAVAILABLE');
  }
});

test('a pinned entry ignores the environment and loads no other backend', () => {
  const before = `process.dlopen = WebAssembly.Module = () => process.exit(1);`;
  expect(load('/ts', { before, env: { ARRAYBORROW_BACKEND: 'napi' } }).name).toBe('ts');
});

test('withBackend gives the whole API, and refuses what is no backend', () => {
  const api = core.withBackend({ ...loadBackend(), name: 'mine' });
  expect(Object.keys(api).sort()).toEqual(Object.keys(core).sort());
  expect(api.backendInfo().name).toBe('mine');
  for (const bad of [undefined, {}, { name: 'half', overlap() {} }]) {
    expect(codeOf(() => core.withBackend(bad))).toBe('ERR_BACKEND_UNAVAILABLE');
  }
});

test.each([-2, -3, Number.NaN, undefined])('a verdict of %s refuses the borrow', (verdict) => {
  const api = core.withBackend({ ...loadBackend(), overlap: () => verdict });
  const x = api.zeros(4);
  using _even = x.slice('::2').readwrite();
  expect(errorOf(() => x.slice('1::4').readonly())).toMatchObject({
    reason: 'undecided',
    byteOffset: undefined,
  });
  expect(api.overlaps(x.slice('::2'), x.slice('1::4'))).toBeUndefined();
});
