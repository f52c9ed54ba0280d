// `node scripts/tools/chromium.mjs` prints the path of a Chromium for the browser tests.
import { existsSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { cached } from '../lib/cache.mjs';
import { main, ScriptError, which } from '../lib/process.mjs';
import { aptInstall, aptUnpack, mayInstallPackages } from './apt.mjs';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable'];
const LOCATIONS = [
  '/usr/bin/chromium',
  '/Applications/Chromium.app/Contents/MacOS/Chromium',
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  'C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe',
];
const PROBLEM = 'No Chromium was found. Install one, or set ARRAYBORROW_CHROMIUM to its path.';

/** Starts the unpacked Chromium, with the libraries and font settings that were unpacked with it. */
const LAUNCHER = `#!/bin/sh
here="$(dirname "$0")"
export LD_LIBRARY_PATH="$here/usr/lib/chromium"
for folder in "$here"/lib/*-linux-gnu "$here"/usr/lib/*-linux-gnu "$here"/usr/lib/*-linux-gnu/pulseaudio; do
  LD_LIBRARY_PATH="$LD_LIBRARY_PATH:$folder"
done
[ -d /etc/fonts ] || export FONTCONFIG_PATH="$here/etc/fonts" XDG_DATA_HOME="$here/usr/share"
exec "$here/usr/lib/chromium/chromium" "$@"
`;

/** Debian's Chromium in the tool cache, for a user who cannot install it system-wide. */
export function unpackedChromium() {
  const folder = cached('chromium', (staging) => {
    aptUnpack(['chromium', 'chromium-common'], staging, PROBLEM);
    // Ubuntu's package of that name only installs a snap.
    if (!existsSync(join(staging, 'usr/lib/chromium/chromium'))) throw new ScriptError(PROBLEM);
    writeFileSync(join(staging, 'chromium'), LAUNCHER, { mode: 0o755 });
  });
  return join(folder, 'chromium');
}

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
  if (!findChromium() && mayInstallPackages()) aptInstall(['chromium'], PROBLEM);
  return findChromium() ?? unpackedChromium();
}

main(import.meta.url, () => console.log(chromiumPath()));
