import { afterEach, expect, test, vi } from 'vitest';
import { aptInstall } from '../tools/apt.mjs';
import { chromiumPath } from '../tools/chromium.mjs';
import { whyLeftOut } from '../tools/rust.mjs';

afterEach(() => vi.unstubAllEnvs());

test('without cargo both compiled backends are left out, with the reason', () => {
  vi.stubEnv('PATH', '');
  expect(whyLeftOut('wasm')).toMatch(/no working cargo is on PATH/);
  expect(whyLeftOut('napi')).toMatch(/no working cargo is on PATH/);
});

test('a backend can be left out by name', { timeout: 60_000 }, () => {
  vi.stubEnv('ARRAYBORROW_BUILD_WITHOUT', 'wasm');
  expect(whyLeftOut('wasm')).toMatch(/ARRAYBORROW_BUILD_WITHOUT/);
  expect(whyLeftOut('napi')).toBeUndefined();
});

test('without apt-get the error starts with the original problem', () => {
  vi.stubEnv('PATH', '');
  expect(() => aptInstall(['chromium'], 'No browser.')).toThrow(/^No browser\..*no apt-get/);
});

test('a Chromium setting that names no file is refused', () => {
  vi.stubEnv('ARRAYBORROW_CHROMIUM', 'no-such-browser');
  expect(chromiumPath).toThrow(/no-such-browser, and there is no such file/);
});
