/** As `packages.ts`, but a backend's package is not read until that backend is tried. */
import type * as eager from './packages.js';

/** The build turns this into `require`. Rolldown would wrap that name, and hide it from other bundlers. */
declare const requireOnDemand: {
  (id: '@arrayborrow/backend-napi'): typeof import('@arrayborrow/backend-napi');
  (id: '@arrayborrow/backend-wasm'): typeof import('@arrayborrow/backend-wasm');
  (id: '@arrayborrow/backend-ts'): typeof import('@arrayborrow/backend-ts');
};

export const SOLVERS: typeof eager.SOLVERS = {
  napi: () => requireOnDemand('@arrayborrow/backend-napi').loadSolver(),
  wasm: () => requireOnDemand('@arrayborrow/backend-wasm').loadSolver(),
  ts: () => requireOnDemand('@arrayborrow/backend-ts').solver,
};

export const KERNELS: typeof eager.KERNELS = {
  napi: () => requireOnDemand('@arrayborrow/backend-napi').loadKernels(),
  wasm: () => requireOnDemand('@arrayborrow/backend-wasm').loadKernels(),
  ts: () => requireOnDemand('@arrayborrow/backend-ts').loadKernels(),
};
