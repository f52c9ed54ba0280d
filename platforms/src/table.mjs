import { ScriptError } from '../../scripts/lib/process.mjs';
import { inBrowser } from './browser/session.mjs';
import { LINUX_ARM64, LINUX_MUSL, WINDOWS } from './node/machines.mjs';
import { onNode } from './node/session.mjs';
import { onWorkerd } from './workerd.mjs';

/** @typedef {import('./types.js').Platform} Platform */

/** @type {Record<string, Platform>} */
export const PLATFORMS = {
  'linux-arm64-gnu': onNode(LINUX_ARM64),
  'linux-x64-musl': onNode(LINUX_MUSL),
  'win32-x64': onNode(WINDOWS),
  firefox: inBrowser('firefox'),
  webkit: inBrowser('webkit'),
  workerd: onWorkerd,
};

/**
 * Checks names against those that there are. No name stands for all of them.
 * @template {string} T
 * @param {string} kind
 * @param {readonly string[] | undefined} given
 * @param {readonly T[]} known
 * @returns {readonly T[]}
 */
export function choose(kind, given, known) {
  if (!given?.length) return known;
  const stranger = given.find((name) => !known.includes(/** @type {T} */ (name)));
  if (stranger === undefined) return known.filter((name) => given.includes(name));
  throw new ScriptError(`There is no ${kind} "${stranger}". Choose from ${known.join(', ')}.`);
}

/** @param {readonly string[]} given */
export function choosePlatforms(given) {
  return choose('platform', given, Object.keys(PLATFORMS));
}
