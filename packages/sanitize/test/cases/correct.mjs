/** Correct programs that look like faults. */
import assert from 'node:assert/strict';
import crypto from 'node:crypto';
import { once } from 'node:events';
import fs from 'node:fs';
import http from 'node:http';
import { Duplex, PassThrough, Readable, Transform, Writable } from 'node:stream';
import { finished, pipeline } from 'node:stream/promises';
import zlib from 'node:zlib';
import {
  called,
  connected,
  connecting,
  datagrams,
  HOST,
  listen,
  newPath,
  openFd,
  request,
  securelyConnected,
} from '../support/peers.mjs';

const chunks = (count = 20) => Array.from({ length: count }, (_, n) => Buffer.alloc(9000, n));
const invert = (chunk) => chunk.fill(~chunk[0]);
const ignore = () => {};

/** Every way to put off an edit. */
const DELAYS = [
  (task) => task(),
  process.nextTick,
  queueMicrotask,
  (task) => Promise.resolve().then(task),
  setImmediate,
];

const inPlace = (delay) =>
  new Transform({ transform: (chunk, _encoding, done) => delay(() => done(null, invert(chunk))) });

const CORRECT = {
  async 'one chunk handed along pass-throughs and transforms that edit it'() {
    for (const delay of DELAYS) {
      const path = newPath();
      const middle = [new PassThrough(), inPlace(delay), new PassThrough(), inPlace(delay)];
      await pipeline(Readable.from(chunks()), ...middle, fs.createWriteStream(path));
      assert.deepEqual(fs.readFileSync(path), Buffer.concat(chunks()));
    }
  },
  async 'a stream that edits its chunk, whoever writes to it'() {
    for (const [from, delay] of DELAYS.flatMap((each) => DELAYS.map((other) => [each, other]))) {
      const write = (chunk, _encoding, done) => delay(() => setImmediate(done, !invert(chunk)));
      for (const stream of [new Writable({ write }), inPlace(delay).resume()]) {
        from(() => {
          for (const chunk of chunks(3)) stream.write(chunk);
          stream.end();
        });
        await finished(stream);
      }
    }
  },
  async 'a generator that edits its chunks'() {
    const edit = async function* (source) {
      for await (const chunk of source) yield invert(chunk);
    };
    await pipeline(Readable.from(chunks()), Duplex.from(edit), edit, await connected());
  },
  async 'a reader that edits what it read from a PassThrough'() {
    const stream = new PassThrough();
    stream.write(Buffer.alloc(4));
    invert(stream.read());
    stream.on('data', invert).end(Buffer.alloc(4));
    await finished(stream);
  },
  async 'a reader that edits the first part of a chunk'() {
    const halves = new Transform({
      transform(chunk, _encoding, done) {
        for (const part of [chunk.subarray(0, 4), 'text', chunk.subarray(4)]) this.push(part);
        done();
      },
    });
    for (const [stream, size] of [
      [new PassThrough(), 2],
      [halves, 4],
    ]) {
      stream.write(Buffer.alloc(8));
      invert(stream.read(size));
    }
    await called(setImmediate);
  },
  async 'a memory that grows, and has the size of the pool'() {
    const { poolSize } = Buffer;
    Buffer.poolSize = 2 ** 16;
    new WebAssembly.Memory({ initial: 1 }).grow(1);
    Buffer.poolSize = poolSize;
  },
  async 'long chunks that are pending together, beyond the room for copies'() {
    const stream = new Writable({ write: (_chunk, _encoding, done) => setImmediate(done) });
    for (let n = 0; n < 40; n++) stream.write(Buffer.alloc(2 ** 19 + (n % 3) - 1, n));
    await finished(stream.end());
  },
  async 'a stream that fills or transfers its own chunk'() {
    const fills = (chunk, _encoding, done) => crypto.randomFill(chunk, done);
    const moves = ({ buffer }, _encoding, done) =>
      setImmediate(() => done(!structuredClone(buffer, { transfer: [buffer] })));
    for (const write of [fills, moves]) {
      await pipeline(Readable.from(chunks(3)), new Writable({ write }));
    }
  },
  async 'a subclass of a file stream that edits before it writes'() {
    class Inverting extends fs.WriteStream {
      _write(chunk, encoding, done) {
        super._write(invert(chunk), encoding, done);
      }
      _writev = null;
    }
    await pipeline(Readable.from(chunks(3)), new Inverting(newPath()));
  },
  async 'streams that are done with a chunk when write returns'() {
    const cipher = crypto.createCipheriv('aes-128-ctr', Buffer.alloc(16), Buffer.alloc(16));
    const copying = new Writable({ write: (_chunk, _encoding, done) => done() });
    const scratch = Buffer.alloc(16);
    for (const stream of [crypto.createHash('sha256'), cipher, copying]) {
      for (const n of [1, 2, 3]) stream.write(scratch.fill(n));
    }
  },
  async 'a buffer reused from the write callback, or on drain'() {
    const open = [connected, securelyConnected, () => fs.createWriteStream(newPath())];
    for (const make of [...open, () => zlib.createDeflate().resume()]) {
      const [stream, scratch] = [await make(), Buffer.alloc(100_000)];
      await called((done) => {
        const next = (n) => (n > 5 ? done() : stream.write(scratch.fill(n), () => next(n + 1)));
        next(0);
      });
      stream.cork();
      assert.equal(stream.write(scratch.fill(9)), false);
      stream.write(scratch);
      const drained = called((done) => stream.once('drain', () => done(scratch.fill(0))));
      stream.uncork();
      await drained;
    }
  },
  async 'one callback for a string and a buffer'() {
    const [socket, bytes] = [await connected(), Buffer.alloc(4)];
    await called((done) => {
      let calls = 0;
      const written = () => ++calls === 2 && done(bytes.fill(1));
      socket.write('text', written);
      socket.write(bytes, written);
    });
  },
  async 'a buffer reused once the peer has answered'() {
    for (const connect of [connected, securelyConnected]) {
      const [socket, scratch] = [await connect((peer) => peer.pipe(peer)), Buffer.alloc(4)];
      for (let n = 0; n < 10; n++) {
        socket.write(scratch.fill(n));
        await once(socket, 'data');
      }
    }
  },
  async 'a buffer reused once its stream is destroyed'() {
    const stuck = () => new Writable({ write: ignore });
    for (const make of [
      connecting,
      stuck,
      () => fs.createWriteStream(newPath()),
      zlib.createGzip,
    ]) {
      const [stream, bytes] = [await make(), Buffer.alloc(8)];
      stream.on('error', ignore).write(bytes);
      stream.write(bytes);
      stream.destroy();
      stream.write(bytes.fill(1));
      await called((done) => fs.read(openFd(), bytes, done));
    }
  },
  async 'a buffer reused after a failed write'() {
    const bytes = Buffer.alloc(8);
    const refuse = (_chunk, _encoding, done) => setImmediate(done, new Error('refused'));
    for (const make of [
      () => fs.createWriteStream(`${newPath()}/missing`),
      () => new Writable({ write: refuse, autoDestroy: false }),
      () => zlib.createGunzip(),
      () => new PassThrough().end(),
    ]) {
      const stream = make();
      stream.write(bytes);
      stream.write(bytes);
      await once(stream, 'error');
      await called((done) => fs.read(openFd(), bytes, done));
    }
    assert.throws(() => fs.write(-1, bytes, ignore), { code: 'ERR_OUT_OF_RANGE' });
    assert.throws(() => new PassThrough().write(bytes, 'nonsense'), /encoding/);
    await assert.rejects(fs.promises.writeFile(`${newPath()}/missing`, bytes), { code: 'ENOENT' });
    await called((done) => fs.read(openFd(), bytes, done));
  },
  async 'a buffer reused once zlib has ended short of its last byte'() {
    const bytes = Buffer.concat([zlib.deflateSync('text'), Buffer.alloc(3)]);
    const stream = zlib.createInflate().resume();
    stream.write(bytes);
    await called((done) => stream.on('end', () => done(bytes.fill(0))));
  },
  async 'a buffer reused after HTTP dropped it'() {
    const bytes = Buffer.alloc(8);
    const head = await request((_request, response) => {
      response.end(bytes);
      bytes.fill(1);
    }, 'HEAD');
    head.outgoing.end();
    await head.answered;

    const server = http.createServer();
    const port = await listen(server);
    const aborted = http.request({ host: HOST, port, method: 'POST' }).on('error', ignore);
    aborted.write(bytes);
    aborted.destroy();
    bytes.fill(2);
    const reset = await request(({ socket }) => socket.destroy());
    reset.outgoing.write(bytes);
    await reset.answered.catch(ignore);
    await called((done) => fs.read(openFd(), bytes, done));
  },
  async 'a buffer reused after its datagram socket closed'() {
    const [{ socket, port }, bytes] = [await datagrams(), Buffer.alloc(8)];
    await once(socket.bind(0, HOST), 'listening');
    socket.send(bytes, port, HOST);
    socket.close();
    await called((done) => fs.read(openFd(), bytes, done));
  },
  async 'slices of the pool'() {
    const [socket, fd] = [await connecting(), openFd()];
    const slices = Array.from({ length: 30 }, () => Buffer.allocUnsafe(5));
    assert.ok(new Set(slices.map(({ buffer }) => buffer)).size <= 2);
    const uses = [
      (slice, done) => socket.write(slice, done),
      (slice, done) => fs.read(fd, slice, done),
      (slice, done) => done(slice.fill(3)),
    ];
    await Promise.all(slices.map((slice, at) => called((done) => uses[at % 3](slice, done))));
  },
  async 'one buffer sent to many'() {
    const [bytes, sockets] = [Buffer.alloc(8), [await connected(), await connecting()]];
    await Promise.all([
      ...sockets.map((socket) => called((done) => socket.write(bytes, done))),
      fs.promises.writeFile(newPath(), bytes),
    ]);
  },
};

export default Object.fromEntries(Object.entries(CORRECT).map(([title, run]) => [title, { run }]));
