import type { Operation } from '../track/operation.js';
import { isBytes } from '../track/span.js';

/** A chunk that Node keeps until its turn comes. */
export interface Write {
  readonly chunk: ArrayBufferView;
  readonly operation: Operation;
  /** Whether it has left the queue. */
  taken: boolean;
  next?: Write | undefined;
}

/** A stream wraps any other view in a `Buffer` over the same bytes. */
function isSame(chunk: ArrayBufferView, other: unknown): boolean {
  if (chunk === other) return true;
  if (!isBytes(other) || chunk.buffer !== other.buffer || Buffer.isBuffer(chunk)) return false;
  return other.byteLength === 0 || chunk.byteOffset === other.byteOffset;
}

/** Mirrors a queue inside Node, less its strings. It is a linked list, since it may hold millions. */
export class WriteQueue {
  #first: Write | undefined;
  #last: Write | undefined;

  push(chunk: ArrayBufferView, operation: Operation): Write {
    const write: Write = { chunk, operation, taken: false, next: undefined };
    if (this.#last) this.#last.next = write;
    else this.#first = write;
    this.#last = write;
    return write;
  }

  /** Takes the oldest write, if it is of that chunk. */
  take(chunk: unknown): Write | undefined {
    while (this.#first?.taken) this.#shift(this.#first);
    return this.#first && isSame(this.#first.chunk, chunk) ? this.#shift(this.#first) : undefined;
  }

  /** Forgets a write that Node did not keep. */
  cancel(write: Write): void {
    write.taken = true;
    write.operation.release();
    if (write === this.#first) this.#shift(write);
  }

  /** Empties the queue, and gives its operations. */
  clear(): Operation[] {
    const operations: Operation[] = [];
    while (this.#first) operations.push(this.#shift(this.#first).operation);
    return operations;
  }

  #shift(first: Write): Write {
    this.#first = first.next;
    if (!this.#first) this.#last = undefined;
    first.taken = true;
    first.next = undefined;
    return first;
  }
}
