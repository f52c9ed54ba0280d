import { toolPath } from './npm.mjs';

/**
 * Gives the path of a Node of the given major version: this one, or else one from the tool cache.
 * @param {20 | 24} major
 * @returns {string}
 */
export function nodePath(major) {
  const running = Number.parseInt(process.versions.node, 10);
  return running === major ? process.execPath : toolPath(`node${major}`);
}
