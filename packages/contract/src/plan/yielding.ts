import {
  ABORTED,
  type AbortFlag,
  ALL_AXES,
  type AsyncKernels,
  DONE,
  type Status,
  type SyncKernels,
} from '../kernels.js';
import { type Call, elementCount, Kernel, runCall } from './call.js';
import { checkCall } from './check.js';
import { nextTask } from './next-task.js';
import { splitCall } from './split.js';

/** The bytes of each operand that a backend without threads handles between two pauses. */
const YIELD_BYTES = 1 << 19;

/**
 * Builds asynchronous kernels that cut each call into blocks of `limit` bytes an operand, as
 * {@link splitCall} does, and hand them to `run` one after another. `run` may do a block at once or
 * return a promise; the event loop gets a turn whenever it has done a full block's work at once.
 *
 * @example
 * ```ts
 * const asyncKernels = blockwiseKernels(1 << 20, (block) => runOnAnotherThread(block));
 * ```
 */
export function blockwiseKernels(
  limit: number,
  run: (block: Call) => Status | Promise<Status>,
): AsyncKernels {
  async function drive(call: Call, signal: AbortFlag | undefined): Promise<Status> {
    const mayGoOn = (): Status => checkCall(call) || (signal?.aborted ? ABORTED : DONE);
    let status = mayGoOn();
    if (status !== DONE) return status;
    // Starting with a pause means that an abort straight after the call always wins.
    let sincePause = limit;
    for (const block of splitCall(call, limit)) {
      if (sincePause * 2 >= limit) {
        await nextTask();
        sincePause = 0;
      }
      const outcome = mayGoOn() || run(block);
      if (typeof outcome === 'number') {
        status = outcome;
        sincePause += elementCount(block.x.shape) * block.x.itemsize;
        sincePause += elementCount(block.out.shape) * block.out.itemsize;
      } else {
        status = await outcome;
        sincePause = 0;
      }
      if (status !== DONE) break;
    }
    return status;
  }

  return {
    binaryAsync: (op, x, y, out, signal) =>
      drive({ kernel: Kernel.binary, op, axis: ALL_AXES, x, y, out }, signal),
    copyAsync: (x, out, signal) =>
      drive({ kernel: Kernel.copy, op: 0, axis: ALL_AXES, x, y: x, out }, signal),
    reduceAsync: (op, x, axis, out, signal) =>
      drive({ kernel: Kernel.reduce, op, axis, x, y: x, out }, signal),
    dotAsync: (x, y, out, signal) =>
      drive({ kernel: Kernel.dot, op: 0, axis: ALL_AXES, x, y, out }, signal),
  };
}

/**
 * Builds the asynchronous kernels of a backend without threads: they run its synchronous kernels a
 * block at a time and yield to the event loop in between.
 *
 * @example
 * ```ts
 * const kernels = { ...syncKernels, ...yieldingKernels(syncKernels), setThreads: () => 1 };
 * ```
 */
export function yieldingKernels(kernels: SyncKernels): AsyncKernels {
  return blockwiseKernels(YIELD_BYTES, (block) => runCall(kernels, block));
}
