import { Cursor } from '../layout/cursor.js';
import type { NdView } from '../view/nd-view.js';

/** Below this many bytes, a loop beats making two typed arrays. */
const SHORT_RUN = 128;
/** Node 20 allows longer buffers than typed arrays. */
const LONGEST_RUN = 2 ** 30;

/** Copies `length` bytes. */
export function copyRun(
  from: DataView,
  at: number,
  to: DataView,
  next: number,
  length: number,
): void {
  let done = 0;
  if (length < SHORT_RUN) {
    for (; done + 4 <= length; done += 4) {
      to.setInt32(next + done, from.getInt32(at + done, true), true);
    }
    for (; done < length; done++) to.setUint8(next + done, from.getUint8(at + done));
  }
  for (; done < length; done += LONGEST_RUN) {
    const size = Math.min(length - done, LONGEST_RUN);
    const part = new Uint8Array(from.buffer, from.byteOffset + at + done, size);
    new Uint8Array(to.buffer, to.byteOffset + next + done, size).set(part);
  }
}

/** Copies the bytes of a view's elements end to end, in row-major order. The caller holds a borrow. */
export function gather(view: NdView, to: DataView, start: number): void {
  const { memory, end, shape, byteStrides, byteOffset, itemsize } = view.layout;
  memory.require(end);
  if (view.size * itemsize === 0) return;
  let [run, outer] = [itemsize, shape.length];
  while (outer > 0 && (shape[outer - 1] === 1 || byteStrides[outer - 1] === run)) {
    run *= shape[--outer];
  }
  const runs = new Cursor({ byteOffset, shape: shape.slice(0, outer), byteStrides, itemsize });
  for (let next = start; runs.left > 0; next += run)
    copyRun(memory.data, runs.next(), to, next, run);
}
