/** The selection behind `@arrayborrow/core`: the best backend that loads, chosen on first need. */
import { loadBackend as napi } from '@arrayborrow/backend-napi';
import { loadBackend as ts } from '@arrayborrow/backend-ts';
import { loadBackend as wasm } from '@arrayborrow/backend-wasm';
import type { Backend, Solver } from '@arrayborrow/contract';
import { BackendUnavailableError } from '../errors.js';
import { environment } from '../host.js';
import { show } from '../text.js';
import type { BackendInfo, SkippedBackend } from './info.js';
import { pin, reasonOf } from './pin.js';

const LOADERS: Readonly<Record<string, () => Backend>> = { napi, wasm, ts };

const skipped: SkippedBackend[] = [];

function pinnedByEnvironment(): Backend | undefined {
  const name = environment('ARRAYBORROW_BACKEND');
  if (name === undefined) return undefined;
  if (Object.hasOwn(LOADERS, name)) return pin(name, LOADERS[name]);
  throw new BackendUnavailableError(
    `ARRAYBORROW_BACKEND is ${show(name)}, which is no backend. Set it to napi, wasm or ts, or unset it.`,
  );
}

function best(): Backend {
  for (const name of ['napi', 'wasm']) {
    try {
      return LOADERS[name]();
    } catch (error) {
      skipped.push({ name, reason: reasonOf(error) });
    }
  }
  return ts();
}

// A pin is tried at import, so that a wrong one fails there and not at some later call.
let chosen = pinnedByEnvironment();

function selected(): Backend {
  chosen ??= best();
  return chosen;
}

export const solver: Solver = {
  overlap: (a, b, maxWork) => selected().overlap(a, b, maxWork),
  selfOverlap: (region, maxWork) => selected().selfOverlap(region, maxWork),
};

export function info(): BackendInfo {
  return { name: selected().name, skipped: skipped.map((entry) => ({ ...entry })) };
}
