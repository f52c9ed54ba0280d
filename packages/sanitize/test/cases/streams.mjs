/** Streams of Node's and of the program's. */
import { once } from 'node:events';
import fs from 'node:fs';
import { PassThrough, Transform, Writable } from 'node:stream';
import { finished } from 'node:stream/promises';
import zlib from 'node:zlib';
import { called, newPath, openFd, openHandle } from '../support/peers.mjs';

const slowSink = (options) =>
  new Writable({ write: (_chunk, _encoding, done) => void setTimeout(done, 1), ...options });

/** Refills one buffer for three writes. The twin waits for each callback. */
function refilling(operation, title, open) {
  const run = async (wrong) => {
    const [stream, scratch] = [await open(), new Uint8Array(2)];
    for (const n of [1, 2, 3]) {
      const written = called((done) => stream.write(scratch.fill(n), done));
      if (!wrong) await written;
    }
    await finished(stream.end(), { readable: false });
  };
  return {
    [`a buffer refilled under ${title}`]: { expected: { kind: 'changed', operation }, run },
  };
}

export default {
  ...refilling('WriteStream.write', 'a file stream', () => fs.createWriteStream(newPath())),
  ...refilling('Gzip.write', 'a gzip stream', () => zlib.createGzip().resume()),
  ...refilling('Writable.write', "the program's own stream", slowSink),
  ...refilling('PassThrough.write', 'an unread PassThrough', () => new PassThrough()),
  ...refilling(
    'Transform.write',
    'a slow transform',
    () => new Transform({ transform: (_chunk, _encoding, done) => void setTimeout(done, 1) }),
  ),

  'a change under end()': {
    expected: { kind: 'changed', operation: 'WriteStream.end' },
    async run(wrong) {
      const [stream, bytes] = [(await openHandle()).createWriteStream(), Buffer.alloc(4)];
      const done = called((callback) => stream.end(bytes, callback));
      if (!wrong) await done;
      bytes[0] = 1;
      await done;
    },
  },
  'a change to the only chunk of a slow stream': {
    expected: { kind: 'changed', operation: 'Writable.write' },
    async run(wrong) {
      const bytes = Buffer.alloc(4);
      const done = called((callback) => slowSink().write(bytes, callback));
      if (!wrong) await done;
      bytes[0] = 1;
      await done;
    },
  },
  'a chunk written again on a later turn': {
    expected: { kind: 'changed', other: { operation: 'Writable.write' } },
    async run(wrong) {
      const callbacks = [];
      const stream = new Writable({ write: (_chunk, _encoding, done) => callbacks.push(done) });
      const bytes = Buffer.alloc(4);
      stream.write(bytes);
      await called(setImmediate);
      if (!wrong) callbacks.shift()();
      stream.write(bytes.fill(1));
      while (callbacks.length > 0) callbacks.shift()();
    },
  },
  'a change to a corked chunk, for a stream with only writev': {
    expected: { kind: 'changed', operation: 'Writable.write', byteLength: 3 },
    async run(wrong) {
      const stream = new Writable({ writev: (_chunks, done) => done() });
      const bytes = Buffer.alloc(3);
      stream.cork();
      for (const chunk of [Buffer.alloc(1), 'text', bytes]) stream.write(chunk);
      if (!wrong) stream.uncork();
      bytes[0] = 1;
      await finished(stream.end());
    },
  },
  'a change that is undone before the write ends': {
    expected: { kind: 'changed', other: { operation: 'WriteStream.write' } },
    async run(wrong) {
      const [stream, bytes] = [fs.createWriteStream(newPath()), Buffer.alloc(4)];
      for (const n of [0, 1, 0]) stream.write(wrong ? bytes.fill(n) : bytes);
      await finished(stream.end());
    },
  },
  'a source that reuses what it pushes into a pipe': {
    expected: { kind: 'changed', operation: 'WriteStream.write' },
    async run(wrong) {
      const [source, bytes] = [new PassThrough(), Buffer.alloc(4)];
      const file = source.pipe(fs.createWriteStream(newPath()));
      await once(file, 'ready');
      for (const n of [1, 2]) source.write(wrong ? bytes.fill(n) : Buffer.alloc(4, n));
      source.end();
      await finished(file);
    },
  },
  'a read into the chunk that a stream has': {
    expected: { kind: 'overlap', operation: 'fs.read', other: { operation: 'Writable.write' } },
    async run(wrong) {
      const [fd, bytes] = [openFd(), Buffer.alloc(4)];
      const written = called((done) => slowSink().write(bytes, done));
      if (!wrong) await written;
      await Promise.all([written, called((done) => fs.read(fd, bytes, done))]);
    },
  },
};
