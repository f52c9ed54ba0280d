import type { Backend } from '@arrayborrow/contract';
import { BackendUnavailableError } from '../base/errors.js';
import { bindAll } from './generated/bind-all.js';
import type * as api from './generated/index.js';

/** Everything that `@arrayborrow/core` exports. */
export type Api = typeof api;

const METHODS: readonly (keyof Backend)[] = [
  'overlap',
  'selfOverlap',
  'binary',
  'copy',
  'reduce',
  'dot',
  'binaryAsync',
  'copyAsync',
  'reduceAsync',
  'dotAsync',
  'setThreads',
];

/**
 * Returns the whole API on any object that implements the backend contract. Its borrows go in the same
 * ledger as everyone else's.
 *
 * @throws {@link BackendUnavailableError} if the object lacks part of the contract.
 * @example
 * ```ts
 * const { view } = withBackend(myBackend);
 * ```
 */
export function withBackend(backend: Backend): Api {
  const missing = METHODS.filter((method) => typeof backend?.[method] !== 'function');
  if (typeof backend?.name !== 'string') missing.unshift('name');
  if (missing.length > 0) {
    throw new BackendUnavailableError(
      `Cannot use this object as a backend: it lacks ${missing.join(', ')}. Implement the Backend interface.`,
    );
  }
  const backendInfo: Api['backendInfo'] = () => ({ name: backend.name, skipped: [] });
  return Object.freeze<Api>({ ...bindAll(backend, () => backend), backendInfo, withBackend });
}
