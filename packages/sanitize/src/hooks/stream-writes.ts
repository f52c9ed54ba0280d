/**
 * Follows the chunks of one writable stream.
 *
 * A chunk is borrowed while it waits in the stream's queue. Node's own streams keep the borrow until they
 * call back. Any other stream may edit a chunk that it has been given, and its edits look like anyone's.
 * So there the borrow lasts only while the writer's code is still running.
 *
 * It listens at `_write` and `_writev`. Giving `write` a callback would change the order of events.
 */
import type { Duplex, Writable } from 'node:stream';
import { report } from '../report/reporter.js';
import { finish, type Operation, pending } from '../track/operation.js';
import { admit, within } from './nesting.js';
import type { Method } from './patch.js';
import {
  encryptsAtOnce,
  firstPushed,
  hasStopped,
  isNodes,
  isUnread,
  mayWait,
  type Receiver,
} from './stream-kinds.js';
import { afterTurn, nextTick } from './turn.js';
import { type Write, WriteQueue } from './write-queue.js';

/** One call of `_write` or `_writev`. */
interface Batch {
  readonly method: Method;
  /** The arguments, less the callback. */
  readonly args: readonly unknown[];
  readonly callback: Method;
  readonly operations: Operation[];
  /** The write that the program is making right now, if it went straight through. */
  readonly direct: Write | undefined;
}

export class StreamWrites {
  readonly #stream: Writable;
  readonly #queue = new WriteQueue();
  readonly #listeners: Partial<Record<Receiver, Method>> = {};
  /** The write whose call has not returned. */
  #current: Write | undefined;
  /** The operations that the stream is working on, and the callback that we gave it for them. */
  #active: Operation[] = [];
  #done: Method | undefined;
  /** Writes that a socket completed at once. They are the socket's until their callbacks are due. */
  #sent: Operation[] = [];
  /** How many of the stream's callbacks are running. */
  #completing = 0;

  constructor(stream: Writable) {
    this.#stream = stream;
  }

  /** Makes sure that we hear of chunks, since the program may replace these methods at any time. */
  listen(): boolean {
    return this.#listenAt('_write') && this.#listenAt('_writev');
  }

