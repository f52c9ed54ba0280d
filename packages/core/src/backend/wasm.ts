/** The selection behind `@arrayborrow/core/wasm`. It has the exports of `auto.ts`. */
import { loadBackend } from '@arrayborrow/backend-wasm';
import type { Solver } from '@arrayborrow/contract';
import type { BackendInfo } from './info.js';
import { pin } from './pin.js';

export const solver: Solver = pin('wasm', loadBackend);

export function info(): BackendInfo {
  return { name: 'wasm', skipped: [] };
}
