import { wasmHeap } from '@arrayborrow/core/heap';

/** The probe as built for the binding under test. wasm-bindgen keeps Rust's names, and napi-rs does not. */
async function load() {
  if (process.env.BINDING !== 'wasm-bindgen') return import('../generated/index.js');
  const { default: module } = await import('../generated/wasm/index.js');
  const camelCase = (name) => name.replace(/_(.)/g, (_, letter) => letter.toUpperCase());
  return Object.fromEntries(
    Object.entries(module).map(([name, value]) => [camelCase(name), value]),
  );
}

export const probe = await load();

/** The same float64 values, in memory that the binding uses without a copy. */
export function inPlace(x) {
  return probe.heapExports ? wasmHeap(probe.heapExports()).array(x) : x;
}
