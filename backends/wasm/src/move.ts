import type { Region } from '@arrayborrow/contract';
import { mergeAxes } from '@arrayborrow/contract/plan';

/** Below this many bytes, making two typed arrays costs more than a loop does. */
const BULK_BYTES = 256;

const SHORT_ROW = 8;

/** The most bytes in one bulk copy. Some runtimes have no typed array longer than 4 GiB. */
const MOST_BYTES = 1 << 30;

function moveBulk(to: DataView, at: number, from: DataView, start: number, bytes: number): void {
  for (let done = 0; done < bytes; done += MOST_BYTES) {
    const length = Math.min(MOST_BYTES, bytes - done);
    const source = new Uint8Array(from.buffer, start + done, length);
    new Uint8Array(to.buffer, at + done, length).set(source);
  }
}

/**
 * Moves a long, aligned line of eight-byte elements as doubles, which is the fastest way. It stops at
 * a NaN, which could lose its payload, and returns how many elements it moved.
 */
function moveDoubles(
  to: DataView,
  at: number,
  toStep: number,
  from: DataView,
  start: number,
  fromStep: number,
  count: number,
): number {
  if (count < BULK_BYTES || ((at | toStep | start | fromStep) & 7) !== 0) return 0;
  if (to.byteLength > MOST_BYTES || from.byteLength > MOST_BYTES) return 0;
  const target = new Float64Array(to.buffer, 0, to.byteLength >> 3);
  const source = new Float64Array(from.buffer, 0, from.byteLength >> 3);
  const targetStep = toStep >> 3;
  const sourceStep = fromStep >> 3;
  for (let i = 0, t = at >> 3, f = start >> 3; i < count; i++, t += targetStep, f += sourceStep) {
    const value = source[f];
    if (Number.isNaN(value)) return i;
    target[t] = value;
  }
  return count;
}

/** Moves `count` elements. */
function moveLine(
  to: DataView,
  at: number,
  toStep: number,
  from: DataView,
  start: number,
  fromStep: number,
  count: number,
  size: number,
): void {
  let t = at;
  let f = start;
  if (toStep === size && fromStep === size && count * size >= BULK_BYTES) {
    moveBulk(to, t, from, f, count * size);
  } else if (toStep === size && fromStep === 0 && count * size >= 16 * BULK_BYTES) {
    // Each copy of what is already filled doubles it.
    moveLine(to, t, size, from, f, 0, 1, size);
    for (let done = size, all = count * size; done < all; done *= 2) {
      moveBulk(to, t + done, to, t, Math.min(done, all - done));
    }
  } else if (size === 8) {
    const done = moveDoubles(to, t, toStep, from, f, fromStep, count);
    t += done * toStep;
    f += done * fromStep;
    for (let i = done; i < count; i++, t += toStep, f += fromStep) {
      to.setInt32(t, from.getInt32(f, true), true);
      to.setInt32(t + 4, from.getInt32(f + 4, true), true);
    }
  } else if (size === 4) {
    for (let i = 0; i < count; i++, t += toStep, f += fromStep) {
      to.setInt32(t, from.getInt32(f, true), true);
    }
  } else if (size === 2) {
    for (let i = 0; i < count; i++, t += toStep, f += fromStep) {
      to.setInt16(t, from.getInt16(f, true), true);
    }
  } else if (size === 1) {
    for (let i = 0; i < count; i++, t += toStep, f += fromStep) to.setInt8(t, from.getInt8(f));
  } else {
    const word = size % 8 === 0 ? 8 : size & -size;
    for (let i = 0; i < count; i++, t += toStep, f += fromStep) {
      moveLine(to, t, word, from, f, word, size / word, word);
    }
  }
}

/** Copies the bytes of each element of `source`, which may be of rank 0, to `target`. */
export function move(to: DataView, target: Region, from: DataView, source: Region): void {
  const size = target.itemsize;
  if (size === 0) return;
  const { shape, offsets, strides } = mergeAxes(target.shape, [target, source], true);
  const [toSteps, fromSteps] = strides;
  const last = shape.length - 1;
  // Starting a line costs as much as several elements, so short rows are moved column by column.
  if (last > 0 && shape[last] < SHORT_ROW && shape[last - 1] > shape[last]) {
    for (const list of [shape, toSteps, fromSteps]) list.push(...list.splice(-2, 1));
  }
  const walk = (axis: number, at: number, start: number): void => {
    if (axis === last) {
      moveLine(to, at, toSteps[last], from, start, fromSteps[last], shape[last], size);
      return;
    }
    for (let i = 0; i < shape[axis]; i++) {
      walk(axis + 1, at + i * toSteps[axis], start + i * fromSteps[axis]);
    }
  };
  walk(0, offsets[0], offsets[1]);
}
