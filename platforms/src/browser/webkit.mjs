// Playwright drives only its own build of WebKit, so this speaks WebDriver to WebKitGTK.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { request } from 'node:http';
import { json } from 'node:stream/consumers';
import { freePort, untilListening } from '../../../scripts/lib/ports.mjs';
import { aptInstall } from '../../../scripts/tools/apt.mjs';
import { TIMEOUT_MS } from '../programs.mjs';

/** Installs WebKitGTK's driver, and an X server for it to draw on. */
export function install() {
  aptInstall(['webkit2gtk-driver', 'xvfb'], "WebKitGTK's driver was not found.");
}

/**
 * Sends a WebDriver command. `fetch` would give up on one that takes over five minutes.
 * @param {string} method
 * @param {string} url
 * @param {object} [body]
 * @returns {Promise<Record<string, string>>}
 */
async function command(method, url, body) {
  const [response] = await once(request(url, { method }).end(JSON.stringify(body)), 'response');
  const { value } = /** @type {{ value: Record<string, string> }} */ (await json(response));
  if (response.statusCode !== 200) throw new Error(`WebDriver: ${value.error}: ${value.message}`);
  return value;
}

/**
 * @param {string} session Its URL.
 * @param {string} expression
 */
async function evaluate(session, expression) {
  // WebDriver's own encoding would turn `undefined` into `null`.
  const script = `(async () => (${expression}))().then(
    (value) => arguments[0]({ text: JSON.stringify(value) }),
    (error) => arguments[0]({ thrown: error + '\\n' + error?.stack }));`;
  const { text, thrown } = await command('POST', `${session}/execute/async`, { script, args: [] });
  if (thrown) throw new Error(thrown);
  return text ? JSON.parse(text) : undefined;
}

/**
 * Starts a driver and its browser, which has one window.
 * @param {NodeJS.ProcessEnv} env
 */
async function startSession(env) {
  const port = await freePort();
  const driver = spawn('WebKitWebDriver', [`--port=${port}`], { env, stdio: 'ignore' });
  const origin = `http://127.0.0.1:${port}`;
  try {
    await untilListening(`${origin}/status`, driver, "WebKitGTK's driver");
    const capabilities = { alwaysMatch: { timeouts: { script: TIMEOUT_MS } } };
    const { sessionId } = await command('POST', `${origin}/session`, { capabilities });
    const url = `${origin}/session/${sessionId}`;
    return { url, close: () => command('DELETE', url).finally(() => driver.kill()) };
  } catch (error) {
    driver.kill();
    throw error;
  }
}

/** @returns {Promise<import('../types.js').Browser>} */
export async function launch() {
  const screen = spawn('Xvfb', ['-displayfd', '1', '-nolisten', 'tcp'], {
    stdio: ['ignore', 'pipe', 'ignore'],
  });
  const [display] = await once(screen.stdout, 'data', { signal: AbortSignal.timeout(120_000) });
  /** @type {Set<Awaited<ReturnType<typeof startSession>>>} */
  const open = new Set();
  return {
    async newPage() {
      /** @type {Awaited<ReturnType<typeof startSession>>} */
      let session;
      return {
        async goto(url) {
          // Safari gives SharedArrayBuffer to isolated pages. WebKitGTK gives it to all or to none,
          // by a setting of the process, so each page gets a process with the setting that suits it.
          const { headers } = await fetch(url, { method: 'HEAD' });
          session = await startSession({
            ...process.env,
            DISPLAY: `:${String(display).trim()}`,
            JSC_useSharedArrayBuffer: String(headers.has('cross-origin-embedder-policy')),
          });
          open.add(session);
          await command('POST', `${session.url}/url`, { url });
        },
        evaluate: (expression) => evaluate(session.url, expression),
        close: async () => void (open.delete(session) && (await session.close())),
      };
    },
    async close() {
      await Promise.allSettled([...open].map((session) => session.close()));
      screen.kill();
    },
  };
}
