// Real libraries at work, on loopback and in the temporary folder. It checks their results.
import assert from 'node:assert/strict';
import { createHash, randomBytes } from 'node:crypto';
import { once } from 'node:events';
import fs from 'node:fs';
import http from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { closePeers, HOST, listen } from '../support/peers.mjs';

const folder = fs.mkdtempSync(join(tmpdir(), 'real-'));
const at = (...names) => join(folder, ...names);
const hashOf = (bytes) => createHash('sha256').update(bytes).digest('hex');
const payloads = [1, 100, 5000, 70_000, 900_000].map((size) => randomBytes(size));
const big = payloads.at(-1);
fs.mkdirSync(at('in'));
for (const [n, payload] of payloads.entries()) fs.writeFileSync(at('in', `${n}`), payload);

const PROGRAMS = {
  async ws() {
    const { WebSocket, WebSocketServer } = await import('ws');
    for (const perMessageDeflate of [{ threshold: 64 }, false]) {
      const server = http.createServer();
      new WebSocketServer({ server, perMessageDeflate }).on('connection', (peer) =>
        peer.on('message', (data, binary) => peer.send(data, { binary })),
      );
      const client = new WebSocket(`ws://${HOST}:${await listen(server)}`, { perMessageDeflate });
      await once(client, 'open');
      const sent = [...payloads, 'text', ...payloads.toReversed(), 'text'.repeat(999)];
      const echoes = [];
      client.on('message', (data) => echoes.push(hashOf(data)) === sent.length && client.close());
      for (const message of sent) client.send(message);
      await once(client, 'close');
      assert.deepEqual(echoes, sent.map(hashOf));
    }
  },

  async upload() {
    const { default: express } = await import('express');
    const { Agent, fetch, request } = await import('undici');
    const app = express()
      .put('/:name', async (incoming, response) => {
        await pipeline(incoming, fs.createWriteStream(at(incoming.params.name)));
        response.sendFile(incoming.params.name, { root: folder });
      })
      .post('/', express.raw({ type: () => true, limit: '2mb' }), ({ body }, response) =>
        response.send(body),
      );
    const url = `http://${HOST}:${await listen(http.createServer(app))}/`;
    const dispatcher = new Agent();
    const bodies = [big, fs.createReadStream(at('in', '4')), Readable.from([big])];
    const uploads = bodies.map(async (body, n) => {
      const reply = await request(url + n, { method: 'PUT', body, dispatcher });
      assert.equal(hashOf(await reply.body.bytes()), hashOf(big));
    });
    const posts = payloads.map(async (body) => {
      const reply = await fetch(url, { method: 'POST', body, dispatcher });
      assert.equal(hashOf(Buffer.from(await reply.arrayBuffer())), hashOf(body));
    });
    await Promise.all([...uploads, ...posts]);
    await dispatcher.close();
  },

  async tar() {
    const tar = await import('tar');
    await tar.create({ cwd: at('in'), file: at('all.tgz'), gzip: true }, ['.']);
    fs.mkdirSync(at('out'));
    await tar.extract({ cwd: at('out'), file: at('all.tgz') });
    for (const [n, payload] of payloads.entries()) {
      assert.equal(hashOf(fs.readFileSync(at('out', `${n}`))), hashOf(payload));
    }
  },

  async pngjs() {
    const { PNG } = await import('pngjs');
    const image = new PNG({ width: 300, height: 300 });
    big.copy(image.data);
    await pipeline(image.pack(), fs.createWriteStream(at('image.png')));
    const [data] = await once(fs.createReadStream(at('image.png')).pipe(new PNG()), 'parsed');
    assert.equal(hashOf(data), hashOf(image.data));
  },

  async vite() {
    const { build } = await import('vite');
    fs.writeFileSync(at('index.html'), '<script type="module" src="./main.js"></script>');
    fs.writeFileSync(at('main.js'), "import url from './logo.png'; document.title = url;");
    fs.writeFileSync(at('logo.png'), big);
    await build({ root: folder, configFile: false, logLevel: 'error' });
    const logo = fs.readdirSync(at('dist/assets')).find((name) => name.endsWith('.png'));
    assert.equal(hashOf(fs.readFileSync(at('dist/assets', logo))), hashOf(big));
  },
};

for (const [name, run] of Object.entries(PROGRAMS)) {
  await run();
  await closePeers();
  console.log(name);
}
