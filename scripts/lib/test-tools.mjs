import { chromiumPath } from '../tools/chromium.mjs';
import { pythonWithNumpy } from '../tools/python.mjs';
import { requireRustLinters, whyLeftOut } from '../tools/rust.mjs';
import { installBuildTools } from './build.mjs';
import { ScriptError, say } from './process.mjs';

/**
 * Installs, in view of the user, all that the tests might otherwise install system-wide themselves.
 * @param {{ browser: boolean }} needs
 */
export function installTestTools({ browser }) {
  const reason = whyLeftOut('wasm') ?? whyLeftOut('napi');
  if (reason) {
    throw new ScriptError(
      `The tests cover all three backends, and not all can be built: ${reason}. ` +
        '`npm run demo` and `npm run build` work without them.',
    );
  }
  requireRustLinters();
  installBuildTools();
  for (const install of [pythonWithNumpy, ...(browser ? [chromiumPath] : [])]) {
    try {
      install();
    } catch (error) {
      if (!(error instanceof ScriptError)) throw error;
      say(`${error.message}\nGoing on. The tests that need it will fail.`);
    }
  }
  // From here on the output is held back, so an install could no longer be announced beforehand.
  process.env.ARRAYBORROW_NO_SYSTEM_INSTALL = '1';
}
