/** Copies the elements of a view to and from a block in which they lie end to end. */
import type { Region } from '@arrayborrow/contract';
import { Cursor } from '../layout/cursor.js';
import type { Layout } from '../layout/layout.js';

/** From this many bytes on, `set` is faster than a loop. */
const LONG_RUN = 128;

type Words = Uint8Array | Int32Array;

/**
 * The runs of adjacent bytes in a view, in row-major order and counted from its lowest byte. An axis
 * that repeats one element is taken once, as the crate expects.
 */
function runsOf({ byteOffset, shape, byteStrides, itemsize, start }: Layout): Region {
  const axes = [...shape.keys()].filter((axis) => shape[axis] > 1 && byteStrides[axis] !== 0);
  let run = itemsize;
  while (axes.length > 0 && byteStrides[axes[axes.length - 1]] === run)
    run *= shape[axes.pop() as number];
  return {
    byteOffset: byteOffset - start,
    shape: axes.map((axis) => shape[axis]),
    byteStrides: axes.map((axis) => byteStrides[axis]),
    itemsize: run,
  };
}

function copyWords(from: Words, start: number, to: Words, at: number, count: number): void {
  if (count * from.BYTES_PER_ELEMENT >= LONG_RUN) to.set(from.subarray(start, start + count), at);
  else for (let i = 0; i < count; i++) to[at + i] = from[start + i];
}

/** Copies bytes, so NaNs keep their bits. Copying back leaves the bytes between the elements alone. */
export function copyCompactly(
  layout: Layout,
  block: { readonly buffer: ArrayBufferLike; readonly address: number },
  direction: 'in' | 'back',
): void {
  const { memory, start, end } = layout;
  if (start === end) return;
  const runs = runsOf(layout);
  const cursor = new Cursor(runs);
  const isAligned = [start, block.address, runs.itemsize, ...runs.byteStrides].every(
    (bytes) => bytes % 4 === 0,
  );
  const Type: { new (buffer: ArrayBufferLike, offset: number, length: number): Words } = isAligned
    ? Int32Array
    : Uint8Array;
  const width = isAligned ? 4 : 1;
  const count = runs.itemsize / width;
  const spread = new Type(memory.buffer, start, (end - start) / width);
  const compact = new Type(block.buffer, block.address, cursor.left * count);
  for (let at = 0; cursor.left > 0; at += count) {
    const place = cursor.next() / width;
    if (direction === 'in') copyWords(spread, place, compact, at, count);
    else copyWords(compact, at, spread, place, count);
  }
}
