/** Files and loopback peers for the cases. */
import dgram from 'node:dgram';
import { once } from 'node:events';
import fs from 'node:fs';
import http from 'node:http';
import net from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import tls from 'node:tls';

export const HOST = '127.0.0.1';

const closers = [];
export const afterCase = (close) => closers.push(close);

export async function closePeers() {
  for (const close of closers.splice(0).reverse()) await close();
}

let files = 0;
export const newPath = () => join(tmpdir(), `file-${process.pid}-${files++}`);

/** A file that holds the bytes 1 to 64. */
export function fullPath() {
  const path = newPath();
  fs.writeFileSync(
    path,
    Uint8Array.from({ length: 64 }, (_, at) => at + 1),
  );
  return path;
}

export function openFd() {
  const fd = fs.openSync(fullPath(), 'r+');
  afterCase(() => fs.closeSync(fd));
  return fd;
}

export async function openHandle() {
  const handle = await fs.promises.open(fullPath(), 'r+');
  afterCase(() => handle.close());
  return handle;
}

export async function listen(server) {
  server.on('connection', (socket) => afterCase(() => socket.destroy()));
  await once(server.listen(0, HOST), 'listening');
  afterCase(() => void server.close());
  return server.address().port;
}

/** A socket that is still connecting, to a server that throws away what it gets. */
export async function connecting(serve = (peer) => peer.resume()) {
  const server = net.createServer((peer) => serve(peer.on('error', () => {})));
  const socket = net.connect(await listen(server), HOST);
  afterCase(() => socket.destroy());
  return socket;
}

export async function connected(serve) {
  const socket = await connecting(serve);
  await once(socket, 'connect');
  return socket;
}

/** TLS with a key that both ends know, which needs no certificate. */
export async function securelyConnected(serve = (peer) => peer.resume()) {
  const psk = Buffer.alloc(16, 1);
  const shared = { ciphers: 'PSK', maxVersion: 'TLSv1.2' };
  const server = tls.createServer({ ...shared, pskCallback: () => psk }, (peer) =>
    serve(peer.on('error', () => {})),
  );
  const socket = tls.connect(await listen(server), HOST, {
    ...shared,
    pskCallback: () => ({ psk, identity: 'test' }),
    checkServerIdentity() {},
  });
  afterCase(() => socket.destroy());
  await once(socket, 'secureConnect');
  return socket;
}

/** Starts a request to a server with that handler. `answered` is for the end of the response. */
export async function request(handler, method = 'POST') {
  const port = await listen(http.createServer(handler));
  const outgoing = http.request({ host: HOST, port, method, agent: false });
  const answered = once(outgoing, 'response').then(([reply]) => once(reply.resume(), 'end'));
  return { outgoing, answered };
}

/** An unbound socket, and the port of another that listens. */
export async function datagrams() {
  const [socket, peer] = [dgram.createSocket('udp4'), dgram.createSocket('udp4')];
  await once(peer.bind(0, HOST), 'listening');
  afterCase(() => peer.close());
  socket.unref();
  return { socket, port: peer.address().port };
}

/** Runs a call that takes a callback, and resolves when that is called. */
export const called = (start) => new Promise((resolve) => void start(resolve));
