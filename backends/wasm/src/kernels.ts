import {
  ALL_AXES,
  DONE,
  ElementType,
  type Kernels,
  OUT_OF_BOUNDS,
  type Status,
  type SyncKernels,
} from '@arrayborrow/contract';
import {
  type Call,
  checkCall,
  Kernel,
  splitCall,
  yieldingKernels,
} from '@arrayborrow/contract/plan';
import { loadEngine } from './engine.js';
import { type Heap, heapOf } from './heap.js';
import { move } from './move.js';
import { Stage } from './stage.js';

let kernels: Kernels | undefined;

/** Staging such a copy would move every byte three times to have the engine move it once. */
const onlyMovesBytes = ({ kernel, x, out }: Call): boolean =>
  kernel === Kernel.copy &&
  x.type === out.type &&
  (x.type === ElementType.raw || !x.swapped === !out.swapped);

function moveBytes({ x, out }: Call): Status {
  move(out.data, out, x.data, x);
  return DONE;
}

function stageIn(heap: Heap): Stage {
  heap.stage ??= new Stage(heap.engine, heap);
  return heap.stage;
}

function createKernels(): Kernels {
  const ownStage = new Stage(loadEngine());

  function runChecked(call: Call): Status {
    const heap = heapOf(call);
    const stage = heap ? stageIn(heap) : ownStage;
    if (heap && stage.takesWhole(call)) return stage.run(call);
    if (onlyMovesBytes(call)) return moveBytes(call);
    for (const block of splitCall(call, stage.blockSize(call))) {
      const status = onlyMovesBytes(block) ? moveBytes(block) : stage.run(block);
      if (status !== DONE) return status;
    }
    return DONE;
  }

  function run(call: Call): Status {
    const status = checkCall(call);
    if (status !== DONE) return status;
    try {
      return runChecked(call);
    } catch {
      // Only a getter that changes an operand, or its buffer, after the check can lead here.
      return OUT_OF_BOUNDS;
    }
  }

  const axis = ALL_AXES;
  const sync: SyncKernels = {
    binary: (op, x, y, out) => run({ kernel: Kernel.binary, op, axis, x, y, out }),
    copy: (x, out) => run({ kernel: Kernel.copy, op: 0, axis, x, y: x, out }),
    reduce: (op, x, axis, out) => run({ kernel: Kernel.reduce, op, axis, x, y: x, out }),
    dot: (x, y, out) => run({ kernel: Kernel.dot, op: 0, axis, x, y, out }),
  };
  return { ...sync, ...yieldingKernels(sync), setThreads: () => 1 };
}

/**
 * Gives the WebAssembly kernels. The first call compiles the module, unless `loadBackend` has; later
 * calls return the same object.
 *
 * @throws An `Error` that says why and what to do, where WebAssembly with SIMD cannot run.
 * @example
 * ```ts
 * import { loadKernels } from '@arrayborrow/backend-wasm';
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
