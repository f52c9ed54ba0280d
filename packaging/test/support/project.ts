import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { toolPath } from '../../../scripts/tools/npm.mjs';
import { pnpmProgram } from '../../../scripts/tools/pnpm.mjs';
import { node, run } from './process.js';
import { listen } from './server.js';

const INSTALLERS = {
  npm: (args, cwd, env) => run('npm', ['install', '--no-audit', '--no-fund', ...args], cwd, env),
  'npm 12': (args, cwd, env) =>
    run(toolPath('node24'), [toolPath('npm12'), 'install', '--no-audit', ...args], cwd, env),
  pnpm: (args, cwd, env) =>
    node([pnpmProgram(), 'add', '--config.update-notifier=false', ...args], cwd, env),
};

/**
 * Installs into a new, empty project. Our scope points at a stand-in registry, so that this fails if
 * an installer looks for any of our packages by name.
 */
export async function install(folder, installer, args, env = {}) {
  const asked = [];
  const registry = await listen((request, response) => {
    asked.push(request.url);
    response.writeHead(404).end();
  });
  try {
    mkdirSync(folder);
    writeFileSync(join(folder, 'package.json'), '{ "private": true }\n');
    writeFileSync(join(folder, '.npmrc'), `@arrayborrow:registry=${registry.url}\n`);
    await INSTALLERS[installer](args, folder, env);
  } finally {
    registry.close();
  }
  if (asked.length > 0) throw new Error(`${installer} asked a registry for ${asked.join(', ')}.`);
  return folder;
}
