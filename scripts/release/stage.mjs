// Lays the built packages out as they are published. The platform packages exist only from here on:
// listed in the workspace, they would be looked for on a registry by every install.
import { cpSync, existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { ROOT } from '../lib/paths.mjs';
import { ScriptError } from '../lib/process.mjs';
import { manifestOf, PUBLISHED, platforms } from './packages.mjs';

/** @typedef {(name: string) => string} Link Gives the dependency specifier of one of our packages. */

/**
 * npm checks provenance against `repository`, which only the workflow that publishes can know.
 * @param {string} directory
 */
function repositoryOf(directory) {
  const { GITHUB_SERVER_URL: server, GITHUB_REPOSITORY: path } = process.env;
  return server && path ? { type: 'git', url: `git+${server}/${path}.git`, directory } : undefined;
}

/**
 * @param {string} into
 * @param {string} source The package's folder in the checkout.
 * @param {{ name: string } & Record<string, unknown>} manifest
 */
function startPackage(into, source, manifest) {
  const folder = join(into, manifest.name);
  mkdirSync(folder, { recursive: true });
  const whole = { ...manifest, repository: repositoryOf(source) };
  writeFileSync(join(folder, 'package.json'), `${JSON.stringify(whole, null, 2)}\n`);
  cpSync(join(ROOT, 'LICENSE'), join(folder, 'LICENSE'));
  return folder;
}

/**
 * @param {string} into
 * @param {import('./packages.mjs').Platform} platform
 */
function stagePlatform(into, platform) {
  const { name: parent, version, license, engines } = manifestOf('backends/napi');
  const name = `${parent}-${platform.name}`;
  const description = `The ${platform.name} binary of ${parent}`;
  const main = basename(platform.binary);
  const manifest = { name, version, description, license, engines, ...platform.filter };
  const folder = startPackage(into, 'backends/napi', { ...manifest, main, files: [main] });
  cpSync(platform.binary, join(folder, main));
  writeFileSync(
    join(folder, 'README.md'),
    `# ${name}\n\n${description}. Install \`@arrayborrow/core\`, which brings it in where it fits.\n`,
  );
  return name;
}

/**
 * @param {string} into
 * @param {string} source
 * @param {Link} link
 * @param {string[]} binaries The names of the platform packages.
 */
function stageLibrary(into, source, link, binaries) {
  const { scripts, devDependencies, nx, napi, ...manifest } = manifestOf(source);
  for (const [name, range] of Object.entries(manifest.dependencies ?? {})) {
    if (range.startsWith('workspace:')) manifest.dependencies[name] = link(name);
  }
  if (napi) {
    manifest.optionalDependencies = Object.fromEntries(binaries.map((name) => [name, link(name)]));
  }
  const folder = startPackage(into, source, manifest);
  for (const file of [...manifest.files, 'README.md']) {
    const path = join(ROOT, source, file);
    if (!existsSync(path)) throw new ScriptError(`${path} is missing. Run \`npm run build\`.`);
    cpSync(path, join(folder, file), { recursive: true });
  }
  return /** @type {string} */ (manifest.name);
}

/**
 * Writes each package to `into/NAME`, with a platform package for each binary that has been built.
 * @param {string} into
 * @param {Link} link
 * @param {readonly string[]} [sources] The folders of the packages.
 * @returns {string[]} The names, each after those it depends on.
 */
export function stage(into, link, sources = PUBLISHED) {
  const built = platforms().filter(({ binary }) => existsSync(binary));
  const binaries = built.map((platform) => stagePlatform(into, platform));
  return [...binaries, ...sources.map((source) => stageLibrary(into, source, link, binaries))];
}
