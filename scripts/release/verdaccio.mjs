import { spawn } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { freePort, untilListening } from '../lib/ports.mjs';
import { toolPath } from '../tools/npm.mjs';

/**
 * Starts an npm registry on loopback. It has no uplink, so it holds only what is published to it.
 * @param {string} folder For its settings and storage.
 * @returns {Promise<{ url: string, stop(): void }>}
 */
export async function startVerdaccio(folder) {
  const url = `http://127.0.0.1:${await freePort()}/`;
  const config = join(folder, 'verdaccio.yaml');
  const settings = {
    listen: url,
    storage: join(folder, 'storage'),
    uplinks: {},
    packages: { '@arrayborrow/*': { access: '$all', publish: '$all' } },
    web: { enable: false },
    log: { type: 'stdout', level: 'error' },
  };
  writeFileSync(config, JSON.stringify(settings));
  const child = spawn(process.execPath, [toolPath('verdaccio'), '--config', config], {
    stdio: ['ignore', 'inherit', 'inherit'],
  });
  await untilListening(`${url}-/ping`, child, 'Verdaccio');
  return { url, stop: () => void child.kill() };
}
