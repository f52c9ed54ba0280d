import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { ScriptError } from '../../../scripts/lib/process.mjs';
import { aptInstall } from '../../../scripts/tools/apt.mjs';
import { resultsOf } from '../programs.mjs';
import { buildAddon } from './addon.mjs';
import { writeApp } from './app.mjs';

/**
 * Writes a script that starts the Node, for tests that start another process of it.
 * @param {readonly string[]} command
 * @param {string} folder
 */
function writeStarter(command, folder) {
  const words = command.map((word) => `'${word.replaceAll("'", "'\\''")}'`);
  writeFileSync(join(folder, 'node'), `#!/bin/sh\nexec ${words.join(' ')} "$@"\n`, { mode: 0o755 });
  return join(folder, 'node');
}

/**
 * The platform of a Node for another machine.
 * @param {import('./machines.mjs').Machine} machine
 * @returns {import('../types.js').Platform}
 */
export function onNode(machine) {
  return {
    backends: ['napi', 'wasm', 'ts'],
    async open(folder, reuse) {
      if (`${process.platform}-${process.arch}` !== 'linux-x64') {
        throw new ScriptError('This platform is tested from an x64 Debian machine.');
      }
      aptInstall(machine.packages, `Tools are missing for ${machine.target}.`);
      const { command, env } = machine.node();
      const cwd = join(folder, 'app');
      const tests = await writeApp(cwd, machine.addon, buildAddon(machine, folder, reuse));
      const [program, ...before] = command;
      const settings = { ARRAYBORROW_BACKEND: 'napi', NODE_STARTER: writeStarter(command, folder) };
      const options = { cwd, env: { ...process.env, ...settings, ...env } };
      /** @param {...string} args */
      const node = (...args) => resultsOf(program, [...before, ...args], options);
      return {
        conformance: (backend, areas) => node('node-conformance.mjs', backend, ...areas),
        hostTests: Object.fromEntries(
          tests.map((file) => [file, () => node('node-tests.mjs', file)]),
        ),
      };
    },
  };
}
