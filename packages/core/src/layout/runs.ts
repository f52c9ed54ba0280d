import type { Region } from '@arrayborrow/contract';
import type { Footprint } from '../ledger/protocol.js';

/** A region that still overlaps itself this many times over is reduced to a map of its bytes. */
const MAX_PASSES = 16;

/** The same bytes with rising strides, in as few axes as possible. Each item is a run of bytes. */
function merged({ start, shape, byteStrides, itemsize }: Footprint): Region {
  const given = shape
    .map((length, axis) => [length, Math.abs(byteStrides[axis])])
    .filter(([length]) => length > 1)
    .sort((a, b) => a[1] - b[1]);
  const axes = [[itemsize, 1]];
  for (const [length, stride] of given) {
    const inner = axes.find(([count, step]) => stride % step === 0 && stride <= count * step);
    if (inner) inner[0] += (length - 1) * (stride / inner[1]);
    else axes.push([length, stride]);
  }
  const outer = axes.slice(1);
  return {
    byteOffset: start,
    shape: outer.map(([length]) => length),
    byteStrides: outer.map(([, stride]) => stride),
    itemsize: axes[0][0],
  };
}

/** A 1 for each byte of the span that the region covers. The work does not grow with its size. */
function coverage({ shape, byteStrides, itemsize }: Region, span: number): Uint8Array {
  const covered = new Uint8Array(span).fill(1, 0, itemsize);
  shape.forEach((length, axis) => {
    for (let done = 1; done < length; ) {
      const more = Math.min(done, length - done);
      const shift = more * byteStrides[axis];
      for (let at = span - 1; at >= shift; at--) covered[at] |= covered[at - shift];
      done += more;
    }
  });
  return covered;
}

/** Takes `count` runs of `length` bytes, which start at `at` and lie `stride` apart. */
export type RunVisitor = (at: number, length: number, count: number, stride: number) => void;

/** Visits every byte of a footprint and no other, in an order that depends on the footprint alone. */
export function forEachRun(footprint: Footprint, visit: RunVisitor): void {
  const { start, end, dense } = footprint;
  if (dense) {
    visit(start, end - start, 1, 0);
    return;
  }
  const region = merged(footprint);
  const { shape, byteStrides, itemsize } = region;
  if (shape.reduce((bytes, length) => bytes * length, itemsize) > MAX_PASSES * (end - start)) {
    const covered = coverage(region, end - start);
    for (let from = 0, to = 0; from >= 0; from = covered.indexOf(1, to)) {
      to = covered.indexOf(0, from);
      if (to < 0) to = covered.length;
      visit(start + from, to - from, 1, 0);
    }
    return;
  }
  const walk = (axis: number, at: number): void => {
    if (axis <= 0) visit(at, itemsize, shape[0] ?? 1, byteStrides[0] ?? 0);
    else for (let i = 0; i < shape[axis]; i++) walk(axis - 1, at + i * byteStrides[axis]);
  };
  walk(shape.length - 1, start);
}
