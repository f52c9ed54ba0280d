import { once } from 'node:events';
import { existsSync, readFileSync, rmSync } from 'node:fs';
import { createServer } from 'node:http';
import { basename, join } from 'node:path';
import { binOf, ROOT } from '../../../scripts/lib/paths.mjs';
import { runQuietly } from '../../../scripts/lib/process.mjs';
import { bundleProgram, TIMEOUT_MS } from '../programs.mjs';
import * as firefox from './firefox.mjs';
import * as webkit from './webkit.mjs';

/** @typedef {import('../types.js').Result} Result */
/** @typedef {keyof typeof BROWSERS} Name */

const BROWSERS = { firefox, webkit };

/**
 * Serves the scripts in a folder, and a cross-origin isolated page that loads `page.mjs`.
 * @param {string} folder
 */
async function serve(folder) {
  const server = createServer(({ url = '' }, response) => {
    const file = join(folder, basename(url));
    const script = url.endsWith('.mjs') && existsSync(file);
    response.writeHead(200, {
      'content-type': `${script ? 'text/javascript' : 'text/html'}; charset=utf-8`,
      'cross-origin-opener-policy': 'same-origin',
      'cross-origin-embedder-policy': 'require-corp',
    });
    response.end(
      script
        ? readFileSync(file)
        : '<!doctype html><script type="module" src="/page.mjs"></script>',
    );
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return server;
}

/**
 * Calls one of the page's functions, in a browser of its own.
 * @param {Name} name
 * @param {string} folder
 * @param {string} call
 */
async function inPage(name, folder, call) {
  const browser = await BROWSERS[name].launch();
  const server = await serve(folder);
  const hung = setTimeout(() => browser.close(), TIMEOUT_MS);
  try {
    const { port } = /** @type {import('node:net').AddressInfo} */ (server.address());
    const page = await browser.newPage();
    await page.goto(`http://127.0.0.1:${port}/`, { timeout: 0 });
    return /** @type {Result[]} */ (await page.evaluate(call));
  } finally {
    clearTimeout(hung);
    server.close();
    await browser.close();
  }
}

/**
 * Runs core's browser tests, which otherwise run on Chromium.
 * @param {Name} name
 * @param {string} folder
 * @returns {Result[]}
 */
function workerTests(name, folder) {
  const report = join(folder, 'vitest.json');
  rmSync(report, { force: true });
  const flags = ['--reporter=json', `--outputFile=${report}`, `--testTimeout=${TIMEOUT_MS / 5}`];
  const args = [binOf('.', 'vitest', 'vitest'), 'run', ...flags, 'test/threads/browser.test.ts'];
  const env = { ...process.env, ARRAYBORROW_LAUNCHER: import.meta.resolve(`./${name}.mjs`) };
  /** @type {Result[]} */
  const outcome = [];
  try {
    runQuietly(process.execPath, args, { cwd: join(ROOT, 'packages/core'), env });
  } catch (error) {
    if (!existsSync(report)) throw error;
    outcome.push({ name: 'Vitest', failure: String(error) });
  }
  /** @type {{ message: string, assertionResults: { title: string, status: string, failureMessages: string[] }[] }} */
  const { message, assertionResults } = JSON.parse(readFileSync(report, 'utf8')).testResults[0];
  const results = assertionResults.map(({ title, status, failureMessages }) => ({
    name: title,
    failure: status === 'passed' ? undefined : failureMessages.join('\n') || status,
  }));
  if (results.some(({ failure }) => failure)) return results;
  // Vitest can also fail outside any test.
  return [
    ...results,
    ...outcome.map(({ name, failure }) => ({ name, failure: `${message}\n${failure}` })),
  ];
}

/**
 * The platform of a browser.
 * @param {Name} name
 * @returns {import('../types.js').Platform}
 */
export function inBrowser(name) {
  return {
    backends: ['wasm', 'ts'],
    async open(folder) {
      BROWSERS[name].install();
      for (const program of ['page.mjs', 'worklet.mjs']) await bundleProgram(program, folder);
      return {
        conformance: (...args) => inPage(name, folder, `conformance(...${JSON.stringify(args)})`),
        hostTests: {
          workers: () => workerTests(name, folder),
          AudioWorklet: () => inPage(name, folder, 'worklet()'),
        },
      };
    },
  };
}
