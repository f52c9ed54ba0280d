/** The selection behind `@arrayborrow/core/wasm`. It has the exports of `auto.ts`. */
import { loadSolver } from '@arrayborrow/backend-wasm';
import type { Solver } from '@arrayborrow/contract';
import type { BackendInfo } from './info.js';
import { pin } from './pin.js';

export { loadKernels as kernels } from '@arrayborrow/backend-wasm';

export const solver: Solver = pin('wasm', loadSolver);

export function backendInfo(): BackendInfo {
  return { name: 'wasm', skipped: [] };
}
