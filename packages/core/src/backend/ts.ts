/** The selection behind `@arrayborrow/core/ts`. It has the exports of `auto.ts`. */
import type { BackendInfo } from './info.js';

export { loadKernels as kernels, solver } from '@arrayborrow/backend-ts';

export function backendInfo(): BackendInfo {
  return { name: 'ts', skipped: [] };
}
