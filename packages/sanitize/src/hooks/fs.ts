/** `fs`, in its callback, promise and `FileHandle` forms. Its streams are left to `streams.ts`. */
import { EventEmitter } from 'node:events';
import fs from 'node:fs';
import { types } from 'node:util';
import { workerData } from 'node:worker_threads';
import { isBytes, type Span, spansOf, spansOfAll } from '../track/span.js';
import { type Signature, untilCallback, untilSettled } from './calls.js';
import { within } from './nesting.js';
import { type Around, type Method, patch } from './patch.js';
import { untilNextChunk } from './sources.js';

interface Range {
  readonly buffer?: unknown;
  readonly offset?: unknown;
  readonly length?: unknown;
}

/** For `buffer, offset, length`, for `buffer, { offset, length }`, and for `{ buffer, offset, length }`. */
function range([first, second, third]: readonly unknown[]): Span[] {
  if (!isBytes(first)) {
    const { buffer, offset, length } = (first ?? {}) as Range;
    return spansOf(buffer, offset ?? 0, length);
  }
  if (typeof second !== 'object' || second === null) {
    return spansOf(first, typeof second === 'function' ? 0 : (second ?? 0), third);
  }
  const { offset, length } = second as Range;
  return spansOf(first, offset ?? 0, length);
}

/** Other iterables are left to `sources.ts`. */
const data = ([value]: readonly unknown[]): Span[] =>
  spansOfAll(types.isSet(value) ? [...value] : value);

/** Node 20 has no such option. */
const bufferOption = ([options]: readonly unknown[]): Span[] =>
  spansOf((options as Range | undefined)?.buffer);

/** The methods of a `FileHandle`. The functions of `fs` take a file before the same arguments. */
const METHODS: Record<string, Omit<Signature, 'name'>> = {
  read: { access: 'write', spans: range },
  readv: { access: 'write', spans: data },
  readFile: { access: 'write', spans: bufferOption },
  write: { access: 'read', spans: range },
  writev: { access: 'read', spans: data },
  writeFile: { access: 'read', spans: data },
  appendFile: { access: 'read', spans: data },
};

/**
 * `fs.writeFile` calls `fs.write` once it has opened the file, with bytes that it has borrowed already.
 * Gives a test of whether a view is being written in that way.
 */
function followWriteFile(): (view: unknown) => boolean {
  const counts = new WeakMap<object, number>();
  patch(fs, 'writeFile', (original, self, args) => {
    const [, view] = args;
    const at = args.findLastIndex((arg) => typeof arg === 'function');
    if (!isBytes(view) || at < 0) return Reflect.apply(original, self, args);
    const count = (change: number) => counts.set(view, (counts.get(view) ?? 0) + change);
    function done(this: unknown, ...results: unknown[]): unknown {
      count(-1);
      return Reflect.apply(args[at] as Method, this, results);
    }
    const result = Reflect.apply(original, self, args.with(at, done));
    count(1);
    return result;
  });
  return (view) => Boolean(counts.get(view as object));
}

function isFileHandle(value: unknown): value is object {
  return value?.constructor?.name === 'FileHandle' && 'getAsyncId' in Object(value);
}

/**
 * Node does not export the class, and a handle can come from `open` or from another thread. Either way
 * it is an `EventEmitter`, whose constructor calls `init`. Only `workerData` can be older than we are.
 */
function onFirstFileHandle(found: (prototype: object) => void): void {
  const isPlain = workerData?.constructor === Object;
  const given = (isPlain ? Object.values(workerData) : [workerData]).find(isFileHandle);
  if (given) {
    found(Object.getPrototypeOf(given));
    return;
  }
  const init: unknown = Reflect.get(EventEmitter, 'init');
  let waiting = true;
  const spy = patch<object>(EventEmitter, 'init', (original, emitter, args) => {
    if (waiting && isFileHandle(emitter)) {
      waiting = false;
      if (Reflect.get(EventEmitter, 'init') === spy) Reflect.set(EventEmitter, 'init', init);
      found(Object.getPrototypeOf(emitter));
    }
    return Reflect.apply(original, emitter, args);
  });
}

/** The promise form of a method, whose bytes are argument number `at`. */
function promised(key: string, signature: Signature, at: number): Around<unknown> {
  const around = untilSettled(signature);
  const takesSource = key === 'writeFile' || key === 'appendFile';
  return takesSource ? untilNextChunk(signature.name, at, around) : around;
}

export function hookFs(): void {
  const isInWriteFile = followWriteFile();
  for (const [key, { access, spans: spansIn }] of Object.entries(METHODS)) {
    const spans = (args: readonly unknown[]): Span[] => spansIn(args.slice(1));
    const ownSpans: typeof spans = (args) =>
      key === 'write' && isInWriteFile(args[1]) ? [] : spans(args);
    patch(fs, key, untilCallback({ name: `fs.${key}`, access, spans: ownSpans }));
    patch(fs.promises, key, promised(key, { name: `fs.promises.${key}`, access, spans }, 1));
  }
  // It reads into a new buffer, which the program cannot reach until the read is done.
  patch(fs.ReadStream.prototype, '_read', (...call) => within('node', ...call));
  onFirstFileHandle((prototype) => {
    for (const [key, method] of Object.entries(METHODS)) {
      patch(prototype, key, promised(key, { name: `FileHandle.${key}`, ...method }, 0));
    }
  });
}
