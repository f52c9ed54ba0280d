/** Sockets, HTTP, datagrams and ws, on loopback. */
import { once } from 'node:events';
import fs from 'node:fs';
import http from 'node:http';
import http2 from 'node:http2';
import { WebSocket, WebSocketServer } from 'ws';
import {
  afterCase,
  called,
  connected,
  connecting,
  datagrams,
  HOST,
  listen,
  openFd,
  request,
  securelyConnected,
} from '../support/peers.mjs';

/** Sends one buffer three times, refilled. The twin waits for each callback. */
async function refill(wrong, send) {
  const scratch = Buffer.alloc(2);
  const sends = [];
  for (const n of [1, 2, 3]) {
    sends.push(called((done) => send(scratch.fill(n), done)));
    if (!wrong) await sends.at(-1);
  }
  await Promise.all(sends);
}

const changed = (operation, run) => ({ expected: { kind: 'changed', operation }, run });

async function webSocketPeer(perMessageDeflate) {
  const server = http.createServer();
  const sockets = new WebSocketServer({ server, perMessageDeflate });
  const client = new WebSocket(`ws://${HOST}:${await listen(server)}`).on('error', () => {});
  const [[peer]] = await Promise.all([once(sockets, 'connection'), once(client, 'open')]);
  afterCase(() => client.terminate());
  return peer;
}

export default {
  'a buffer refilled under a socket that is connecting': changed('Socket.write', async (wrong) => {
    const socket = await connecting();
    await refill(wrong, (bytes, done) => socket.write(bytes, done));
  }),
  'a buffer refilled under a socket that happens to keep up': changed(
    'Socket.write',
    async (wrong) => {
      const socket = await connected();
      await refill(wrong, (bytes, done) => socket.write(bytes, done));
    },
  ),
  'a late change under a socket whose peer does not read': changed('Socket.end', async (wrong) => {
    let peer;
    const socket = await connected((each) => {
      peer = each;
    });
    const bytes = Buffer.alloc(2 ** 25);
    const done = called((callback) => socket.end(bytes, callback));
    while (!peer) await called(setImmediate);
    await called(setImmediate);
    if (wrong) bytes[bytes.length - 1] = 1;
    peer.resume();
    await done;
    bytes[0] = 1;
  }),
  'a buffer refilled under TLS': changed('TLSSocket.write', async (wrong) => {
    const socket = await securelyConnected();
    await refill(wrong, (bytes, done) => socket.write(bytes, done));
  }),
  'a buffer refilled under an HTTP response': changed('ServerResponse.write', async (wrong) => {
    const { outgoing, answered } = await request(async (_request, response) => {
      await refill(wrong, (bytes, done) => response.write(bytes, done));
      response.end();
    });
    outgoing.end();
    await answered;
  }),
  'a change under a request that has no socket yet': changed('ClientRequest.end', async (wrong) => {
    const { outgoing, answered } = await request((incoming, response) =>
      incoming.resume().on('end', () => response.end()),
    );
    const bytes = Buffer.alloc(4);
    const sent = called((done) => outgoing.end(bytes, done));
    if (!wrong) await sent;
    bytes[0] = 1;
    await answered;
  }),
  'a change under a call that a hook on writeHead makes': changed('fs.write', async (wrong) => {
    let written;
    const { outgoing, answered } = await request((_request, response) => {
      response.writeHead = (...args) => {
        const bytes = Buffer.alloc(4);
        written = called((done) => fs.write(openFd(), bytes, done));
        if (wrong) bytes[0] = 1;
        return http.ServerResponse.prototype.writeHead.apply(response, args);
      };
      response.end(Buffer.alloc(4));
    });
    outgoing.end();
    await answered;
    await written;
  }),
  'a buffer refilled under HTTP/2': changed('ClientHttp2Stream.write', async (wrong) => {
    const server = http2.createServer((incoming, response) =>
      incoming.resume().on('end', () => response.end()),
    );
    const session = http2.connect(`http://${HOST}:${await listen(server)}`);
    const stream = session.request({ ':method': 'POST' });
    await refill(wrong, (bytes, done) => stream.write(bytes, done));
    await once(stream.end().resume(), 'close');
    await called((done) => session.close(done));
  }),
  'a buffer refilled under dgram': changed('dgram.Socket.send', async (wrong) => {
    const { socket, port } = await datagrams();
    await refill(wrong, (bytes, done) => socket.send([bytes, 'text'], port, HOST, done));
  }),
  'a change under a datagram that has no callback': {
    expected: { kind: 'changed', byteOffset: 2, byteLength: 3 },
    async run(wrong) {
      const [{ socket, port }, bytes] = [await datagrams(), Buffer.alloc(8)];
      socket.send(bytes, 2, 3, port, HOST);
      bytes[wrong ? 4 : 5] = 1;
      await called((done) => socket.send('last', port, HOST, done));
    },
  },
  'a buffer refilled under ws.send': changed('Socket.write', async (wrong) => {
    const peer = await webSocketPeer(false);
    await refill(wrong, (bytes, done) => peer.send(bytes, done));
  }),
  'a buffer refilled under ws.send with compression': changed('DeflateRaw.write', async (wrong) => {
    const peer = await webSocketPeer({ threshold: 0 });
    await refill(wrong, (bytes, done) => peer.send(bytes, done));
  }),
};
