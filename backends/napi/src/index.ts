import type { Backend } from '@arrayborrow/contract';
import { packingSolver, QUESTION_LENGTH } from '@arrayborrow/contract/packed';
import { loadAddon } from '#addon';

export { loadKernels } from './kernels.js';

let backend: Backend | undefined;

function createBackend(): Backend {
  const addon = loadAddon();
  const numbers = new Float64Array(QUESTION_LENGTH);
  const { buffer } = numbers;
  const overlap = () => addon.overlap(buffer);
  const selfOverlap = () => addon.selfOverlap(buffer);
  return { name: 'napi', ...packingSolver({ question: () => numbers, overlap, selfOverlap }) };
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
  backend ??= createBackend();
  return backend;
}
