/** Calls that end with a callback or a promise. They are named imports, which Node copies. */
import { randomFill } from 'node:crypto';
import { appendFile, read, readv, write, writeFile, writev } from 'node:fs';
import * as promises from 'node:fs/promises';
import { promisify } from 'node:util';
import { runInThisContext } from 'node:vm';
import { brotliCompress, deflateRaw, gunzip, gzip, gzipSync } from 'node:zlib';
import { called, newPath, openFd, openHandle } from '../support/peers.mjs';

/** Changes the last of bytes 4 to 11 while the call reads them. The twin changes it afterwards. */
function changing(operation, start, title = operation) {
  const run = async (wrong) => {
    const handle = await openHandle();
    const bytes = Buffer.alloc(16);
    const done = start(bytes, bytes.subarray(4, 12), handle);
    bytes[3] = bytes[12] = 1;
    if (wrong) bytes[11] = 1;
    await done;
    bytes.fill(2);
  };
  const expected = { kind: 'changed', operation, byteOffset: 4, byteLength: 8 };
  return { [`a change under ${title}`]: { expected, run } };
}

/** Starts a call that fills bytes 4 to 11, and then one that reads from byte 10. The twin reads from 12. */
function filling(other, start, title = other) {
  const run = async (wrong) => {
    const handle = await openHandle();
    const bytes = Buffer.alloc(16);
    const first = start(bytes, bytes.subarray(4, 12), handle);
    await Promise.all([first, send(title, handle, bytes.subarray(wrong ? 10 : 12))]);
    await handle.write(bytes);
  };
  const expected = { kind: 'overlap', byteOffset: 10, byteLength: 2, other: { operation: other } };
  return { [`a read of what ${title} fills`]: { expected, run } };
}

/** A place is reported once, so each case needs one of its own. */
function send(title, handle, bytes) {
  const filename = title.replace(/\W/g, '-');
  return runInThisContext('(handle, bytes) => handle.write(bytes)', { filename })(handle, bytes);
}

/** Changes a chunk once Node has taken it from the source. The twin changes it when Node asks for the next. */
function iterating(operation, start, wrap) {
  const run = async (wrong) => {
    const bytes = Buffer.alloc(4);
    function* source() {
      yield 'text';
      // The write cannot complete while microtasks run.
      if (wrong) afterMicrotasks(() => bytes.fill(1));
      yield bytes;
      bytes.fill(2);
    }
    await start(wrap(source()), await openHandle());
  };
  const expected = { kind: 'changed', operation, byteLength: 4 };
  return { [`a change to the chunk that ${operation} took from a source`]: { expected, run } };
}

const afterMicrotasks = (task) => queueMicrotask(() => process.nextTick(task));

async function* asynchronous(source) {
  yield* source;
}

/** Changes one byte of a chunk of that size. The sizes lie on both sides of the limits on copies. */
function sized(size) {
  const run = async (wrong) => {
    const [handle, bytes] = [await openHandle(), Buffer.alloc(size + 2, 7)];
    const done = send(`size ${size}`, handle, bytes.subarray(1, -1));
    bytes[0] = bytes[size + 1] = 1;
    if (wrong) bytes[size] = 1;
    await done;
  };
  const expected = { kind: 'changed', byteOffset: 1, byteLength: size };
  return { [`a change to the last of ${size} bytes`]: { expected, run } };
}

