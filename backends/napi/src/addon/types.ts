import type { Verdict } from '@arrayborrow/contract';

/** What the compiled addon exports. `rust/lib.rs` documents each function. */
export interface Addon {
  overlap(question: Float64Array): Verdict;
  selfOverlap(question: Float64Array): Verdict;
}
