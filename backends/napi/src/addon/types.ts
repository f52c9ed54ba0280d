import type { Status, Verdict } from '@arrayborrow/contract';

/** What the compiled addon exports. The files in `rust/` document each function. */
export interface Addon {
  overlap(question: ArrayBuffer): Verdict;
  selfOverlap(question: ArrayBuffer): Verdict;
  kernelRunner(
    numbers: DataView,
    flat: boolean,
  ): (out: DataView, x: DataView, y: DataView, length?: number) => Status;
  runKernelInBackground(
    numbers: DataView,
    out: DataView,
    x: DataView,
    y: DataView,
  ): Promise<Status> | null;
  setThreads(count: number): number;
}
