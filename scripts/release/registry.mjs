import { probe, ScriptError } from '../lib/process.mjs';
import { npm, npmCommand } from '../tools/npm.mjs';

/**
 * npm's commands, aimed at one registry.
 * @param {string} url
 * @param {readonly string[]} flags More arguments for each command that changes something.
 */
export function registryAt(url, flags) {
  if (!URL.canParse(url)) throw new ScriptError('Give the URL of the registry to publish to.');
  // A registry that is configured for the scope would overrule `--registry`.
  const where = [`--registry=${url}`, `--@arrayborrow:registry=${url}`];
  /** @param {readonly string[]} args */
  const change = (args) =>
    // npm asks for a second factor only if it has the terminal.
    npm([...args, ...where, ...flags], { stdio: 'inherit' });
  return {
    change,
    /** @param {string} spec A name and a version. */
    has: (spec) => Boolean(probe(...npmCommand(['view', spec, 'version', ...where]))),
    /**
     * @param {string} path Of a tarball or a folder.
     * @param {string} tag
     */
    publish: (path, tag) =>
      change(['publish', path, '--access=public', `--tag=${tag}`, '--loglevel=warn']),
  };
}
