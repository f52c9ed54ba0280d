/**
 * Arrays in the heap of a WebAssembly module.
 *
 * @module @arrayborrow/core/heap
 */
export {};
