// Prints what a program can observe of Node's calls. It must print the same with the sanitizer.
import crypto from 'node:crypto';
import dgram from 'node:dgram';
import { once } from 'node:events';
import fs from 'node:fs';
import http from 'node:http';
import { Duplex, PassThrough, Readable, Transform, Writable } from 'node:stream';
import { inspect, promisify } from 'node:util';
import { Worker } from 'node:worker_threads';
import zlib from 'node:zlib';
import fc from 'fast-check';
import { called, closePeers, connected, HOST, openFd, openHandle } from '../support/peers.mjs';

const lines = [];
const log = (...values) => lines.push(values.map((value) => inspect(value)).join(' '));
const ignore = () => {};

async function outcome(call) {
  let result;
  try {
    result = call();
  } catch (error) {
    return log('threw', error.code, error.message);
  }
  await Promise.resolve(result).then(log, (error) => log('rejected', error.code, error.message));
}

const delayed = (delay) => (_chunk, _encoding, done) => delay(done);
const STREAMS = [
  () => new Writable({ highWaterMark: 4, write: delayed((done) => done()) }),
  () => new Writable({ highWaterMark: 4, write: delayed(process.nextTick) }),
  () => new Writable({ highWaterMark: 4, writev: (_chunks, done) => queueMicrotask(done) }),
  () => new Writable({ write: delayed((done) => done(new Error('refused'))) }),
  () => new Writable({ objectMode: true, highWaterMark: 2, write: delayed(queueMicrotask) }),
  () => new PassThrough({ highWaterMark: 4 }).on('data', (chunk) => log('data', chunk)),
  () => new Transform({ highWaterMark: 4, transform: (chunk, _, done) => done(null, chunk) }),
  connected,
];

const shared = (error) => log('shared callback', error?.code);
const STEPS = [
  (stream) => stream.write(Buffer.alloc(3)),
  (stream) => stream.write(new Uint16Array(2), shared),
  (stream) => stream.write(Buffer.alloc(1), (error) => log('callback', error?.code)),
  (stream) => stream.write('text', shared),
  (stream) => stream.write(Buffer.alloc(0)),
  (stream) => stream.cork(),
  (stream) => stream.uncork(),
  (stream) => stream instanceof Duplex && stream.read(),
  () => process.nextTick(log, 'tick'),
  () => queueMicrotask(() => log('microtask')),
  () => called(process.nextTick),
];
const ENDINGS = [(stream) => stream.end(Buffer.alloc(2), shared), (stream) => stream.destroy()];

const pick = (list) => fc.constantFrom(...list);
const scripts = fc.tuple(pick(STREAMS), fc.array(pick(STEPS), { maxLength: 12 }), pick(ENDINGS));
for (const [open, steps, ending] of fc.sample(scripts, { seed: 1, numRuns: 300 })) {
  const stream = await open();
  for (const event of ['drain', 'prefinish', 'finish', 'error']) stream.on(event, () => log(event));
  for (const step of steps) {
    const result = step(stream);
    log(result instanceof Promise ? await result : result, stream.writableLength);
  }
  log(ending(stream) === stream, Object.keys(stream).length);
  await called(setImmediate);
  await closePeers();
}

function* source(...chunks) {
  try {
    yield* chunks;
  } finally {
    log('source closed');
  }
}

const [fd, handle, bytes] = [openFd(), await openHandle(), Buffer.alloc(4)];
const socket = dgram.createSocket({
  type: 'udp4',
  lookup: (name, _family, done) =>
    process.nextTick(done, name === 'nowhere' ? new Error('no such name') : null, HOST),
});
await once(socket.bind(0), 'listening');
const { port } = socket.address();
const send = promisify(socket.send).bind(socket);
for (const call of [
  () => promisify(fs.read)(fd, bytes, 0, 4, 0),
  () => promisify(fs.write)(fd, bytes, 1),
  () => promisify(fs.readv)(fd, [bytes], 4),
  () => promisify(fs.writev)(fd, [bytes]),
  () => promisify(zlib.deflateRaw)(bytes),
  () => promisify(zlib.gunzip)(bytes),
  () => handle.read({ buffer: bytes, offset: 1 }),
  () => handle.write(bytes, 9),
  () => handle.writev([bytes, 'text']),
  () => fs.promises.writeFile(handle, 7),
  () => handle.writeFile(source(bytes, 'text', 7, bytes)),
  () => handle.writeFile(Readable.from(source(bytes, 7, bytes), { highWaterMark: 0 })),
  () => handle.appendFile(source(Promise.resolve(bytes), bytes)),
  () => handle.writeFile(ReadableStream.from([bytes, bytes])),
  () => handle.writeFile(new Readable({ read: () => bytes.missing() })),
  () => handle.writeFile({ [Symbol.iterator]: () => ({ next: () => null }) }).catch((e) => e.name),
  () => fs.read(fd, bytes, 0, 9, 0, ignore),
  () => fs.write(fd, bytes),
  () => zlib.gzip(bytes),
  () => crypto.randomFill(bytes, 3, 3, ignore),
  () => new Writable().write(bytes),
  () => new PassThrough().write({}),
  () => new http.OutgoingMessage().write(new Uint16Array(1)),
  () => structuredClone(bytes, { transfer: [bytes] }),
  () => send(bytes, port, HOST),
  () => send(bytes, 1, 2, port, HOST),
  () => send(bytes, 1, 2, port, undefined),
  () => send(bytes, 1, 9, port, HOST),
  () => send(Buffer.alloc(70_000), port, HOST).catch(({ code }) => code),
  () => socket.send(Buffer.alloc(70_000), port, HOST),
  () => socket.send(bytes),
  () => socket.send(bytes, port, HOST, null),
  () => socket.send(bytes, port, 7),
  () => socket.send(bytes, port, 'nowhere') ?? once(socket, 'nothing but an error'),
  () => new Worker('', { eval: true, execArgv: ['--no-such-flag'] }),
]) {
  await outcome(call);
}
socket.close();

const spied = new Writable({ write: Object.assign(delayed(ignore), { calls: 7 }) });
spied.write(bytes);
log(spied._write.calls, spied._write.length);

const unhandled = once(process, 'unhandledRejection');
fs.promises.writeFile('', bytes);
log((await unhandled)[0].code);

for (const each of [fs.read, fs.promises.writeFile, handle.read, Duplex.prototype.end, Worker]) {
  log(each.name, each.length);
}
log(Duplex.prototype.write === Writable.prototype.write, Worker.prototype.constructor === Worker);
log(Error.stackTraceLimit, process.listenerCount('exit'), Object.keys(fs), Object.keys(process));
await closePeers();
console.log(lines.join('\n'));
