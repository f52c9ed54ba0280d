import type { Backend } from '@arrayborrow/contract';
import { loadKernels } from './kernels/index.js';
import { solver } from './solver/index.js';

export { loadKernels, solver };

/**
 * Returns the pure TypeScript backend, which loads everywhere.
 *
 * @example
 * ```ts
 * import { loadBackend } from '@arrayborrow/backend-ts';
 *
 * loadBackend().name; // 'ts'
 * ```
 */
export function loadBackend(): Backend {
  return { name: 'ts', ...solver, ...loadKernels() };
}
