/**
 * The parts of a backend's kernels that do no arithmetic: checking a call, merging axes, cutting
 * work into blocks and yielding between them.
 *
 * @module @arrayborrow/contract/plan
 */
export { denseStrides, type Loop, mergeAxes } from './axes.js';
export { type Call, elementCount, Kernel, runCall } from './call.js';
export { checkBinary, checkCall, checkCopy, checkDot, checkReduce } from './check.js';
export { nextTask } from './next-task.js';
export { splitCall } from './split.js';
export { blockwiseKernels, yieldingKernels } from './yielding.js';
