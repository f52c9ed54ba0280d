import { withLock } from '../lib/cache.mjs';
import { probe, runQuietly, ScriptError, which } from '../lib/process.mjs';
import { announceSystemInstall } from './system.mjs';

/** @param {string} name */
function isInstalled(name) {
  return probe('dpkg-query', ['--status', name])?.includes('install ok installed') ?? false;
}

/**
 * Installs whichever of the Debian packages are missing. It never removes one, and never asks for
 * more rights than it has.
 * @param {readonly string[]} packages
 * @param {string} problem Opens the error message if they cannot be installed here.
 */
export function aptInstall(packages, problem) {
  const missing = packages.filter((name) => !isInstalled(name));
  if (missing.length === 0) return;
  if (!which('apt-get')) {
    throw new ScriptError(`${problem} Debian's packages cannot stand in: there is no apt-get.`);
  }
  const command = `apt-get install ${missing.join(' ')}`;
  if (process.getuid?.() !== 0 || !announceSystemInstall(command)) {
    throw new ScriptError(`${problem} On Debian, run \`sudo ${command}\` and try again.`);
  }
  withLock('apt', () => {
    const options = { env: { ...process.env, DEBIAN_FRONTEND: 'noninteractive' } };
    const common = ['-qq', '-o', 'DPkg::Lock::Timeout=600'];
    // One unreachable source fails the update although the others may have what is needed.
    probe('apt-get', [...common, 'update'], options);
    try {
      const flags = ['--yes', '--no-install-recommends', '--no-remove'];
      runQuietly('apt-get', [...common, 'install', ...flags, ...missing], options);
    } catch (error) {
      throw new ScriptError(`${problem} ${/** @type {Error} */ (error).message}`);
    }
  });
}
