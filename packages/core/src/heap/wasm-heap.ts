import { solver } from '../backend/auto.js';
import type { ZerosOptions } from '../view/allocate.js';
import type { ViewOptions } from '../view/view.js';
import { allocateCopy, allocateZeros } from './allocate.js';
import { HeapState } from './heap-state.js';
import type { WasmHeap } from './heap-types.js';
import { pointerOf, viewAt } from './pointers.js';
import { allocatorFor, type HeapSource } from './source.js';

/**
 * Gives arrays in a WebAssembly heap whose views survive growth, cannot be freed while they are
 * borrowed, and throw once they are freed.
 *
 * With `{ byteLength }` it makes a heap of its own, in which the wasm backend's kernels work without
 * a copy. Only that kind frees an allocation whose views were garbage-collected.
 *
 * @throws {@link LayoutError} if `source` lacks a memory, a `malloc` or a `free`.
 * @throws {@link LimitError} if a heap of `byteLength` bytes cannot be made.
 * @example
 * ```ts
 * const heap = wasmHeap(Module);
 * using x = heap.zeros([1024], { dtype: 'float32' });
 * borrow({ write: { x } }, ({ x }) => Module._scale(heap.pointer(x), x.size, 2));
 * ```
 */
export function wasmHeap(source: HeapSource): WasmHeap {
  const heap = new HeapState(solver, allocatorFor(source));
  return Object.freeze({
    zeros: (shape: unknown, options?: ZerosOptions) => allocateZeros(heap, shape, options),
    array: (values: unknown, options?: ZerosOptions) => allocateCopy(heap, values, options),
    view: (pointer: unknown, options?: ViewOptions) => viewAt(heap, pointer, options),
    free: heap.free,
    pointer: (guard: unknown) => pointerOf(heap, guard),
  }) as WasmHeap;
}
