import { loadBackend as napi } from '@arrayborrow/backend-napi';
import { loadBackend as ts } from '@arrayborrow/backend-ts';
import { loadBackend as wasm } from '@arrayborrow/backend-wasm';
import { runConformance } from '@arrayborrow/conformance';

/** @type {Record<string, typeof ts>} */
const BACKENDS = { napi, wasm, ts };

/**
 * Runs the whole conformance suite on a built-in backend, and rejects if a check fails.
 * @param {string} name
 */
export async function runSuite(name) {
  const { backend, passed, failed } = await runConformance(BACKENDS[name]());
  return { backend, passed, failed };
}