export default {
  ...Object.assign({}, ...[1023, 1024, 1025, 2000, 2 ** 24, 2 ** 24 + 1].map(sized)),
  ...iterating(
    'fs.promises.writeFile',
    (source) => promises.writeFile(newPath(), source),
    (source) => source,
  ),
  ...iterating('FileHandle.writeFile', (source, handle) => handle.writeFile(source), asynchronous),
  ...iterating(
    'fs.promises.appendFile',
    (source, handle) => promises.appendFile(handle, source),
    (source) => ReadableStream.from(source).values(),
  ),
  ...changing(
    'fs.promises.writeFile',
    (_, part) => promises.writeFile(newPath(), new Set([part])),
    'fs.promises.writeFile of a Set',
  ),
  ...changing('fs.write', (_, part) => called((done) => write(openFd(), part, done))),
  ...changing(
    'fs.write',
    (all) => called((done) => write(openFd(), all, 4, 8, 0, done)),
    'fs.write with a range',
  ),
  ...changing(
    'fs.write',
    (all) => promisify(write)(openFd(), all, { offset: 4, length: 8 }),
    'a promisified fs.write with options',
  ),
  ...changing('fs.writev', (_, part) =>
    called((done) => writev(openFd(), [Buffer.alloc(2), part], done)),
  ),
  ...changing('fs.writeFile', (_, part) => called((done) => writeFile(newPath(), part, done))),
  ...changing('fs.appendFile', (_, part) => called((done) => appendFile(openFd(), part, done))),
  ...changing('fs.promises.writeFile', (all) =>
    promises.writeFile(newPath(), new DataView(all.buffer, 4, 8)),
  ),
  ...changing('fs.promises.appendFile', (_, part) => promises.appendFile(newPath(), [part])),
  ...changing('FileHandle.write', (all, _, handle) => handle.write(all, 4, 8)),
  ...changing('FileHandle.writev', (_, part, handle) => handle.writev([part])),
  ...changing('FileHandle.writeFile', (_, part, handle) => handle.writeFile(part)),
  ...changing('FileHandle.appendFile', (_, part, handle) => handle.appendFile(part)),
  ...changing('zlib.gzip', (_, part) => called((done) => gzip(part, { level: 1 }, done))),
  ...changing('zlib.deflateRaw', (all) => promisify(deflateRaw)(new Uint32Array(all.buffer, 4, 2))),
  ...changing('zlib.brotliCompress', (_, part) => promisify(brotliCompress)(part)),

  ...filling('fs.read', (all) => called((done) => read(openFd(), all, 4, 8, 0, done))),
  ...filling(
    'fs.read',
    (buffer) => called((done) => read(openFd(), { buffer, offset: 4, length: 8 }, done)),
    'fs.read with options',
  ),
  ...filling('fs.readv', (_, part) => called((done) => readv(openFd(), [part], done))),
  ...filling('FileHandle.read', (all, _, handle) => handle.read(all, { offset: 4, length: 8 })),
  ...filling('FileHandle.readv', (_, part, handle) => handle.readv([part], 0)),
  ...filling('crypto.randomFill', (all) =>
    called((done) => randomFill(new Uint32Array(all.buffer), 1, 2, done)),
  ),

  'two reads into one buffer': {
    expected: { kind: 'overlap', operation: 'FileHandle.read', byteOffset: 0, byteLength: 8 },
    async run(wrong) {
      const [handle, bytes] = [await openHandle(), Buffer.alloc(8)];
      const first = handle.read(bytes, 0, 8, 0);
      if (!wrong) await first;
      await Promise.all([first, handle.read(bytes, 0, 8, 8)]);
    },
  },
  'a copy loop that reads before its write is done': {
    expected: { kind: 'overlap', operation: 'fs.read', other: { operation: 'fs.writeFile' } },
    async run(wrong) {
      const bytes = Buffer.alloc(8);
      const written = called((done) => writeFile(newPath(), bytes, done));
      if (!wrong) await written;
      await Promise.all([written, called((done) => read(openFd(), bytes, done))]);
    },
  },
  'a change that makes the call fail': {
    expected: { kind: 'changed', operation: 'zlib.gunzip' },
    async run(wrong) {
      const bytes = gzipSync('text');
      const done = called((callback) => gunzip(bytes, callback));
      if (!wrong) await done;
      bytes.fill(7);
      await done;
    },
  },
  'a change to shared memory': {
    expected: { kind: 'changed', operation: 'FileHandle.write' },
    async run(wrong) {
      const bytes = new Uint8Array(new SharedArrayBuffer(8));
      const done = (await openHandle()).write(bytes);
      if (!wrong) await done;
      bytes[0] = 1;
      await done;
    },
  },
};
