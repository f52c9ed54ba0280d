/** From an address to a view, and from a guard to an address. */
import { integer, readOptions } from '../base/arguments.js';
import { LayoutError } from '../base/errors.js';
import { show, showList } from '../base/text.js';
import { isContiguous } from '../layout/strides.js';
import { isAnyGuard, isAnyView, LEND } from '../memory/exchange.js';
import { memoryOf } from '../memory/memory.js';
import { NdView } from '../view/nd-view.js';
import { createView, toView, VIEW_KEYS, type ViewOptions } from '../view/view.js';
import type { HeapState } from './heap-state.js';
import { addressOf } from './module-allocator.js';
import type { Entry } from './registry.js';

function checkedPointer({ memory }: HeapState, value: unknown): number {
  const pointer = addressOf(value);
  if (pointer === 0) {
    throw new LayoutError(
      'Cannot view a null pointer. Check whether the call that gave it failed.',
    );
  }
  const size = memory.measure();
  if (pointer !== undefined && pointer <= size) return pointer;
  throw new LayoutError(
    `heap.view takes an address in the heap's ${size} bytes, not ${show(value)}.`,
  );
}

/** The allocation that a view at `pointer` belongs to. */
function entryFor({ allocator, registry }: HeapState, pointer: number, view: NdView): Entry {
  const { start, end } = view.layout;
  const around = registry.allocatedAround(pointer);
  if (start !== end && start < (around?.pointer ?? pointer)) {
    throw new LayoutError(
      `A view of ${view} reaches ${pointer - start} bytes below its pointer. Pass the start of the allocation, and the distance to the first element as byteOffset.`,
    );
  }
  if (around && end <= around.end) return around;
  // A module may have freed or extended an allocation of ours, and we would not know.
  if (allocator.free) return registry.addViewed(pointer, Math.max(end, pointer + 1));
  throw new LayoutError(
    `Cannot view ${view} at address ${pointer}: it does not lie within one allocation of this heap.`,
  );
}

export function viewAt(heap: HeapState, address: unknown, given: ViewOptions | undefined): NdView {
  const { solver, registry } = heap;
  const pointer = checkedPointer(heap, address);
  const options = readOptions('heap.view', given, VIEW_KEYS);
  if ((options.shape ?? options.byteLength) === undefined) {
    throw new LayoutError(
      'heap.view needs a shape or a byteLength: a pointer does not say how long an array is.',
    );
  }
  const byteOffset = pointer + integer(options.byteOffset ?? 0, 'byteOffset', 0);
  const bare = createView(solver, heap.memory.buffer, { ...options, byteOffset });
  const memory = memoryOf(registry.blockOf(entryFor(heap, pointer, bare)));
  const view = new NdView(solver, memory, bare.dtype, bare.layout, bare.writability);
  heap.pointers.set(view, pointer);
  return view;
}

/** Why C could not take a view as an array, if there is a reason. */
function obstacleToPointer(heap: HeapState, { layout, dtype }: NdView): string | undefined {
  if (!layout.memory.aliases(heap.memory)) return 'it is not in this heap';
  if (!isContiguous(layout, 'C')) {
    return `with strides ${showList(layout.byteStrides)} it is not contiguous in row-major order`;
  }
  if (layout.byteOffset % dtype.alignment !== 0) {
    return `its address ${layout.byteOffset} is not aligned to ${dtype.alignment} bytes`;
  }
  return undefined;
}

export function pointerOf(heap: HeapState, guard: unknown): number {
  if (!isAnyGuard(guard)) {
    const advice = isAnyView(guard) ? ' Borrow the view for as long as the module uses it.' : '';
    throw new LayoutError(`heap.pointer takes a guard, not ${show(guard)}.${advice}`);
  }
  // This throws if the guard is released, or is lent to a call that has not finished.
  guard[LEND]((guard as { mode?: string }).mode === 'readwrite', 'heap.pointer')();
  const view = toView(heap.solver, guard.view);
  const obstacle = obstacleToPointer(heap, view);
  if (obstacle === undefined) return view.byteOffset;
  throw new LayoutError(
    `Cannot give a pointer to ${view}: ${obstacle}. Copy it with heap.array(guard, { dtype: guard.dtype }).`,
  );
}
