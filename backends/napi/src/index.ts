import type { Backend, Solver } from '@arrayborrow/contract';
import { packingSolver, QUESTION_LENGTH } from '@arrayborrow/contract/packed';
import { loadAddon } from '#addon';
import { loadKernels } from './kernels.js';
import { sharedBuffer } from './shared-buffer.js';

export { loadKernels };

let solver: Solver | undefined;
let backend: Backend | undefined;

function createSolver(): Solver {
  const addon = loadAddon();
  // Where the kernels could not run, the whole backend must refuse, so that another is chosen.
  sharedBuffer(0);
  const numbers = new Float64Array(QUESTION_LENGTH);
  const { buffer } = numbers;
  const overlap = () => addon.overlap(buffer);
  const selfOverlap = () => addon.selfOverlap(buffer);
  return packingSolver({ question: () => numbers, overlap, selfOverlap });
}

/**
 * Gives the native solver alone, so that a bundle can leave the kernels out.
 *
 * @throws As {@link loadBackend}.
 * @example
 * ```ts
 * import { loadSolver } from '@arrayborrow/backend-napi';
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
 * Gives the native backend. The first call loads the addon; later calls return the same object.
 *
 * @throws An `Error` that says why and what to do, where the addon is missing or cannot load.
 * @example
 * ```ts
 * import { loadBackend } from '@arrayborrow/backend-napi';
 *
 * const even = { byteOffset: 0, shape: [4], byteStrides: [2], itemsize: 1 };
 * console.log(loadBackend().overlap(even, { ...even, byteOffset: 1 }, 100)); // -1: disjoint
 * ```
 */
export function loadBackend(): Backend {
  backend ??= { name: 'napi', ...loadSolver(), ...loadKernels() };
  return backend;
}
