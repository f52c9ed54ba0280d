/**
 * HTTP/1 messages are not streams of their own. They pass each chunk to their socket, at once or when they
 * get one. So an operation starts here, with the program's stack, and the socket takes it over.
 */
import { OutgoingMessage } from 'node:http';
import { Operation } from '../track/operation.js';
import { spansOf } from '../track/span.js';
import { start } from './calls.js';
import { type Around, patch } from './patch.js';
import { WriteQueue } from './write-queue.js';

interface Message extends OutgoingMessage {
  /** What waits for a socket. */
  readonly outputData?: readonly unknown[];
}

const queues = new WeakMap<object, WriteQueue>();

/** The operation that the socket's current message began for a chunk, if there is one. */
export function takeFromMessage(socket: object, chunk: unknown): Operation | undefined {
  const message = (socket as { _httpMessage?: object | null })._httpMessage;
  return message ? queues.get(message)?.take(chunk)?.operation : undefined;
}

/** A message drops chunks without a callback: those of a reply to HEAD, or after its connection closed. */
function isKeeping(message: Message): boolean {
  if (message.destroyed || (message.socket ?? message.req?.socket)?.destroyed) return false;
  return Boolean(message.outputData?.length || message.writableCorked);
}

function writing(method: string): Around<Message> {
  return (original, message, args) => {
    const spans = spansOf(args[0]);
    if (spans.length === 0 || !(message instanceof OutgoingMessage) || message.writableEnded) {
      return Reflect.apply(original, message, args);
    }
    const name = `${message.constructor.name}.${method}`;
    const operation = new Operation(name, 'read', spans, () => !isKeeping(message));
    const queue = queues.get(message) ?? new WriteQueue();
    queues.set(message, queue);
    const write = queue.push(args[0] as ArrayBufferView, operation);
    let isKept = false;
    try {
      // The message calls `writeHead`, where middleware puts code of its own.
      const result = start(operation, original, message, args, false);
      isKept = write.taken || (isKeeping(message) && Reflect.get(message, '_hasBody') !== false);
      return result;
    } finally {
      if (!isKept) queue.cancel(write);
    }
  };
}

export function hookHttp(): void {
  for (const method of ['write', 'end']) patch(OutgoingMessage.prototype, method, writing(method));
}
