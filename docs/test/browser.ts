import { type Browser, chromium, type Page } from 'playwright-core';
import { afterAll, afterEach, beforeAll, expect } from 'vitest';
import { chromiumPath } from '../../scripts/tools/chromium.mjs';
import { serve } from './server.js';

/**
 * Gives a test file a function that opens a page of `folder` in Chromium. A test fails if its page
 * throws or misses a file.
 */
export function browse(folder: string) {
  const executablePath = chromiumPath();
  const faults: string[] = [];
  let browser: Browser;
  let server: Awaited<ReturnType<typeof serve>>;
  let page: Page | undefined;

  beforeAll(async () => {
    [browser, server] = await Promise.all([chromium.launch({ executablePath }), serve(folder)]);
  });
  afterEach(async () => {
    await page?.close();
    expect(faults.splice(0)).toEqual([]);
  });
  afterAll(async () => {
    await browser?.close();
    server?.close();
  });

  return async (path: string, prepare?: () => void): Promise<Page> => {
    page = await browser.newPage();
    page.setDefaultTimeout(120_000);
    page.on('pageerror', (error) => faults.push(String(error)));
    page.on('response', (response) => {
      if (!response.ok() && !response.url().endsWith('/favicon.ico')) faults.push(response.url());
    });
    if (prepare) await page.addInitScript(prepare);
    await page.goto(new URL(path, server.url).href);
    return page;
  };
}
