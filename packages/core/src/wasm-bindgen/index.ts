/**
 * What the code that wasm-bindgen generates for the Rust crate `arrayborrow` imports. Programs do not
 * import it themselves. Compiled modules outlive releases, so it is append-only.
 *
 * @module @arrayborrow/core/wasm-bindgen
 */
import { solver } from '../backend/auto.js';
import type { WasmMemory } from '../ledger/protocol.js';
import { createLink } from './link.js';

export type { ArrayLike, HeapExports, Readonly, Readwrite, View } from './parameters.js';

/**
 * Makes the object that one instance of a module calls.
 *
 * @example
 * ```ts
 * const core = link(instance.exports.memory);
 * ```
 */
export function link(memory: WasmMemory): object {
  return createLink(solver, memory);
}
