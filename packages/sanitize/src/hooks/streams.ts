/** `write`, `end` and `destroy` of every stream that is built on Node's. */
import { Duplex, Writable } from 'node:stream';
import { Operation } from '../track/operation.js';
import { spansOf } from '../track/span.js';
import { takeFromMessage } from './http.js';
import { isNested } from './nesting.js';
import { type Around, patch } from './patch.js';
import { hasStopped, mayWait } from './stream-kinds.js';
import { StreamWrites } from './stream-writes.js';

const streams = new WeakMap<Writable, StreamWrites>();

/** Gives nothing for a stream that takes no more chunks, or that is sealed against our listening. */
function writesOf(stream: Writable): StreamWrites | undefined {
  if (!stream?.writable) return undefined;
  let writes = streams.get(stream);
  if (!writes) {
    writes = new StreamWrites(stream);
    streams.set(stream, writes);
  }
  return !hasStopped(stream) && writes.listen() ? writes : undefined;
}

function writing(method: string): Around<Writable> {
  return (original, stream, args) => {
    const [chunk] = args;
    // A socket may run the callbacks of later chunks together with that of a string.
    if (typeof chunk === 'string' && mayWait(stream)) writesOf(stream);
    if (typeof chunk !== 'object' || !stream) return Reflect.apply(original, stream, args);
    const begun = takeFromMessage(stream, chunk);
    const spans = begun || isNested() ? [] : spansOf(chunk);
    const writes = begun || spans.length > 0 ? writesOf(stream) : undefined;
    if (!writes) {
      begun?.release();
      return Reflect.apply(original, stream, args);
    }
    const name = `${stream.constructor?.name || 'Writable'}.${method}`;
    return writes.write(begun ?? new Operation(name, 'read', spans), !!begun, original, args);
  };
}

const destroying: Around<Writable> = (original, stream, args) => {
  streams.get(stream)?.close();
  return Reflect.apply(original, stream, args);
};

export function hookStreams(): void {
  const hooks = { write: writing('write'), end: writing('end'), destroy: destroying };
  for (const [key, around] of Object.entries(hooks)) {
    // Duplex has copies of Writable's methods.
    const isCopy = Reflect.get(Duplex.prototype, key) === Reflect.get(Writable.prototype, key);
    const replacement = patch(Writable.prototype, key, around);
    if (isCopy && replacement) Reflect.set(Duplex.prototype, key, replacement);
    else patch(Duplex.prototype, key, around);
  }
}
