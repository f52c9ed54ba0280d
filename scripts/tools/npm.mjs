// `node scripts/tools/npm.mjs NAME...` installs tools that come from npm, and prints their paths.
// They are too large, or needed in too many versions, to be dependencies of the workspace.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { cached } from '../lib/cache.mjs';
import { main, runQuietly, ScriptError } from '../lib/process.mjs';

/** The package, version and command of each tool. */
const TOOLS = {
  node20: ['node', '20.19.0', 'node'],
  node24: ['node', '24.21.0', 'node'],
  bun: ['bun', '1.4.4', 'bun'],
  deno: ['deno', '2.9.6', 'deno'],
  oldestTypeScript: ['typescript', '5.7.3', 'tsc'],
  verdaccio: ['verdaccio', '6.8.0', 'verdaccio'],
};

/**
 * Runs npm.
 * @param {readonly string[]} args
 * @param {import('node:child_process').SpawnSyncOptions} [options]
 */
export function npm(args, options = {}) {
  // On Windows npm is a batch file, which takes a shell.
  const shell = process.platform === 'win32';
  runQuietly('npm', shell ? args.map((arg) => `"${arg}"`) : args, { shell, ...options });
}

/**
 * Gives the folder of a package in the tool cache, installing it first if need be.
 * @param {string} name
 * @param {string} version
 */
export function cachedPackage(name, version) {
  const flags = ['--prefix=.', '--no-audit', '--no-fund', '--no-package-lock', '--loglevel=error'];
  const folder = cached(`${name}-${version}`, (cwd) =>
    npm(['install', ...flags, `${name}@${version}`], { cwd }),
  );
  return join(folder, 'node_modules', name);
}

/**
 * Gives the path of a tool's command. An install can outlast a test: call it at a module's top.
 * @param {keyof typeof TOOLS} tool
 */
export function toolPath(tool) {
  if (!Object.hasOwn(TOOLS, tool)) {
    throw new ScriptError(
      `There is no tool ${tool}. Name one of ${Object.keys(TOOLS).join(', ')}.`,
    );
  }
  const [name, version, command] = TOOLS[tool];
  const folder = cachedPackage(name, version);
  const { bin } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  return join(folder, typeof bin === 'string' ? bin : bin[command]);
}

main(import.meta.url, () => {
  for (const tool of process.argv.slice(2)) {
    console.log(toolPath(/** @type {keyof typeof TOOLS} */ (tool)));
  }
});
