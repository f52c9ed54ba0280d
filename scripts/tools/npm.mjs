// `node scripts/tools/npm.mjs NAME...` installs tools that come from npm, and prints their paths.
// They are too large, or needed in too many versions, to be dependencies of the workspace.
import { chmodSync, existsSync } from 'node:fs';
import { delimiter, dirname, join } from 'node:path';
import { cached } from '../lib/cache.mjs';
import { main, run, runQuietly, ScriptError } from '../lib/process.mjs';
import { TOOLS } from './npm-tools.mjs';

/**
 * The program and the arguments that run npm without a shell.
 * @param {readonly string[]} args
 * @returns {[string, string[]]}
 */
export function npmCommand(args) {
  if (process.platform !== 'win32') return ['npm', [...args]];
  // On Windows npm is a batch file, which Node refuses to start. Its script lies beside it.
  const script = [...(process.env.PATH ?? '').split(delimiter), dirname(process.execPath)]
    .map((folder) => join(folder, 'node_modules/npm/bin/npm-cli.js'))
    .find(existsSync);
  if (!script) throw new ScriptError('npm was found neither on PATH nor beside Node.');
  return [process.execPath, [script, ...args]];
}

/**
 * Runs npm in view of the user.
 * @param {readonly string[]} args
 * @param {import('node:child_process').SpawnSyncOptions} [options]
 */
export function npm(args, options = {}) {
  run(...npmCommand(args), options);
}

/**
 * Gives the path of a file of a package in the tool cache, installing the package first if need be.
 * No install script is run, so the outcome does not depend on npm's version or settings.
 * @param {string} name
 * @param {string} version
 * @param {string} file
 */
export function cachedFile(name, version, file) {
  const path = join('node_modules', name, file);
  const folder = cached(`${name.replace('@', '').replace('/', '-')}-${version}`, (cwd) => {
    // `--force` admits a package for another system, which an emulator is to run.
    const flags = ['--prefix=.', '--ignore-scripts', '--force', '--no-package-lock'];
    const quiet = ['--no-audit', '--no-fund', '--loglevel=error'];
    runQuietly(...npmCommand(['install', ...flags, ...quiet, `${name}@${version}`]), { cwd });
    if (!existsSync(join(cwd, path))) throw new ScriptError(`${name}@${version} has no ${file}.`);
    chmodSync(join(cwd, path), 0o755);
  });
  return join(folder, path);
}

/**
 * Gives the path of a tool's command. An install can outlast a test: call it at a module's top.
 * @param {keyof typeof TOOLS} tool
 * @param {import('./npm-tools.mjs').Machine} [machine] The one that is to run it.
 */
export function toolPath(tool, machine = process) {
  if (!Object.hasOwn(TOOLS, tool)) {
    throw new ScriptError(
      `There is no tool ${tool}. Name one of ${Object.keys(TOOLS).join(', ')}.`,
    );
  }
  return cachedFile(...TOOLS[tool](machine));
}

main(import.meta.url, () => {
  for (const tool of process.argv.slice(2)) {
    console.log(toolPath(/** @type {keyof typeof TOOLS} */ (tool)));
  }
});
