import { Socket } from 'node:dgram';
import { errorMonitor } from 'node:events';
import { finish, Operation } from '../track/operation.js';
import { type Span, spansOf, spansOfAll } from '../track/span.js';
import { finishing, start } from './calls.js';
import { type Method, patch } from './patch.js';

/** Node drops a socket's waiting sends, with no callback, when it closes or fails to bind. */
const sending = new WeakMap<Socket, Set<Operation>>();
/** A send that must wait for `bind` comes through `send` again, with the callback that we gave it. */
const ownCallbacks = new WeakSet<object>();

/** A number in third place is a length. Without an offset and a length, an address stands there. */
function spansIn([message, offset, length]: readonly unknown[]): Span[] {
  return typeof length === 'number' ? spansOf(message, offset ?? 0, length) : spansOfAll(message);
}

/** What Node does when there is no callback: it emits a failed look-up, and ignores a failed send. */
function withoutCallback(socket: Socket): Method {
  return (failure) => {
    const error = failure as NodeJS.ErrnoException | null;
    if (!error || error.syscall === 'send' || error.code === 'ERR_IP_BLOCKED') return;
    socket.emit('error', error);
  };
}

function finishSends(socket: Socket): void {
  const sends = sending.get(socket);
  const operations = [...(sends ?? [])];
  sends?.clear();
  finish(operations);
}

function sendsOf(socket: Socket): Set<Operation> {
  let sends = sending.get(socket);
  if (!sends) {
    sends = new Set();
    sending.set(socket, sends);
    socket.on(errorMonitor as never, () => finishSends(socket));
  }
  return sends;
}

function isConnected(socket: Socket): boolean {
  try {
    return Boolean(socket.remoteAddress());
  } catch {
    return false;
  }
}

/** Whether Node would look for a callback right after these arguments. */
function isWellFormed(socket: Socket, args: readonly unknown[]): boolean {
  const rest = args.slice(typeof args[2] === 'number' ? 3 : 1);
  if (rest.length === 0) return isConnected(socket);
  // A connected socket ignores a lone port, and whatever follows it.
  if (args.length === 2) return !isConnected(socket);
  return rest.length <= 2 && typeof (rest[1] ?? '') === 'string';
}

function send(original: Method, socket: Socket, args: unknown[]): unknown {
  const given = args.slice(0, args.findLastIndex((arg) => arg !== undefined && arg !== null) + 1);
  const callback = typeof given.at(-1) === 'function' ? (given.pop() as Method) : undefined;
  const spans = callback && ownCallbacks.has(callback) ? [] : spansIn(given);
  const isWatched = spans.length > 0 && socket instanceof Socket;
  if (!isWatched || !(callback || isWellFormed(socket, given))) {
    return Reflect.apply(original, socket, args);
  }
  const operation = new Operation('dgram.Socket.send', 'read', spans);
  const sends = sendsOf(socket);
  const done = finishing(operation, function (...results) {
    sends.delete(operation);
    return Reflect.apply(callback ?? withoutCallback(socket), this, results);
  });
  ownCallbacks.add(done);
  const result = start(operation, original, socket, [...given, done]);
  sends.add(operation);
  return result;
}

export function hookDgram(): void {
  patch(Socket.prototype, 'send', send);
  patch<Socket>(Socket.prototype, 'close', (original, socket, args) => {
    const result = Reflect.apply(original, socket, args);
    finishSends(socket);
    return result;
  });
}
