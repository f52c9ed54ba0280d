import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { chromium } from 'playwright-core';
import { chromiumPath } from '../../../scripts/tools/chromium.mjs';
import { listen } from './server.js';

const executablePath = chromiumPath();

/** Browsers offer `SharedArrayBuffer` only to pages with these headers. */
export const ISOLATED = {
  'cross-origin-opener-policy': 'same-origin',
  'cross-origin-embedder-policy': 'require-corp',
};

/** Opens a page and waits for its `globalThis.outcome`. It gives that, and any error that was logged. */
export async function visit(url) {
  const browser = await chromium.launch({ executablePath });
  try {
    const page = await browser.newPage();
    page.setDefaultTimeout(800_000);
    const logged = [];
    page.on('console', (line) => /error|warning/.test(line.type()) && logged.push(line.text()));
    const crashed = new Promise((_, reject) => page.on('pageerror', reject));
    const finished = page
      .goto(url)
      .then(() => page.waitForFunction(() => globalThis.outcome))
      .then((handle) => handle.jsonValue());
    return { outcome: await Promise.race([finished, crashed]), logged };
  } finally {
    await browser.close();
  }
}

/** Serves a folder, with extra headers, and visits it. */
export async function visitFolder(folder, headers = {}) {
  const server = await listen(({ url }, response) => {
    const file = join(folder, url === '/' ? 'index.html' : new URL(url, 'file:').pathname);
    if (!existsSync(file)) return response.writeHead(404).end();
    const type = file.endsWith('.html') ? 'text/html' : 'text/javascript';
    response.writeHead(200, { 'content-type': `${type}; charset=utf-8`, ...headers });
    response.end(readFileSync(file));
  });
  try {
    return await visit(server.url);
  } finally {
    server.close();
  }
}
