/** The selection behind `@arrayborrow/core/napi`. It has the exports of `auto.ts`. */
import { loadBackend } from '@arrayborrow/backend-napi';
import type { Solver } from '@arrayborrow/contract';
import type { BackendInfo } from './info.js';
import { pin } from './pin.js';

export const solver: Solver = pin('napi', loadBackend);

export function info(): BackendInfo {
  return { name: 'napi', skipped: [] };
}
