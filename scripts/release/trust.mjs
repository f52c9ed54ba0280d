// `node scripts/release/trust.mjs REGISTRY OWNER/REPOSITORY [NAME...]` lets the release
// workflow publish the packages without a token. npm grants that only for a package that exists, so
// this first publishes an empty version 0.0.0. A maintainer runs it once, logged in, from a terminal.
import { rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { main, ScriptError, say } from '../lib/process.mjs';
import { scratchFolder } from '../lib/scratch.mjs';
import { packageNames } from './packages.mjs';
import { registryAt } from './registry.mjs';

/**
 * @param {{ publish(path: string, tag: string): void }} registry
 * @param {string} name
 */
function publishPlaceholder(registry, name) {
  const folder = scratchFolder();
  try {
    const description = 'An empty version that holds the name until the first release';
    const manifest = { name, version: '0.0.0', description, license: 'MIT' };
    writeFileSync(join(folder, 'package.json'), JSON.stringify(manifest));
    registry.publish(folder, 'latest');
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

main(import.meta.url, () => {
  const [url, repository = '', ...given] = process.argv.slice(2);
  const registry = registryAt(url);
  if (!/^[\w.-]+\/[\w.-]+$/.test(repository)) {
    throw new ScriptError('Give the GitHub repository as OWNER/REPOSITORY.');
  }
  const stranger = given.find((name) => !packageNames().includes(name));
  if (stranger) throw new ScriptError(`${stranger} is not a package of this project.`);
  const publisher = [`--repository=${repository}`, '--file=release.yml', '--environment=release'];
  for (const name of given.length > 0 ? given : packageNames()) {
    say(`setting up ${name}`);
    if (!registry.has(name)) publishPlaceholder(registry, name);
    registry.trust(name, publisher);
  }
});
