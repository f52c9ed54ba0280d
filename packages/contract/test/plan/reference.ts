import { ALL_AXES, DONE, ElementType, type Operand, type SyncKernels } from '../../src/index.js';

/** The byte offset of every element, in logical order. */
export function offsetsOf({ byteOffset, shape, byteStrides }: Operand): number[] {
  return shape.reduce(
    (offsets, length, axis) =>
      offsets.flatMap((at) => Array.from({ length }, (_, i) => at + i * byteStrides[axis])),
    [byteOffset],
  );
}

export const valuesOf = (x: Operand) => offsetsOf(x).map((at) => x.data.getFloat64(at, true));

function write(out: Operand, value: (index: number) => number) {
  for (const [i, at] of offsetsOf(out).entries()) out.data.setFloat64(at, value(i), true);
  return DONE;
}

/** The order of a float sum, as the guide states it. */
function sum(terms: number[]): number {
  if (terms.length > 256) {
    let half = 256;
    while (half * 2 < terms.length) half *= 2;
    return sum(terms.slice(0, half)) + sum(terms.slice(half));
  }
  const lanes = new Float64Array(16);
  for (const [i, term] of terms.entries()) lanes[i % 16] += term;
  for (let width = 8; width >= 1; width /= 2) {
    for (let j = 0; j < width; j++) lanes[j] += lanes[j + width];
  }
  return lanes[0];
}

/** Slow float64 kernels: add, copy, sum, min and dot. */
export const reference: SyncKernels = {
  binary(_, x, y, out) {
    const [a, b] = [valuesOf(x), valuesOf(y)];
    return write(out, (i) => a[i % a.length] + b[i % b.length]);
  },
  copy(source, out) {
    const values = valuesOf(source);
    return write(out, (i) => values[i % values.length]);
  },
  reduce(op, x, axis, out) {
    const values = valuesOf(x);
    const length = axis === ALL_AXES ? values.length : x.shape[axis];
    const inner = axis === ALL_AXES ? 1 : x.shape.slice(axis + 1).reduce((a, b) => a * b, 1);
    return write(out, (i) => {
      const first = Math.floor(i / inner) * inner * length + (i % inner);
      const line = Array.from({ length }, (_, k) => values[first + k * inner]);
      return op === 0 ? sum(line) : line.reduce((a, b) => Math.min(a, b));
    });
  },
  dot(x, y, out) {
    const b = valuesOf(y);
    return write(out, () => sum(valuesOf(x).map((a, i) => a * b[i])));
  },
};

/** A float64 operand whose layout and contents depend on `seed`: permuted, gapped and flipped. */
export function operand(shape: number[], seed = 0): Operand {
  let state = seed;
  const next = (below: number) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return seed === 0 ? 0 : (state >>> 8) % below;
  };
  const axes = shape.map((_, axis) => axis).reverse();
  const byteStrides = shape.slice();
  let [byteOffset, span] = [0, 8];
  while (axes.length > 0) {
    const [axis] = axes.splice(next(axes.length), 1);
    span += next(3) === 2 ? 8 : 0;
    const flipped = next(4) === 3;
    byteStrides[axis] = flipped ? -span : span;
    if (flipped) byteOffset += Math.max(0, shape[axis] - 1) * span;
    span *= Math.max(1, shape[axis]);
  }
  const data = new DataView(Float64Array.from({ length: span / 8 }, () => next(1e6) / 7).buffer);
  const type = ElementType.float64;
  return { data, type, swapped: false, itemsize: 8, byteOffset, shape, byteStrides };
}
