import { probe, ScriptError } from '../lib/process.mjs';
import { npm, npmCommand } from '../tools/npm.mjs';

/**
 * npm's commands, aimed at one registry. Those that change it get the terminal, to ask for a second factor.
 * @param {string} url
 * @param {readonly string[]} [flags] More arguments for `npm publish`.
 */
export function registryAt(url, flags = []) {
  if (!URL.canParse(url)) throw new ScriptError('Give the URL of the registry to publish to.');
  // A registry that is configured for the scope would overrule `--registry`.
  const where = [`--registry=${url}`, `--@arrayborrow:registry=${url}`];
  /** @param {readonly string[]} args */
  const change = (args) => npm(args, { stdio: 'inherit' });
  return {
    /** @param {string} spec A name, with or without a version. */
    has: (spec) => Boolean(probe(...npmCommand(['view', spec, 'version', ...where]))),
    /**
     * @param {string} path Of a tarball or a folder.
     * @param {string} tag
     */
    publish: (path, tag) =>
      change([
        'publish',
        path,
        '--access=public',
        `--tag=${tag}`,
        '--loglevel=warn',
        ...where,
        ...flags,
      ]),
    /**
     * Lets a workflow publish a package. This command refuses the flag for the scope's registry.
     * @param {string} name
     * @param {readonly string[]} publisher The flags that name the workflow.
     */
    trust: (name, publisher) =>
      change([
        'trust',
        'github',
        name,
        ...publisher,
        '--allow-publish',
        '--yes',
        `--registry=${url}`,
      ]),
  };
}
