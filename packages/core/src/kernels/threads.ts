import type { Kernels } from '@arrayborrow/contract';
import { integer } from '../base/arguments.js';

/**
 * Sets the most threads that one kernel may use, or restores the default for 0. Results never depend
 * on it. Returns the number now in force, which is always 1 on the wasm and ts backends.
 *
 * @throws {@link LayoutError} unless `count` is an integer of at least 0.
 * @example
 * ```ts
 * setThreads(1);
 * ```
 */
export function bindSetThreads(kernels: () => Kernels): (count: number) => number {
  return (count) => kernels().setThreads(integer(count, 'The number of threads', 0));
}
