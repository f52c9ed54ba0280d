import type { Solver } from '@arrayborrow/contract';
import { BackendUnavailableError } from '../base/errors.js';

export function reasonOf(error: unknown): string {
  return String((error as Error | undefined)?.message ?? error);
}

/** Loads a backend that was asked for by name, and so has no fallback. */
export function pin(name: string, load: () => Solver): Solver {
  try {
    return load();
  } catch (cause) {
    throw new BackendUnavailableError(
      `The ${name} backend is pinned, but cannot load: ${reasonOf(cause)}\nFix that, or import '@arrayborrow/core' without ARRAYBORROW_BACKEND to get the best backend that can.`,
      { cause },
    );
  }
}
