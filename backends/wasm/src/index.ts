import type { Backend, Solver } from '@arrayborrow/contract';
import { packingSolver, QUESTION_LENGTH } from '@arrayborrow/contract/packed';
import { loadEngine } from './engine.js';
import { loadKernels } from './kernels.js';

export { createHeap } from './heap.js';
export { loadKernels };

let solver: Solver | undefined;
let backend: Backend | undefined;

function createSolver(): Solver {
  const engine = loadEngine();
  let numbers = new Float64Array(0);
  const question = (): Float64Array => {
    // Growing the memory detaches the array, which then has no elements.
    if (numbers.length === 0) {
      numbers = new Float64Array(engine.memory.buffer, engine.question(), QUESTION_LENGTH);
    }
    return numbers;
  };
  const overlap = () => engine.overlap();
  const selfOverlap = () => engine.selfOverlap();
  return packingSolver({ question, overlap, selfOverlap });
}

/**
 * Gives the WebAssembly solver alone, so that a bundle can leave the kernels out.
 *
 * @throws As {@link loadBackend}.
 * @example
 * ```ts
 * import { loadSolver } from '@arrayborrow/backend-wasm';
 *
 * const pairs = { byteOffset: 0, shape: [4], byteStrides: [1], itemsize: 2 };
 * console.log(loadSolver().selfOverlap(pairs, 100) >= 0); // true
 * ```
 */
export function loadSolver(): Solver {
  solver ??= createSolver();
  return solver;
}

/**
 * Gives the WebAssembly backend. The first call compiles it; later calls return the same object.
 *
 * @throws An `Error` that says why and what to do, where WebAssembly with SIMD cannot run.
 * @example
 * ```ts
 * import { loadBackend } from '@arrayborrow/backend-wasm';
 *
 * const even = { byteOffset: 0, shape: [4], byteStrides: [2], itemsize: 1 };
 * console.log(loadBackend().overlap(even, { ...even, byteOffset: 1 }, 100)); // -1: disjoint
 * ```
 */
export function loadBackend(): Backend {
  backend ??= { name: 'wasm', ...loadSolver(), ...loadKernels() };
  return backend;
}
