import {
  ALL_AXES,
  INVALID,
  type Kernels,
  type Operand,
  type Status,
  type SyncKernels,
} from '@arrayborrow/contract';
import { CALL_LENGTH, packCall } from '@arrayborrow/contract/packed';
import { type Call, Kernel } from '@arrayborrow/contract/plan';
import { loadAddon } from '#addon';
import { backgroundKernels } from './background.js';
import { packFlat } from './flat.js';
import { sharedBuffer } from './shared-buffer.js';

let kernels: Kernels | undefined;

function createKernels(): Kernels {
  const { kernelRunner, runKernelInBackground, setThreads } = loadAddon();
  const numbers = new Float64Array(sharedBuffer(CALL_LENGTH * 8));
  const packed = new DataView(numbers.buffer);
  const words = new Uint32Array(numbers.buffer);
  const runKernel = kernelRunner(packed, false);
  const runFlat = kernelRunner(packed, true);

  // The addon checks everything. Every getter has run by the time it looks at a buffer.
  function run(kernel: Kernel, op: number, axis: number, x: Operand, y: Operand, out: Operand) {
    try {
      const length = packCall(numbers, kernel, op, axis, x, y, out);
      return runKernel(out.data, x.data, y.data, length);
    } catch {
      return INVALID;
    }
  }

  function start({ kernel, op, axis, x, y, out }: Call): Promise<Status> | null {
    if (packCall(numbers, kernel, op, axis, x, y, out) === 0) return null;
    return runKernelInBackground(packed, out.data, x.data, y.data);
  }

  const sync: SyncKernels = {
    binary(op, x, y, out) {
      try {
        if (packFlat(words, op, x, y, out)) return runFlat(out.data, x.data, y.data);
      } catch {
        return INVALID;
      }
      return run(Kernel.binary, op, ALL_AXES, x, y, out);
    },
    copy: (source, out) => run(Kernel.copy, 0, ALL_AXES, source, source, out),
    reduce: (op, x, axis, out) => run(Kernel.reduce, op, axis, x, x, out),
    dot: (x, y, out) => run(Kernel.dot, 0, ALL_AXES, x, y, out),
  };
  return {
    ...sync,
    ...backgroundKernels(sync, start),
    setThreads: (count) => setThreads(typeof count === 'number' ? count : Number.NaN),
  };
}

/**
 * Gives the native kernels. The first call loads the addon, unless `loadBackend` has; later calls
 * return the same object.
 *
 * @throws An `Error` that says why and what to do, where the addon is missing or cannot load.
 * @example
 * ```ts
 * import { loadKernels } from '@arrayborrow/backend-napi';
 * import { BinaryOp, ElementType } from '@arrayborrow/contract';
 *
 * const values = Float64Array.of(1, 2, 3);
 * const layout = { byteOffset: 0, shape: [3], byteStrides: [8], itemsize: 8, swapped: false };
 * const x = { ...layout, data: new DataView(values.buffer), type: ElementType.float64 };
 * loadKernels().binary(BinaryOp.multiply, x, x, x);
 * console.log(values); // 1, 4, 9
 * ```
 */
export function loadKernels(): Kernels {
  kernels ??= createKernels();
  return kernels;
}
