import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { ScriptError } from '../lib/process.mjs';
import { toolPath } from '../tools/npm.mjs';

const START_MS = 120_000;

async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = /** @type {import('node:net').AddressInfo} */ (server.address());
  await once(server.close(), 'close');
  return port;
}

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
  const stop = () => void child.kill();
  for (const end = Date.now() + START_MS; child.exitCode === null && Date.now() < end; ) {
    const answer = await fetch(`${url}-/ping`).catch(() => undefined);
    if (answer?.ok) return { url, stop };
    await setTimeout(200);
  }
  stop();
  throw new ScriptError('Verdaccio did not start.');
}
