/** `heap.zeros` and `heap.array`. */
import { readOptions, shapeOf, sizeOf } from '../base/arguments.js';
import { DTypeError, LayoutError } from '../base/errors.js';
import { beginWrite, claim, type OwnClaim, releaseClaim } from '../borrow/claims.js';
import { endStranded, stranded } from '../borrow/stranded.js';
import { ARRAY_KEYS, type ArrayOptions, bindArray, bindAsView } from '../convert/convert.js';
import { gather } from '../convert/gather.js';
import { viewIn, whileReading } from '../convert/inputs.js';
import { type DType, type DTypeSpec, dtype } from '../dtype/index.js';
import { DISTINCT } from '../layout/layout.js';
import { contiguousStrides, type Order } from '../layout/strides.js';
import { ledger } from '../ledger/ledger.js';
import { WRITE } from '../ledger/protocol.js';
import { memoryOf } from '../memory/memory.js';
import { ZEROS_KEYS, type ZerosOptions } from '../view/allocate.js';
import { disposers } from '../view/disposal.js';
import { NdView } from '../view/nd-view.js';
import type { HeapState } from './heap-state.js';
import type { HeapView } from './heap-types.js';

/** What to allocate. */
interface Request {
  readonly label: string;
  readonly type: DType;
  readonly shape: readonly number[];
  readonly order: Order | undefined;
}

function dtypeIn(options: { dtype?: DTypeSpec | undefined; shared?: unknown }): DType {
  if (options.shared) {
    throw new LayoutError("A heap has no option 'shared': its views are shared if its memory is.");
  }
  const type = dtype(options.dtype === undefined ? 'float64' : options.dtype);
  if (type.kind !== 'object') return type;
  throw new DTypeError(
    "A heap cannot hold 'object' elements, which have no bytes. Use zeros() or array().",
  );
}

/** Allocates a view, and has `fill` write all of its bytes. If anything throws, nothing stays allocated. */
function allocate(
  { solver, allocator, registry, pointers, free }: HeapState,
  { label, type, shape, order }: Request,
  fill: (data: DataView, pointer: number, byteLength: number) => void,
): HeapView {
  const { itemsize } = type;
  const byteStrides = contiguousStrides(shape, itemsize, order);
  const byteLength = sizeOf(shape) * itemsize;
  // C may answer a request for no bytes with null.
  const taken = Math.max(byteLength, 1);
  const { pointer, release } = allocator.allocate(taken);
  // An old buffer of a shared memory stays usable, and the ledger recognises it only while it is current.
  ledger.allocationOf(allocator.memory.buffer);
  // Any views of these bytes outlived a `free` that the module made itself.
  registry.clear(pointer, pointer + taken);
  let granted: OwnClaim | undefined;
  try {
    const memory = memoryOf(
      registry.blockOf(registry.addAllocated(pointer, pointer + taken, release)),
    );
    memory.measure();
    const region = { byteOffset: pointer, shape, byteStrides, itemsize };
    const view = new NdView(solver, memory, type, region, DISTINCT);
    granted = claim(view, WRITE, label);
    beginWrite(view, granted);
    fill(memory.data, pointer, byteLength);
    releaseClaim(granted);
    pointers.set(view, pointer);
    disposers.set(view, free);
    return view as HeapView;
  } catch (error) {
    stranded[stranded.length] = granted;
    endStranded();
    registry.clear(pointer, pointer + taken);
    release();
    throw error;
  }
}

export function allocateZeros(heap: HeapState, lengths: unknown, given?: ZerosOptions): HeapView {
  const label = 'heap.zeros';
  const options = readOptions(label, given, ZEROS_KEYS);
  const request = { label, type: dtypeIn(options), shape: shapeOf(lengths), order: options.order };
  return allocate(heap, request, ({ buffer }, pointer, byteLength) =>
    new Uint8Array(buffer, pointer, byteLength).fill(0),
  );
}

/** Whether the bytes of `source` can be copied as they are, once the heap has allocated. */
function isReadyToCopy(heap: HeapState, source: unknown, type: DType): boolean {
  const view = viewIn(heap.solver, source);
  if (!view?.dtype.equals(type)) return false;
  const { memory } = view.layout;
  // Allocating may grow the heap, which detaches a bare array over it.
  return memory.wasm !== undefined || !memory.aliases(heap.memory);
}

export function allocateCopy(heap: HeapState, source: unknown, given?: ArrayOptions): HeapView {
  const label = 'heap.array';
  const options = readOptions(label, given, ARRAY_KEYS);
  const { order, ndim, cast, limit } = options;
  const type = dtypeIn(options);
  const checks = { dtype: type, ndim, cast, limit };
  const isReady = isReadyToCopy(heap, source, type);
  const convert = isReady ? bindAsView(heap.solver) : bindArray(heap.solver);
  const values = convert(source, checks) as NdView;
  const request = { label, type: values.dtype, shape: values.shape, order };
  return whileReading(isReady ? source : values, values, label, () =>
    allocate(heap, request, (data, pointer) =>
      gather(order === 'F' ? values.transpose() : values, data, pointer),
    ),
  );
}
