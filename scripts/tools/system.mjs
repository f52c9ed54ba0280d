import { say } from '../lib/process.mjs';

/**
 * Says that a command is about to install something outside the checkout and the tool cache.
 * @param {string} command
 * @returns {boolean} Whether the user lets it.
 */
export function announceSystemInstall(command) {
  if (process.env.ARRAYBORROW_NO_SYSTEM_INSTALL) return false;
  say(
    `about to install system-wide, with \`${command}\` ` +
      '(ARRAYBORROW_NO_SYSTEM_INSTALL=1 forbids this)',
  );
  return true;
}
