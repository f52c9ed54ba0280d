/** Raw deflate, by the host's compression streams. */
import { LimitError } from './errors.js';
import { nodeModule, unlessRefused } from './host.js';

interface Transform {
  readonly readable: {
    getReader(): {
      read(): Promise<{ done: true } | { done: false; value: Uint8Array }>;
      cancel(): Promise<void>;
    };
  };
  readonly writable: {
    getWriter(): {
      write(chunk: Uint8Array): Promise<void>;
      close(): Promise<void>;
    };
  };
}

type Direction = 'CompressionStream' | 'DecompressionStream';
type Streams = Partial<Record<Direction, new (format: string) => Transform>>;

/** A browser inflates all of a piece at once, to as much as 1,032 times its size. */
const PIECE_BYTES = 2 ** 15;

function open(direction: Direction): Transform {
  // A jsdom sandbox hides the globals, but not Node's module.
  const Stream =
    (globalThis as Streams)[direction] ?? nodeModule<Streams>('stream/web')?.[direction];
  const stream = Stream && unlessRefused(() => new Stream('deflate-raw'));
  if (stream) return stream;
  const lack = Stream
    ? `this runtime's ${direction} lacks 'deflate-raw'`
    : `this runtime has no ${direction}`;
  throw new LimitError(
    `Cannot work with compressed data: ${lack}. Install a polyfill, or use an archive that is not compressed.`,
  );
}

/** What a stream reported about the data that it was given. */
export class StreamError extends Error {}

/**
 * Passes `length` bytes through a stream, and gives `take` each piece that comes out. An error from
 * `read` or `take` stops the stream and is passed on. Any other becomes a {@link StreamError}.
 */
export async function transform(
  direction: Direction,
  length: number,
  read: (start: number, end: number) => Uint8Array,
  take: (piece: Uint8Array) => void,
): Promise<void> {
  const { readable, writable } = open(direction);
  const [reader, writer] = [readable.getReader(), writable.getWriter()];
  const failed = (cause: unknown): never => {
    throw new StreamError((cause as Error | undefined)?.message, { cause });
  };
  let stopped = false;

  async function feed(): Promise<void> {
    for (let at = 0; at < length && !stopped; at += PIECE_BYTES) {
      // Streams refuse shared memory, and read a piece some time after they are given it.
      await writer.write(read(at, Math.min(at + PIECE_BYTES, length)).slice()).catch(failed);
    }
    await writer.close().catch(failed);
  }

  async function drain(): Promise<void> {
    for (;;) {
      const next = await reader.read().catch(failed);
      if (next.done || stopped) return;
      take(next.value);
    }
  }

  try {
    // The output decides when it is over: a stream may never acknowledge input that follows its end.
    const draining = drain();
    await Promise.race([draining, feed().then(() => draining)]);
  } finally {
    stopped = true;
    reader.cancel().catch(() => {});
  }
}
