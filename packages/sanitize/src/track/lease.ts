/**
 * Notices a change to bytes that an operation reads.
 *
 * The borrow is a verified lease. A guard would make the program's own borrows throw or wait, and a lease
 * stands in nobody's way.
 */
import { crc32 } from 'node:zlib';
import { ArrayBorrowError } from '@arrayborrow/core/ts';
import { isShared, viewOf } from './guards.js';
import type { Span } from './span.js';

/** The part of a lease that the sanitizer uses. */
export interface Lease {
  /** Whether the bytes have changed. */
  readonly stale: boolean;
  release(): void;
}

const VERIFIED = { label: 'sanitizer', verify: true };

/** Stands in for a lease where none can be had. */
function checksumOf({ buffer, start, end }: Span): Lease {
  const bytes = new Uint8Array(buffer, start, end - start);
  const before = crc32(bytes);
  return {
    get stale() {
      return crc32(bytes) !== before;
    },
    release() {},
  };
}

/**
 * Core grants no lease under a write guard. On shared memory, a lease would take a slot of the program's
 * shared ledger, whose capacity is fixed.
 */
export function leaseOf(span: Span, underGuard: boolean): Lease {
  if (underGuard || isShared(span.buffer)) return checksumOf(span);
  try {
    return viewOf(span).lease(VERIFIED);
  } catch (error) {
    if (!(error instanceof ArrayBorrowError)) throw error;
    return checksumOf(span);
  }
}
