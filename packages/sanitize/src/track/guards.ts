/** What the program's own guards hold. */
import { isMainThread, threadId } from 'node:worker_threads';
import { type BorrowInfo, liveBorrows, overlaps, view } from '@arrayborrow/core/ts';
import type { Span } from './span.js';

/** What an operation does with its bytes. */
export type Access = 'read' | 'write';

const THREAD = isMainThread ? 'main' : String(threadId);

/** How many borrows this thread holds. Most programs hold none, and need never ask core. */
let live = 0;

export function countBorrow(change: 1 | -1): void {
  live = Math.max(0, live + change);
}

export function isShared(buffer: ArrayBufferLike): boolean {
  return buffer[Symbol.toStringTag] === 'SharedArrayBuffer';
}

/** A view of exactly the bytes of a span. */
export function viewOf({ buffer, start, end }: Span) {
  return view(buffer, { byteOffset: start, shape: [end - start] });
}

/** The first byte of a borrow, and the one past its last. */
export function boundsOf({ byteOffset, shape, byteStrides, itemsize }: BorrowInfo) {
  let start = byteOffset;
  let end = byteOffset + itemsize;
  for (const [axis, length] of shape.entries()) {
    if (length === 0) return { start: 0, end: 0 };
    const reach = (length - 1) * byteStrides[axis];
    if (reach < 0) start += reach;
    else end += reach;
  }
  return { start, end };
}

function touches(guard: BorrowInfo, span: Span): boolean {
  const { start, end } = boundsOf(guard);
  if (start >= span.end || end <= span.start) return false;
  const { byteOffset, shape, byteStrides, itemsize } = guard;
  const bytes = { byteOffset, shape: [...shape, itemsize], byteStrides: [...byteStrides, 1] };
  try {
    return overlaps(view(span.buffer, bytes), viewOf(span)) === true;
  } catch {
    // The buffer has moved, which is reported as that.
    return false;
  }
}

/** The live borrows that share a byte with a span. */
export function guardsOn(span: Span): BorrowInfo[] {
  if (live === 0 && !isShared(span.buffer)) return [];
  return liveBorrows(span.buffer).filter((guard) => touches(guard, span));
}

/** Whether a borrow and an operation on the same bytes break the rule. */
export function conflicts(guard: BorrowInfo, access: Access): boolean {
  return access === 'write' || guard.mode === 'readwrite';
}

/**
 * Whether this thread's guards hold every byte of a span, strongly enough for the access. The operation is
 * then taken to be the holder's own doing, as in `checked(fs.read, [null, 'write'], { callback: true })`.
 */
export function holdAll(guards: readonly BorrowInfo[], span: Span, access: Access): boolean {
  const isAgainst = ({ mode, thread = THREAD }: BorrowInfo): boolean =>
    mode === 'readonly' ? access === 'write' : thread !== THREAD;
  if (guards.some(isAgainst)) return false;
  const gapless = guards.flatMap((guard) => {
    const bounds = boundsOf(guard);
    const bytes = guard.shape.reduce((product, length) => product * length, guard.itemsize);
    return bytes >= bounds.end - bounds.start ? bounds : [];
  });
  let reached = span.start;
  for (const { start, end } of gapless.sort((a, b) => a.start - b.start)) {
    if (start <= reached) reached = Math.max(reached, end);
  }
  return reached >= span.end;
}

/** Such as `the write borrow "frame"`. */
export function nameOf({ mode, label, thread = THREAD }: BorrowInfo): string {
  const name = `${label === undefined ? 'a' : 'the'} ${mode === 'readonly' ? 'read' : 'write'} borrow`;
  const labelled = label === undefined ? name : `${name} ${JSON.stringify(label)}`;
  return thread === THREAD ? labelled : `${labelled} of thread ${thread}`;
}
