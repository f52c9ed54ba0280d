/**
 * Notices a change to bytes that an operation reads.
 *
 * The borrow is a verified lease. A guard would make the program's own borrows throw or wait, and a lease
 * stands in nobody's way. Core verifies by checksum. A long span is verified against a copy instead, while
 * there is room for one.
 */
import { Buffer } from 'node:buffer';
import { crc32 } from 'node:zlib';
import { ArrayBorrowError } from '@arrayborrow/core/ts';
import { returnBlock, takeBlock } from './copies.js';
import { isShared, viewOf } from './guards.js';
import type { Span } from './span.js';

/** The part of a lease that the sanitizer uses. */
export interface Lease {
  /** Whether the bytes have changed. */
  readonly stale: boolean;
  /** Call it once. */
  release(): void;
}

const PLAIN = { label: 'sanitizer' };
const VERIFIED = { ...PLAIN, verify: true };

/** From this many bytes on, a copy is faster than a checksum. */
const LONG_SPAN = 1024;

// Taken now, since tests replace it with a mock.
const { compare } = Buffer;

const bytesOf = ({ buffer, start, end }: Span): Uint8Array =>
  new Uint8Array(buffer, start, end - start);

/** Verifies a lease against a copy of its bytes, or stands in for one. */
class Copy implements Lease {
  readonly #bytes: Uint8Array;
  readonly #block: Uint8Array;
  readonly #lease: Lease | undefined;

  constructor(span: Span, block: Uint8Array, lease: Lease | undefined) {
    this.#bytes = bytesOf(span);
    this.#block = block;
    this.#lease = lease;
    block.set(this.#bytes);
  }

  get stale(): boolean {
    if (this.#lease?.stale) return true;
    return compare(this.#bytes, this.#block.subarray(0, this.#bytes.length)) !== 0;
  }

  release(): void {
    this.#lease?.release();
    returnBlock(this.#block);
  }
}

/** Stands in for a lease where neither a lease nor a copy can be had. */
function checksumOf(span: Span): Lease {
  const bytes = bytesOf(span);
  const before = crc32(bytes);
  return {
    get stale() {
      return crc32(bytes) !== before;
    },
    release() {},
  };
}

function tryLease(span: Span, options: typeof PLAIN): Lease | undefined {
  try {
    return viewOf(span).lease(options);
  } catch (error) {
    if (!(error instanceof ArrayBorrowError)) throw error;
    return undefined;
  }
}

/**
 * Core grants no lease under a write guard. On shared memory, a lease would take a slot of the program's
 * shared ledger, whose capacity is fixed.
 */
export function leaseOf(span: Span, underGuard: boolean): Lease {
  const length = span.end - span.start;
  const block = length >= LONG_SPAN ? takeBlock(length) : undefined;
  const mayLease = !underGuard && !isShared(span.buffer);
  const lease = mayLease ? tryLease(span, block ? PLAIN : VERIFIED) : undefined;
  return block ? new Copy(span, block, lease) : (lease ?? checksumOf(span));
}
