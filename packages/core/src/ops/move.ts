/** Transferring and resizing a buffer, but only while nobody is using it. */

import type { Solver } from '@arrayborrow/contract';
import { integer } from '../base/arguments.js';
import { LayoutError, LimitError, NotWriteableError } from '../base/errors.js';
import { moveBuffer } from '../base/host-transfer.js';
import { beginWrite, claim, releaseClaim } from '../borrow/claims.js';
import { endStranded, stranded } from '../borrow/stranded.js';
import type { DTypeId } from '../dtype/index.js';
import { contiguousStrides, isContiguous } from '../layout/strides.js';
import { conflictError } from '../ledger/conflict.js';
import { isBorrow } from '../ledger/info.js';
import { WRITE } from '../ledger/protocol.js';
import type { Source } from '../memory/source.js';
import type { NdView } from '../view/nd-view.js';
import { createView, toView } from '../view/view.js';

/** The signature of {@link transfer}. */
export type TransferFunction = (view: NdView | Source) => ArrayBuffer;

/** The signature of {@link resize}. */
export type ResizeFunction = <D extends DTypeId, R extends number>(
  view: NdView<D, R>,
  length: number,
) => NdView<D, R>;

/** Runs `change`, which destroys the bytes from `kept` on, unless anything at all is borrowed. */
function whileUnborrowed<T>(
  view: NdView,
  verb: 'transfer' | 'resize',
  kept: number,
  change: () => T,
): T {
  const { memory } = view.layout;
  if (!view.writeable) {
    throw new NotWriteableError(`Cannot ${verb} through a read-only view. Use a writeable one.`);
  }
  endStranded();
  const { book } = memory.allocation;
  const held = book.anyBorrow ? book.anyBorrow() : book.list().find(isBorrow);
  if (held) {
    const { layout } = createView(view.solver, memory.owner);
    throw conflictError(
      { footprint: layout, mode: WRITE, label: verb, place: undefined },
      { held, verdict: held.footprint.byteOffset },
      `To ${verb} a buffer, first release every borrow on it. liveBorrows() lists them.`,
    );
  }
  // The lost bytes count as written: frozen ones refuse, and leases on them go stale.
  const lost = createView(view.solver, memory.owner, {
    byteOffset: Math.min(kept, memory.measure()),
  });
  const granted = claim(lost, WRITE, verb);
  try {
    const result = change();
    beginWrite(lost, granted);
    // One that waits for another allocation as well must learn now that its bytes are gone.
    const { line } = memory.allocation.book;
    if (verb === 'resize' && line.wakeOn) line.wakeOn(lost.layout, false);
    else for (const waiter of line.waiters()) waiter.wake();
    releaseClaim(granted);
    return result;
  } catch (error) {
    stranded[stranded.length] = granted;
    endStranded();
    throw error;
  }
}

function transfer(view: NdView): ArrayBuffer {
  const { memory, start, end, dense } = view.layout;
  memory.require(end);
  if (memory.items || memory.wasm || memory.buffer[Symbol.toStringTag] !== 'ArrayBuffer') {
    throw new LayoutError(
      'Only a view of an ArrayBuffer can be transferred. To pass on shared memory, use share().',
    );
  }
  const length = memory.measure();
  if (!dense || start !== 0 || end !== length) {
    throw new LayoutError(
      `Cannot transfer ${view}: it covers only part of its buffer of ${length} bytes, and the rest may be someone else's. Copy it with array(view, { dtype: view.dtype }) first.`,
    );
  }
  return whileUnborrowed(view, 'transfer', 0, () => moveBuffer(memory.buffer as ArrayBuffer));
}

function resize(view: NdView, length: number): NdView {
  const { layout } = view;
  const { memory, byteOffset, itemsize } = layout;
  const before = memory.measure();
  const buffer = memory.owner as Partial<ArrayBuffer> &
    Partial<Pick<SharedArrayBuffer, 'growable' | 'grow'>>;
  if (!buffer.resizable && !buffer.growable) {
    throw new LayoutError(
      `Cannot resize ${view}: its buffer is not resizable. Make the buffer with a maxByteLength, or grow() a WebAssembly.Memory.`,
    );
  }
  if (view.ndim === 0 || !isContiguous(layout, 'C')) {
    throw new LayoutError(`Cannot resize ${view}: it needs an axis, and a row-major layout.`);
  }
  const shape = layout.shape.with(0, integer(length, 'The new length', 0));
  const byteStrides = contiguousStrides(shape, itemsize);
  const bytes = byteOffset + shape.reduce((product, each) => product * each, itemsize);
  if (buffer.growable && bytes < before) {
    throw new LayoutError(`Cannot shrink a SharedArrayBuffer from ${before} to ${bytes} bytes.`);
  }
  whileUnborrowed(view, 'resize', bytes, () => {
    try {
      (buffer.resize ?? buffer.grow)?.call(buffer, bytes);
    } catch (cause) {
      throw new LimitError(
        `Cannot resize the buffer to ${bytes} bytes: its maxByteLength is ${buffer.maxByteLength}.`,
        { cause },
      );
    }
  });
  return createView(view.solver, buffer, { dtype: view.dtype, byteOffset, shape, byteStrides });
}

/**
 * Moves a view's whole buffer into a new `ArrayBuffer`, ready to post. Every view of the old one is
 * left detached.
 *
 * @throws {@link BorrowConflictError} while any borrow is live on the buffer.
 * @throws {@link LayoutError} if the view covers only part of it, or it cannot be transferred.
 * @throws {@link NotWriteableError} if the view is read-only or any byte is frozen.
 * @throws {@link LimitError} if the runtime has no way to detach a buffer.
 * @example
 * ```ts
 * const buffer = transfer(image);
 * worker.postMessage(buffer, [buffer]);
 * ```
 */
export function bindTransfer(solver: Solver): TransferFunction {
  return (view) => transfer(toView(solver, view));
}

/**
 * Resizes a resizable or growable buffer so that it ends where the view would with `length` entries on
 * its first axis, and returns that view.
 *
 * @throws {@link BorrowConflictError} while any borrow is live on the buffer.
 * @throws {@link LayoutError} if the buffer is of fixed length or the view is not row-major.
 * @throws {@link LimitError} past the buffer's `maxByteLength`.
 * @example
 * ```ts
 * const few = view(new ArrayBuffer(16, { maxByteLength: 1024 }), { dtype: 'float64' });
 * const more = resize(few, 100);
 * ```
 */
export function bindResize(solver: Solver): ResizeFunction {
  return ((view: unknown, length: number) =>
    resize(toView(solver, view), length)) as ResizeFunction;
}
