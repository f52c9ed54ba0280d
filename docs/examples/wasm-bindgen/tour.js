import { array, BorrowConflictError, record } from '@arrayborrow/core';
import { wasmHeap } from '@arrayborrow/core/heap';

/**
 * Uses each function of the module, which may have been built for Node or for a browser.
 * @param {typeof import('@arrayborrow/example-wasm')} module
 */
export function tour({ axpy, heapExports, push, rowTotals }) {
  // Ordinary arrays are copied in, and back if they are written.
  const copied = Float64Array.of(1, 2);
  axpy(2, Float64Array.of(10, 20), copied);

  // Arrays in the module's heap are used in place, whatever their strides.
  const heap = wasmHeap(heapExports());
  const x = heap.array([0, 1, 2, 3], { dtype: 'float64', ndim: 1 });
  const large = heap.zeros([2 ** 20]); // The memory grows, and `x` is still good.
  axpy(10, x.slice('::-2'), x.slice('::2'));
  const inPlace = [...x.values()];

  let conflict;
  try {
    axpy(2, x, x);
  } catch (error) {
    if (error instanceof BorrowConflictError) conflict = error.requested.label;
  }
  heap.free(x);
  heap.free(large);

  const dtype = record({ position: ['f4', [2]], weight: 'f4' });
  const points = array([{ position: [1, 1], weight: 0.5 }], { dtype, ndim: 1 });
  push(points, 4);

  return {
    copied: [...copied],
    inPlace,
    conflict,
    totals: [...rowTotals([[1, 2], Int8Array.of(3, 4)]).values()],
    position: [...points.field('position').values()],
  };
}
