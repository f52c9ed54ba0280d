/** The selection behind `@arrayborrow/core`: the best backend that loads, chosen on first need. */

import type { Kernels, Solver } from '@arrayborrow/contract';
import { BackendUnavailableError } from '../base/errors.js';
import { environment } from '../base/host.js';
import { requireStack } from '../base/stack.js';
import { show } from '../base/text.js';
import type { BackendInfo, SkippedBackend } from './info.js';
import { KERNELS, SOLVERS } from './packages.js';
import { pin, reasonOf } from './pin.js';

interface Choice {
  readonly name: string;
  readonly solver: Solver;
}

const skipped: SkippedBackend[] = [];

function pinnedByEnvironment(): Choice | undefined {
  const name = environment('ARRAYBORROW_BACKEND');
  if (name === undefined) return undefined;
  if (Object.hasOwn(SOLVERS, name)) return { name, solver: pin(name, SOLVERS[name]) };
  throw new BackendUnavailableError(
    `ARRAYBORROW_BACKEND is ${show(name)}, which is no backend. Set it to napi, wasm or ts, or unset it.`,
  );
}

function best(): Choice {
  // A backend that failed only for lack of stack would be passed over for good.
  requireStack();
  for (const name of ['napi', 'wasm']) {
    try {
      return { name, solver: SOLVERS[name]() };
    } catch (error) {
      skipped.push({ name, reason: reasonOf(error) });
    }
  }
  return { name: 'ts', solver: SOLVERS.ts() };
}

// A pin is tried at import, so that a wrong one fails there and not at some later call.
let chosen = pinnedByEnvironment();
let chosenKernels: Kernels | undefined;

function selected(): Choice {
  chosen ??= best();
  return chosen;
}

export const solver: Solver = {
  overlap: (a, b, maxWork) => selected().solver.overlap(a, b, maxWork),
  selfOverlap: (region, maxWork) => selected().solver.selfOverlap(region, maxWork),
};

export function kernels(): Kernels {
  chosenKernels ??= KERNELS[selected().name]();
  return chosenKernels;
}

/**
 * Says which backend is in use, and why any better one is not.
 *
 * @example
 * ```ts
 * backendInfo(); // { name: 'wasm', skipped: [{ name: 'napi', reason: '...' }] }
 * ```
 */
export function backendInfo(): BackendInfo {
  return { name: selected().name, skipped: skipped.map((entry) => ({ ...entry })) };
}