  /** Makes the program's call of `write` or `end`. An HTTP message has admitted its operation already. */
  write(operation: Operation, isAdmitted: boolean, method: Method, args: unknown[]): unknown {
    const stream = this.#stream;
    if (!isAdmitted) {
      admit(operation);
      // A chunk that the stream was given in an earlier turn is no longer among the pending ones.
      const [given] = this.#active;
      if (given && !pending.has(given) && given.meets(operation)) report(given.check(operation));
    }
    if (stream.writableLength === 0) for (const lost of this.#queue.clear()) lost.release();
    const write = this.#queue.push(args[0] as ArrayBufferView, operation);
    operation.abandonIf(() => hasStopped(stream) || (!write.taken && !stream.writableLength));
    const outer = this.#current;
    this.#current = write;
    let returned = false;
    try {
      const result = Reflect.apply(method, stream, args);
      returned = true;
      if (!write.taken) operation.hold();
      return result;
    } finally {
      this.#current = outer;
      if (!returned) this.#queue.cancel(write);
    }
  }

  /** The stream is about to be destroyed. What changes from now on is never delivered. */
  close(): void {
    const borrowed = this.#active.filter((each) => pending.has(each));
    finish([...this.#sent.splice(0), ...borrowed, ...this.#queue.clear()]);
    for (const operation of this.#active) operation.release();
  }

  #listenAt(key: Receiver): boolean {
    const stream = this.#stream;
    const found: unknown = stream[key];
    if (typeof found !== 'function' || found === this.#listeners[key]) return true;
    const own = Reflect.getOwnPropertyDescriptor(stream, key);
    // A proxy, since the method may be a test's spy, whose properties the test will read.
    const listener: Method = new Proxy(found as Method, {
      apply: (target, self, args) => {
        const method: Method = own ? target : Object.getPrototypeOf(stream)[key];
        const callback = args.at(-1);
        // The default `_write` calls `_writev`, and a method that replaced this one may call it.
        const isOurs = callback === this.#done || this.#listeners[key] !== listener;
        if (isOurs || self !== stream || typeof callback !== 'function') {
          return Reflect.apply(method, self, args);
        }
        return this.#deliver(key, method, args.slice(0, -1), callback);
      },
    });
    this.#listeners[key] = listener;
    const { enumerable = false, configurable = true } = own ?? {};
    const descriptor = { value: listener, writable: true, enumerable, configurable };
    return Reflect.defineProperty(stream, key, descriptor);
  }

  #deliver(key: Receiver, method: Method, args: unknown[], callback: Method): unknown {
    const chunks = key === '_write' ? [args[0]] : chunksIn(args[0]);
    const operations: Operation[] = [];
    let direct: Write | undefined;
    for (const chunk of chunks) {
      const write = this.#queue.take(chunk);
      if (write) operations.push(write.operation);
      if (write && write === this.#current) direct = write;
    }
    this.#active = operations;
    const batch = { method, args, callback, operations, direct };
    return isNodes(this.#stream, key, method) ? this.#toNode(batch) : this.#toProgram(batch);
  }

  #toNode(batch: Batch): unknown {
    const { operations, direct } = batch;
    const stream = this.#stream;
    direct?.operation.hold();
    // Within a callback, 'drain' comes at once for the chunks that waited.
    const lingers = mayWait(stream) && (direct !== undefined || this.#completing === 0);
    let returned = false;
    const done = this.#callbackFor(batch, (error) => {
      if (lingers && !returned && !error) this.#finishNextTick(operations);
      else finish(operations);
    });
    if (encryptsAtOnce(stream)) this.#finishNextTick(operations);
    const result = within('node', batch.method, stream, [...batch.args, done]);
    returned = true;
    return result;
  }

  /** Node queues the callbacks right after this tick, and may add later ones to an earlier tick. */
  #finishNextTick(operations: readonly Operation[]): void {
    for (const operation of operations) this.#sent.push(operation);
    nextTick(this.#finishSent);
  }

  readonly #finishSent = (): void => finish(this.#sent.splice(0));

  #toProgram(batch: Batch): unknown {
    const { operations, direct } = batch;
    const stream = this.#stream;
    finish(operations.filter((operation) => pending.has(operation)));
    let returned = false;
    let completed = false;
    const done = this.#callbackFor(batch, () => {
      completed = true;
      if (returned) direct?.operation.release();
    });
    const args = [...batch.args, done];
    // Within the stream's callback, the code that is still running is the stream's own.
    if (!direct || this.#completing > 0) return within(undefined, batch.method, stream, args);

    const { operation } = direct;
    const delivery = { operation, passedOn: false };
    const unread = (stream as Duplex).readableLength;
    afterTurn(() => this.#endTurn(operation, completed));
    const result = within(delivery, batch.method, stream, args);
    returned = true;
    const added = (stream as Duplex).readableLength - unread;
    const pushed = added > 0;
    if (pushed) {
      const part = firstPushed(stream, operation.spans[0], added);
      operation.abandonIf(() => hasStopped(stream) || !isUnread(stream, part));
    }
    if (delivery.passedOn || (pushed ? operation.isAbandoned() : completed)) operation.release();
    else operation.hold();
    return result;
  }

  /**
   * From here on, a change is the writer's only if it writes the same bytes again. Not so for a transform,
   * whose reader may recycle a chunk before the transform calls back.
   */
  #endTurn(operation: Operation, completed: boolean): void {
    const findings = operation.check();
    if (completed || '_transform' in this.#stream) operation.release();
    else pending.delete(operation);
    report(findings);
  }

  #callbackFor({ callback, operations }: Batch, before: (error: unknown) => void): Method {
    const writes = this;
    function done(this: unknown, ...results: unknown[]): unknown {
      if (writes.#active === operations) writes.#active = [];
      before(results[0]);
      writes.#completing++;
      try {
        return within(undefined, callback, this, results);
      } finally {
        writes.#completing--;
      }
    }
    this.#done = done;
    return done;
  }
}

function chunksIn(entries: unknown): unknown[] {
  return Array.isArray(entries) ? entries.map((entry) => entry?.chunk) : [];
}
