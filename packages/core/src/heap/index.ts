/**
 * Arrays in the heap of a WebAssembly module, whose views survive growth and notice `free`.
 *
 * @module @arrayborrow/core/heap
 */
export type { HeapView, WasmHeap } from './heap-types.js';
export type { HeapSource } from './source.js';
export { wasmHeap } from './wasm-heap.js';
