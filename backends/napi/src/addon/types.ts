import type { Verdict } from '@arrayborrow/contract';

/** What the compiled addon exports. `rust/lib.rs` documents each function. */
export interface Addon {
  overlap(question: ArrayBuffer): Verdict;
  selfOverlap(question: ArrayBuffer): Verdict;
}
