/**
 * The parts of each built-in backend. The solvers are kept apart from the kernels, so that a bundle
 * which runs no kernel holds none. The CommonJS build takes `packages.lazy.ts` in place of this file.
 */
import { loadSolver as napi, loadKernels as napiKernels } from '@arrayborrow/backend-napi';
import { loadKernels as tsKernels, solver as tsSolver } from '@arrayborrow/backend-ts';
import { loadSolver as wasm, loadKernels as wasmKernels } from '@arrayborrow/backend-wasm';
import type { Kernels, Solver } from '@arrayborrow/contract';

export const SOLVERS: Readonly<Record<string, () => Solver>> = { napi, wasm, ts: () => tsSolver };

export const KERNELS: Readonly<Record<string, () => Kernels>> = {
  napi: napiKernels,
  wasm: wasmKernels,
  ts: tsKernels,
};
