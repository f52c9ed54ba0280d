import { join } from 'node:path';
import { cached } from '../lib/cache.mjs';
import { run } from '../lib/process.mjs';

/**
 * Gives the path of a Node of the given major version, from the npm package `node`.
 * @param {number} major
 * @returns {string}
 */
export function nodePath(major) {
  if (Number.parseInt(process.versions.node, 10) === major) return process.execPath;
  const windows = process.platform === 'win32';
  const installed = cached(`node-${major}`, (folder) => {
    const flags = [
      '--prefix=.',
      '--no-audit',
      '--no-fund',
      '--no-package-lock',
      '--loglevel=error',
    ];
    run('npm', ['install', ...flags, `node@${major}`], { cwd: folder, shell: windows });
  });
  return join(installed, 'node_modules/node/bin', windows ? 'node.exe' : 'node');
}
