/** Who implements a stream decides how long it may be held to leaving a chunk alone. */
import { WriteStream } from 'node:fs';
import { Socket } from 'node:net';
import { type Duplex, Transform, type Writable } from 'node:stream';
import zlib from 'node:zlib';
import { meet, type Span, spansOf } from '../track/span.js';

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
  return stream instanceof Socket && !(stream as { isTTY?: boolean }).isTTY;
}

/** TLS encrypts a chunk when it gets it, though it calls back later. The peer may answer before that. */
export function encryptsAtOnce(stream: Writable): boolean {
  return (
    (stream as { encrypted?: boolean }).encrypted === true &&
    stream instanceof Socket &&
    !stream.connecting
  );
}

function readableChunks(stream: Writable): readonly unknown[] {
  const waiting: Iterable<unknown> = Reflect.get(stream, 'readableBuffer') ?? [];
  return Array.isArray(waiting) ? waiting : [...waiting];
}

/** The first part of a span among what a stream has just pushed, which added `length` to `readableLength`. */
export function firstPushed(stream: Writable, span: Span, length: number): unknown {
  const chunks = readableChunks(stream);
  let first: unknown;
  for (let at = chunks.length - 1, left = length; at >= 0 && left > 0; at--) {
    const chunk = chunks[at];
    if (spansOf(chunk).some((own) => meet(own, span))) first = chunk;
    left -= (stream as Duplex).readableObjectMode ? 1 : (chunk as Buffer | string).length;
  }
  return first;
}

/** Whether all of a pushed chunk still waits for a reader. A partial read leaves a new view in its place. */
export function isUnread(stream: Writable, chunk: unknown): boolean {
  return chunk !== undefined && readableChunks(stream).lastIndexOf(chunk) >= 0;
}
