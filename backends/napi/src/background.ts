import {
  type AsyncKernels,
  DONE,
  type Operand,
  type Status,
  type SyncKernels,
} from '@arrayborrow/contract';
import {
  blockwiseKernels,
  type Call,
  denseStrides,
  elementCount,
  Kernel,
  runCall,
} from '@arrayborrow/contract/plan';
import { sharedBuffer } from './shared-buffer.js';

/** The most bytes of one operand in a block. It bounds the staging memory and the wait for an abort. */
const BLOCK_BYTES = 2 << 20;

/** A block with fewer elements is done sooner than it can be handed to another thread. */
const FEW_ELEMENTS = 4096;

/** The most staging areas kept for later calls. */
const MOST_SPARE = 2;

// `instanceof` would miss a buffer from another realm. The addon makes its own check.
const isShared = ({ data }: Operand): boolean =>
  Object.prototype.toString.call(data.buffer) === '[object SharedArrayBuffer]';

/**
 * Builds the asynchronous kernels. Another thread may touch only shared buffers, which cannot be
 * transferred or shrunk under it, so this thread copies each block of any other operand to or from
 * a shared staging area. `start` runs a call on another thread, or gives `null` if it cannot.
 */
export function backgroundKernels(
  sync: SyncKernels,
  start: (call: Call) => Promise<Status> | null,
): AsyncKernels {
  const spare: DataView[] = [];

  async function runStaged(block: Call): Promise<Status> {
    const data = spare.pop() ?? new DataView(sharedBuffer(3 * BLOCK_BYTES));
    const standIn = (operand: Operand, slot: number): Operand => {
      if (isShared(operand)) return operand;
      const { type, swapped, itemsize, shape } = operand;
      const byteStrides = denseStrides(operand);
      return { data, type, swapped, itemsize, byteOffset: slot * BLOCK_BYTES, shape, byteStrides };
    };
    const copy = (from: Operand, to: Operand): Status => (from === to ? DONE : sync.copy(from, to));

    const x = standIn(block.x, 0);
    const y = block.y === block.x ? x : standIn(block.y, 1);
    const out = standIn(block.out, 2);
    const staged = { ...block, x, y, out };
    const status =
      copy(block.x, x) ||
      (y === x ? DONE : copy(block.y, y)) ||
      (await (start(staged) ?? runCall(sync, staged))) ||
      copy(out, block.out);
    if (spare.length < MOST_SPARE) spare.push(data);
    return status;
  }

  return blockwiseKernels(BLOCK_BYTES, (block) => {
    const { kernel, x, y, out } = block;
    const few = Math.max(elementCount(x.shape), elementCount(out.shape)) < FEW_ELEMENTS;
    if (few) return runCall(sync, block);
    if (isShared(x) && isShared(y) && isShared(out)) return start(block) ?? runCall(sync, block);
    // Staging a plain copy would give this thread the whole of the work, perhaps twice.
    return kernel === Kernel.copy && x.type === out.type ? runCall(sync, block) : runStaged(block);
  });
}
