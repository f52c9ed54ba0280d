// `node scripts/tools/chromium.mjs` prints the path of a Chromium for the browser tests.
import { existsSync } from 'node:fs';
import { main, ScriptError, which } from '../lib/process.mjs';
import { aptInstall } from './apt.mjs';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable'];
const LOCATIONS = [
  '/usr/bin/chromium',
  '/Applications/Chromium.app/Contents/MacOS/Chromium',
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  'C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe',
];
const PROBLEM = 'No Chromium was found. Install one, or set ARRAYBORROW_CHROMIUM to its path.';

function findChromium() {
  return NAMES.map(which).find(Boolean) ?? LOCATIONS.find(existsSync);
}

/**
 * Gives the path of Chromium or Chrome, for Playwright's `executablePath`. If there is none it
 * installs Debian's, which can outlast a test's time limit: call it at a module's top.
 * @returns {string}
 */
export function chromiumPath() {
  const chosen = process.env.ARRAYBORROW_CHROMIUM;
  if (chosen) {
    if (existsSync(chosen)) return chosen;
    throw new ScriptError(`ARRAYBORROW_CHROMIUM is ${chosen}, and there is no such file.`);
  }
  if (!findChromium()) aptInstall(['chromium'], PROBLEM);
  const found = findChromium();
  if (!found) throw new ScriptError(PROBLEM);
  return found;
}

main(import.meta.url, () => console.log(chromiumPath()));
