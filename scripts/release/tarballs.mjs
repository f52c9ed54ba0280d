import { mkdirSync, rmSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { scratchFolder } from '../lib/scratch.mjs';
import { npm } from '../tools/npm.mjs';
import { currentVersion } from './packages.mjs';
import { stage } from './stage.mjs';

/**
 * Packs the built packages into a folder.
 * @param {string} folder
 * @param {'files' | 'registry'} links How they name each other. With `files` it is by the paths of the
 *   tarballs, so that no installer asks a registry, where anyone might have taken these names.
 * @returns {Record<string, string>} The tarball of each package, each after those it depends on.
 */
export function packTarballs(folder, links) {
  const version = currentVersion();
  /** @param {string} name */
  const tarball = (name) => resolve(folder, `${name.slice(1).replace('/', '-')}-${version}.tgz`);
  const staging = scratchFolder();
  try {
    const names = stage(staging, (name) => (links === 'files' ? `file:${tarball(name)}` : version));
    mkdirSync(folder, { recursive: true });
    const flags = ['--loglevel=warn', `--pack-destination=${resolve(folder)}`];
    npm(['pack', ...flags, ...names.map((name) => join(staging, name))], {
      cwd: staging,
      stdio: ['ignore', 'ignore', 'inherit'],
    });
    return Object.fromEntries(names.map((name) => [name, tarball(name)]));
  } finally {
    rmSync(staging, { recursive: true, force: true });
  }
}
