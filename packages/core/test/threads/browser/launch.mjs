import { chromium } from 'playwright-core';
import { chromiumPath } from '../../../../../scripts/tools/chromium.mjs';

/** Starts Chromium, unless `npm run test:platforms` names a module that starts another browser. */
export async function launch() {
  const other = process.env.ARRAYBORROW_LAUNCHER;
  if (other) return (await import(other)).launch();
  return chromium.launch({ executablePath: chromiumPath() });
}
