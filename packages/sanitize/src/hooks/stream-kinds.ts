/** Who implements a stream decides how long it may be held to leaving a chunk alone. */
import { WriteStream } from 'node:fs';
import { Socket } from 'node:net';
import { Transform, type Writable } from 'node:stream';
import zlib from 'node:zlib';
import { isBytes, meet, type Span, spansOf } from '../track/span.js';

/** The two methods through which a stream gets its chunks. */
export type Receiver = '_write' | '_writev';

const ZLIB: Transform = Reflect.get(zlib, 'Gzip').prototype;

/** Whether `method`, the stream's `_write` or `_writev`, is Node's and reads the chunk until it calls back. */
export function isNodes(stream: Writable, key: Receiver, method: unknown): boolean {
  if (method === Socket.prototype[key] || method === WriteStream.prototype[key]) return true;
  if (method === Transform.prototype[key]) {
    return (stream as Transform)._transform === ZLIB._transform;
  }
  // Node does not export these classes.
  return /^(Client|Server)Http2Stream$/.test(stream.constructor?.name);
}

/** Whether a stream has no more use for its chunks. zlib ends before it calls back if input is left over. */
export function hasStopped(stream: Writable): boolean {
  if (stream.destroyed || stream.errored) return true;
  return stream instanceof Transform && stream.readableEnded;
}

/** Whether a write that completed at once was lucky, and would have waited had the peer been slower. */
export function mayWait(stream: Writable): boolean {
  return stream instanceof Socket && !Reflect.get(stream, 'isTTY');
}

/** TLS encrypts a chunk when it gets it, though it calls back later. The peer may answer before that. */
export function encryptsAtOnce(stream: Writable): boolean {
  return stream instanceof Socket && Reflect.get(stream, 'encrypted') && !stream.connecting;
}

/** Whether a stream has passed a chunk's own bytes to its readable side, where they wait for a reader. */
export function isUnread(stream: Writable, span: Span): boolean {
  const waiting: Iterable<unknown> = Reflect.get(stream, 'readableBuffer') ?? [];
  // A chunk whose buffer has been transferred has no span left.
  const isPart = (chunk: unknown): boolean =>
    isBytes(chunk) &&
    chunk.buffer === span.buffer &&
    spansOf(chunk).every((own) => meet(own, span));
  return (Array.isArray(waiting) ? waiting : [...waiting]).findLastIndex(isPart) >= 0;
}
