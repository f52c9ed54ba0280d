// `node scripts/tools/python.mjs` prints the path of a Python that has NumPy.
// With arguments, it runs that Python on them.
import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { cached } from '../lib/cache.mjs';
import { main, probe, runQuietly, ScriptError } from '../lib/process.mjs';
import { aptInstall } from './apt.mjs';

const NUMPY = '2.4';
const IN_VENV = process.platform === 'win32' ? 'Scripts/python.exe' : 'bin/python';
const PROBLEM = `NumPy ${NUMPY} needs Python 3.11 or later with the venv module, and none is on PATH.`;

/** The name of a Python that can make the environment, and a tag for its version. */
function findPython() {
  const check =
    'import sys, ensurepip, venv; assert sys.version_info >= (3, 11);' +
    'print(sys.implementation.cache_tag)';
  for (const command of ['python3', 'python', '/usr/bin/python3']) {
    const tag = probe(command, ['-c', check]);
    if (tag) return { command, tag };
  }
  return undefined;
}

/**
 * Gives the path of a Python that has NumPy, in a virtual environment in the tool cache.
 * The first call installs it, which can outlast a test's time limit: call it at a module's top.
 * @returns {string}
 */
export function pythonWithNumpy() {
  let base = findPython();
  if (!base) {
    aptInstall(['python3-venv'], PROBLEM);
    base = findPython();
  }
  if (!base) throw new ScriptError(PROBLEM);
  const { command, tag } = base;
  const venv = cached(`numpy-${NUMPY}-${tag}`, (folder) => {
    runQuietly(command, ['-m', 'venv', folder]);
    const install = ['-m', 'pip', 'install', '--quiet', '--only-binary=:all:', `numpy==${NUMPY}.*`];
    runQuietly(join(folder, IN_VENV), install);
  });
  return join(venv, IN_VENV);
}

/**
 * Unpacks packages from PyPI into the tool cache, for the programs in them, and gives their folder.
 * @param {Record<string, string>} versions By name.
 * @param {string} [platform] The tag of the wheels, if they are for another system.
 */
export function cachedWheels(versions, platform) {
  const pins = Object.entries(versions);
  return cached([...pins.flat(), ...(platform ? [platform] : [])].join('-'), (folder) => {
    const flags = ['--no-compile', '--no-deps', '--only-binary=:all:', `--target=${folder}`];
    if (platform) flags.push(`--platform=${platform}`);
    const wanted = pins.map((pin) => pin.join('=='));
    runQuietly(pythonWithNumpy(), ['-m', 'pip', 'install', ...flags, ...wanted]);
  });
}

main(import.meta.url, () => {
  const args = process.argv.slice(2);
  if (args.length === 0) console.log(pythonWithNumpy());
  else process.exitCode = spawnSync(pythonWithNumpy(), args, { stdio: 'inherit' }).status ?? 1;
});
