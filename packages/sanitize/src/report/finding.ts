/** What the sanitizer can find, and the words for each. None of it holds any of the program's bytes. */
import type { Trace } from './trace.js';

/** A call, with where it was made. */
export interface Call {
  /** Such as `fs.write`. */
  readonly name: string;
  readonly trace: Trace | undefined;
}

interface Wording {
  /** The stable name of this sort of report. */
  readonly kind: 'changed' | 'overlap' | 'moved' | 'pool' | 'guard';
  message(operation: string, other: string | undefined): string;
  readonly advice: string;
}

const COPY = 'a copy, such as Buffer.copyBytesFrom(bytes)';

export const PROBLEMS = {
  changed: {
    kind: 'changed',
    message: (operation) => `Bytes changed while ${operation} was reading them.`,
    advice: `Wait for the callback or promise before you reuse the buffer, or pass ${COPY}.`,
  },
  overlap: {
    kind: 'overlap',
    message: (operation, other) =>
      `${operation} started on bytes that a pending ${other} still has, and one of the two writes them.`,
    advice: 'Wait for the first operation to finish, or give each operation a buffer of its own.',
  },
  detached: {
    kind: 'moved',
    message: (operation) =>
      `A buffer was transferred, or its WebAssembly memory grew, while ${operation} had it.`,
    advice: `Wait for the callback or promise before the buffer moves, or give the operation ${COPY}.`,
  },
  resized: {
    kind: 'moved',
    message: (operation) => `A buffer was resized while ${operation} had it.`,
    advice: `Wait for the callback or promise before you resize, or give the operation ${COPY}.`,
  },
  pool: {
    kind: 'pool',
    message: (operation) =>
      `${operation} transferred Node's Buffer pool, which empties every small Buffer that shares it.`,
    advice: 'Pass bytes that have an ArrayBuffer of their own, such as new Uint8Array(buffer).',
  },
  guardHeld: {
    kind: 'guard',
    message: (operation, other) => `${operation} started on bytes that ${other} holds.`,
    advice: `Release that guard first, or give the operation ${COPY}.`,
  },
  guardTaken: {
    kind: 'guard',
    message: (operation, other) =>
      `The program took ${other} of bytes that ${operation} still has.`,
    advice: `Wait for the callback or promise before you borrow, or give the operation ${COPY}.`,
  },
  guardEnded: {
    kind: 'guard',
    message: (operation, other) =>
      `${operation} started under ${other}, which ended before it did.`,
    advice:
      'Release the guard before the operation starts, or hold it until the callback or promise.',
  },
} as const satisfies Record<string, Wording>;

/** One occurrence of a problem. */
export interface Finding {
  readonly problem: keyof typeof PROBLEMS;
  readonly operation: Call;
  /** The first byte, counted from the start of the underlying `ArrayBuffer`. */
  readonly start: number;
  /** One past the last byte. */
  readonly end: number;
  /** The other party, if it is known. */
  readonly other?: Call | undefined;
}
