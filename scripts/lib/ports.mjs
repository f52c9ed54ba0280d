import { once } from 'node:events';
import { createServer } from 'node:net';
import { setTimeout } from 'node:timers/promises';
import { ScriptError } from './process.mjs';

const START_MS = 120_000;

/** A port on loopback that nothing listens on. */
export async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = /** @type {import('node:net').AddressInfo} */ (server.address());
  await once(server.close(), 'close');
  return port;
}

/**
 * Waits until a server that was just started answers. If it does not, this ends it and throws.
 * @param {string} url
 * @param {import('node:child_process').ChildProcess} server
 * @param {string} name
 */
export async function untilListening(url, server, name) {
  for (const end = Date.now() + START_MS; server.exitCode === null && Date.now() < end; ) {
    const answer = await fetch(url).catch(() => undefined);
    if (answer?.ok) return;
    await setTimeout(200);
  }
  server.kill();
  throw new ScriptError(`${name} did not start.`);
}
