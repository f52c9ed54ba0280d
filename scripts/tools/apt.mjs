import { mkdirSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { withLock } from '../lib/cache.mjs';
import { probe, runQuietly, ScriptError, which } from '../lib/process.mjs';
import { announceSystemInstall, systemInstallAllowed } from './system.mjs';

/** @param {string} name */
function isInstalled(name) {
  return probe('dpkg-query', ['--status', name])?.includes('install ok installed') ?? false;
}

/** @param {string} problem */
function requireApt(problem) {
  if (which('apt-get')) return;
  throw new ScriptError(`${problem} Debian's packages cannot stand in: there is no apt-get.`);
}

/** Whether this process can and may install packages system-wide. */
export function mayInstallPackages() {
  return process.getuid?.() === 0 && systemInstallAllowed();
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
  requireApt(problem);
  const command = `apt-get install ${missing.join(' ')}`;
  if (!mayInstallPackages()) {
    throw new ScriptError(`${problem} On Debian, run \`sudo ${command}\` and try again.`);
  }
  announceSystemInstall(command);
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

/**
 * The settings that make apt read one release of Debian, from the mirror that the system uses.
 * @param {string} release
 * @param {string} state A folder for the list of sources.
 * @param {string} problem
 */
function sourcesFor(release, state, problem) {
  const listed = probe('apt-get', ['indextargets', '--no-release-info', '--format=$(REPO_URI)']);
  const mirror = listed?.split('\n').find((uri) => /\/debian(\.list)?\/$/.test(uri));
  if (!mirror) throw new ScriptError(`${problem} apt's sources name no mirror of Debian.`);
  const key = 'signed-by=/usr/share/keyrings/debian-archive-keyring.gpg';
  writeFileSync(join(state, 'sources.list'), `deb [${key}] ${mirror} ${release} main\n`);
  return [`Dir::Etc::SourceList=${state}/sources.list`, 'Dir::Etc::SourceParts=-'];
}

/**
 * Unpacks Debian packages into a folder, with those that they need and the system lacks. It takes no
 * rights, and changes nothing outside the folder.
 * @param {readonly string[]} packages
 * @param {string} folder
 * @param {string} problem Opens the error message if there is no apt.
 * @param {string} [release] Such as `trixie`, to take them from another release on the same mirror.
 */
export function aptUnpack(packages, folder, problem, release) {
  requireApt(problem);
  const state = join(folder, 'apt');
  for (const part of ['lists', 'archives']) {
    mkdirSync(join(state, part, 'partial'), { recursive: true });
  }
  const settings = [
    `Dir::State::Lists=${state}/lists`,
    `Dir::Cache=${state}`,
    'Debug::NoLocking=1',
    ...(release ? sourcesFor(release, state, problem) : []),
  ].flatMap((setting) => ['-o', setting]);
  probe('apt-get', [...settings, 'update']);
  const flags = ['--download-only', '--reinstall', '--yes', '--no-install-recommends'];
  runQuietly('apt-get', [...settings, 'install', ...flags, ...packages]);
  for (const file of readdirSync(join(state, 'archives')).filter((name) => name.endsWith('.deb'))) {
    runQuietly('dpkg-deb', ['--extract', join(state, 'archives', file), folder]);
  }
  rmSync(state, { recursive: true });
}
