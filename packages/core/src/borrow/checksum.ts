import { Cursor } from '../layout/cursor.js';
import type { Layout } from '../layout/layout.js';
import { SLOT_BYTES } from '../memory/memory.js';

/** A view that overlaps itself is checked only if that reads its span at most this many times. */
const MAX_PASSES = 64;

/** The view's elements, or an FNV-1a hash of its bytes. Those between them may change freely. */
function snapshot(layout: Layout): unknown[] {
  const { memory, byteOffset, byteStrides, itemsize } = layout;
  memory.require(layout.end);
  const shape = layout.shape.map((length, axis) =>
    byteStrides[axis] ? length : Math.min(length, 1),
  );
  const cursor = new Cursor({ byteOffset, shape, byteStrides, itemsize });
  const span = layout.end - layout.start;
  if (span === 0 || cursor.left * itemsize > MAX_PASSES * span) return [];
  const { items, data } = memory;
  if (items) return Array.from({ length: cursor.left }, () => items[cursor.next() / SLOT_BYTES]);
  let hash = 0x811c9dc5;
  while (cursor.left > 0) {
    const at = cursor.next();
    for (let i = 0; i < itemsize; i++) hash = Math.imul(hash ^ data.getUint8(at + i), 0x1000193);
  }
  return [hash];
}

/** Returns a function that tells whether a view's contents differ from what they are now. */
export function changeDetector(layout: Layout): () => boolean {
  const attempt = (): unknown[] | undefined => {
    try {
      return snapshot(layout);
    } catch {
      // Memory that is gone has nothing to compare, and a release must not throw.
      return undefined;
    }
  };
  const before = attempt();
  return () => !!before && !!attempt()?.some((value, i) => !Object.is(value, before[i]));
}
