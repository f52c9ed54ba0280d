/**
 * Memory in which the kernels work in place. Each heap is an instance of the module, so the collector
 * frees it whole, and nothing that other calls do can grow it and so detach the arrays over it.
 */
import type { Call } from '@arrayborrow/contract/plan';
import { anotherEngine, type Engine } from './engine.js';
import type { HeapArea, Stage } from './stage.js';

export interface Heap extends HeapArea {
  readonly engine: Engine;
  /** Made by the first kernel that needs it. */
  stage: Stage | undefined;
}

/** A program that makes no heap pays for no look-up. */
let heaps: WeakMap<ArrayBufferLike, Heap> | undefined;

/**
 * Sets aside `byteLength` bytes of a new buffer, from `byteOffset` on, which is a multiple of 64. This
 * backend's kernels work on operands there without copying them. The rest of the buffer is the
 * module's, and must not be written. Gives `undefined` where the backend cannot run.
 *
 * It is what `wasmHeap({ byteLength })` in `@arrayborrow/core/heap` is built on.
 *
 * @throws A `RangeError` if there is no room.
 * @example
 * ```ts
 * import { createHeap } from '@arrayborrow/backend-wasm';
 *
 * const heap = createHeap(8000);
 * if (heap) console.log(new Float64Array(heap.buffer, heap.byteOffset, 1000).length); // 1000
 * ```
 */
export function createHeap(
  byteLength: number,
): { buffer: ArrayBuffer; byteOffset: number } | undefined {
  const engine = anotherEngine();
  if (engine === undefined) return undefined;
  const byteOffset = byteLength >>> 0 === byteLength ? engine.reserveHeap(byteLength) : 0;
  if (byteOffset === 0) throw new RangeError(`There is no room for a heap of ${byteLength} bytes.`);
  const { buffer } = engine.memory;
  heaps ??= new WeakMap();
  heaps.set(buffer, { engine, buffer, byteOffset, byteLength, stage: undefined });
  return { buffer, byteOffset };
}

/** A heap that one of the operands of a valid call is in. */
export function heapOf({ x, y, out }: Call): Heap | undefined {
  return (
    heaps && (heaps.get(x.data.buffer) ?? heaps.get(y.data.buffer) ?? heaps.get(out.data.buffer))
  );
}
