import { say } from '../lib/process.mjs';

/** Whether the user lets the scripts install outside the checkout and the tool cache. */
export function systemInstallAllowed() {
  return !process.env.ARRAYBORROW_NO_SYSTEM_INSTALL;
}

/**
 * Says that a command is about to install something outside the checkout and the tool cache.
 * @param {string} command
 */
export function announceSystemInstall(command) {
  say(
    `about to install system-wide, with \`${command}\` ` +
      '(ARRAYBORROW_NO_SYSTEM_INSTALL=1 forbids this)',
  );
}
