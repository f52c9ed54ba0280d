/** Detaching a buffer, by whichever means the host has. */
import { LayoutError, LimitError } from './errors.js';
import { host, nodeModule } from './host.js';

interface Port {
  postMessage(value: unknown, transfer: unknown[]): void;
  close(): void;
}

interface NodePorts {
  readonly MessageChannel: new () => { port1: Port; port2: Port };
  receiveMessageOnPort(port: Port): { message: ArrayBuffer } | undefined;
}

/** Gives `undefined` if the host lacks this means. */
type Mover = (buffer: ArrayBuffer) => ArrayBuffer | undefined;

const byClone: Mover = (buffer) => host.structuredClone?.(buffer, { transfer: [buffer] });

/** For a jsdom sandbox, where `structuredClone` is missing or is a stand-in that only copies. */
const byPort: Mover = (buffer) => {
  const ports = nodeModule<NodePorts>('worker_threads');
  if (!ports?.receiveMessageOnPort) return undefined;
  const { port1, port2 } = new ports.MessageChannel();
  try {
    port1.postMessage(buffer, [buffer]);
    return ports.receiveMessageOnPort(port2)?.message;
  } finally {
    port1.close();
  }
};

/** Moves a buffer's bytes into a new buffer, and leaves the old one detached. */
export function moveBuffer(buffer: ArrayBuffer): ArrayBuffer {
  let refused = false;
  let cause: unknown;
  for (const move of [byClone, byPort]) {
    try {
      const moved = move(buffer);
      // Node 20 quietly copies a buffer that it will not transfer.
      if (moved && buffer.byteLength === 0) return moved;
      refused ||= moved !== undefined;
    } catch (error) {
      refused = true;
      cause ??= error;
    }
  }
  // ECMAScript's own method comes last, because it can detach a buffer that Node means to keep.
  if (!refused) {
    const { transfer } = ArrayBuffer.prototype as { transfer?(): ArrayBuffer };
    if (!transfer) {
      throw new LimitError(
        'Cannot transfer the buffer: this runtime has neither ArrayBuffer.prototype.transfer nor structuredClone. Copy it.',
      );
    }
    try {
      return transfer.call(buffer);
    } catch (error) {
      cause = error;
    }
  }
  throw new LayoutError('Cannot transfer the buffer: its owner does not allow it. Copy it.', {
    cause,
  });
}
