// Playwright drives only its own build of Firefox, so this uses Puppeteer, whose pages work alike.
import { createRequire } from 'node:module';
import { dirname } from 'node:path';
import { which } from '../../../scripts/lib/process.mjs';
import { aptInstall } from '../../../scripts/tools/apt.mjs';
import { cachedFile } from '../../../scripts/tools/npm.mjs';
import { TIMEOUT_MS } from '../programs.mjs';

const find = () => which('firefox-esr') ?? which('firefox');

/** Later versions need Node 22. */
const puppeteerFolder = () => dirname(cachedFile('puppeteer-core', '24.43.1', 'package.json'));

/** Installs Puppeteer, and Debian's Firefox if there is none on `PATH`. */
export function install() {
  if (!find()) aptInstall(['firefox-esr'], 'No Firefox was found.');
  puppeteerFolder();
}

/** @returns {Promise<import('../types.js').Browser>} */
export function launch() {
  return createRequire(import.meta.url)(puppeteerFolder()).launch({
    browser: 'firefox',
    executablePath: find(),
    timeout: 600_000,
    protocolTimeout: TIMEOUT_MS,
  });
}
