import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { expect, test } from 'vitest';
import { launch } from '../../../../packages/core/test/threads/browser/launch.mjs';
import { EXPECTED } from './expected.js';

const PAGE = `
  import init, * as module from './generated/web/index.js';
  import { tour } from './tour.js';
  globalThis.done = init().then(() => tour(module));`;

test('the module works in a browser, bundled', async () => {
  const resolveDir = fileURLToPath(new URL('..', import.meta.url));
  const options = { bundle: true, format: 'esm', write: false, logLevel: 'error' } as const;
  const bundled = await build({ ...options, stdin: { contents: PAGE, resolveDir } });
  const files = {
    '/': ['text/html', '<script type="module" src="/page.js"></script>'],
    '/page.js': ['text/javascript', bundled.outputFiles[0].text],
    '/index_bg.wasm': [
      'application/wasm',
      readFileSync(`${resolveDir}/generated/web/index_bg.wasm`),
    ],
  };
  const browser = await launch();
  try {
    const page = await browser.newPage();
    // The test answers every request itself, so no server is needed.
    await page.route('**/*', (route) => {
      const [contentType, body] = files[new URL(route.request().url()).pathname] ?? [];
      return route.fulfill(body ? { contentType, body } : { status: 404 });
    });
    await page.goto('http://localhost/', { timeout: 0 });
    expect(await page.evaluate('done')).toEqual(EXPECTED);
  } finally {
    await browser.close();
  }
});
