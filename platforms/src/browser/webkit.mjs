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

/** @returns {Promise<import('../types.js').Browser>} Its pages are one window, so use one at a time. */
export async function launch() {
  const screen = spawn('Xvfb', ['-displayfd', '1', '-nolisten', 'tcp'], {
    stdio: ['ignore', 'pipe', 'ignore'],
  });
  /** @type {import('node:child_process').ChildProcess | undefined} */
  let driver;
  const stop = () => {
    driver?.kill();
    screen.kill();
  };
  try {
    const [display] = await once(screen.stdout, 'data', { signal: AbortSignal.timeout(120_000) });
    const port = await freePort();
    // Unlike Safari, WebKitGTK has no SharedArrayBuffer without this, even on an isolated page.
    const env = { ...process.env, JSC_useSharedArrayBuffer: '1', DISPLAY: `:${String(display).trim()}` };
    driver = spawn('WebKitWebDriver', [`--port=${port}`], { env, stdio: 'ignore' });
    const origin = `http://127.0.0.1:${port}`;
    await untilListening(`${origin}/status`, driver, "WebKitGTK's driver");
    const capabilities = { alwaysMatch: { timeouts: { script: TIMEOUT_MS } } };
    const { sessionId } = await command('POST', `${origin}/session`, { capabilities });
    const session = `${origin}/session/${sessionId}`;
    /** @param {string} url */
    const goto = async (url) => void (await command('POST', `${session}/url`, { url }));
    return {
      newPage: async () => ({
        goto,
        evaluate: (expression) => evaluate(session, expression),
        close: () => goto('about:blank'),
      }),
      close: async () => void (await command('DELETE', session).finally(stop)),
    };
  } catch (error) {
    stop();
    throw error;
  }
}
