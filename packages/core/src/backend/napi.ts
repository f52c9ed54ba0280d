/** The selection behind `@arrayborrow/core/napi`. It has the exports of `auto.ts`. */
import { loadSolver } from '@arrayborrow/backend-napi';
import type { Solver } from '@arrayborrow/contract';
import type { BackendInfo } from './info.js';
import { pin } from './pin.js';

export { loadKernels as kernels } from '@arrayborrow/backend-napi';

export const solver: Solver = pin('napi', loadSolver);

export function backendInfo(): BackendInfo {
  return { name: 'napi', skipped: [] };
}
