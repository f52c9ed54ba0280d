import type { Kernels } from '@arrayborrow/contract';
import { yieldingKernels } from '@arrayborrow/contract/plan';
import { binary, copy } from './elementwise.js';
import { dot, reduce } from './reduce.js';

let kernels: Kernels | undefined;

/**
 * Gives the pure TypeScript kernels without the solver. Every call returns the same object.
 *
 * @example
 * ```ts
 * import { loadKernels } from '@arrayborrow/backend-ts';
 *
 * loadKernels().setThreads(4); // 1: this backend has no threads
 * ```
 */
export function loadKernels(): Kernels {
  if (kernels === undefined) {
    const sync = { binary, copy, reduce, dot };
    kernels = { ...sync, ...yieldingKernels(sync), setThreads: () => 1 };
  }
  return kernels;
}
