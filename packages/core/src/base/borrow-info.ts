import type { Region } from '@arrayborrow/contract';

/** The two kinds of borrow. */
export type BorrowMode = 'readonly' | 'readwrite';

/** A snapshot of one borrow. Its `byteOffset` counts from the start of the underlying buffer. */
export interface BorrowInfo extends Region {
  /** Whether the borrow reads or writes. */
  readonly mode: BorrowMode;
  /** The label it was given. */
  readonly label: string | undefined;
  /** On a shared ledger, the thread that holds it. */
  readonly thread?: string;
  /** In debug mode, where it was taken. */
  readonly stack?: string;
}
