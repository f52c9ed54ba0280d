/** Other shapes for the same bytes. */
import type { Region } from '@arrayborrow/contract';
import { axisOf, integers, shapeOf, sizeOf } from '../base/arguments.js';
import { LayoutError } from '../base/errors.js';
import { showList } from '../base/text.js';
import { contiguousStrides } from './strides.js';

function withAxes(
  { byteOffset, itemsize }: Region,
  shape: number[],
  byteStrides: number[],
): Region {
  return { byteOffset, shape, byteStrides, itemsize };
}

export function transposeRegion(region: Region, axes: unknown): Region {
  const { shape, byteStrides } = region;
  if (axes === undefined) return withAxes(region, shape.toReversed(), byteStrides.toReversed());
  const order = integers(axes, 'An axis').map((axis) => axisOf(axis, shape.length));
  if (order.length !== shape.length || new Set(order).size !== shape.length) {
    throw new LayoutError(
      `Cannot transpose by ${showList(order)}: name each of the ${shape.length} axes once.`,
    );
  }
  return withAxes(
    region,
    order.map((axis) => shape[axis]),
    order.map((axis) => byteStrides[axis]),
  );
}

/** The shape asked for, with its -1, if it has one, worked out. */
function completeShape(from: readonly number[], asked: unknown): number[] {
  const lengths = integers(asked, 'A length in a shape', -1);
  const size = sizeOf(from);
  const known = lengths.filter((length) => length >= 0);
  const shape = lengths.map((length) => (length < 0 ? size / sizeOf(known) : length));
  if (known.length + 1 < shape.length || !shape.every(Number.isInteger) || sizeOf(shape) !== size) {
    throw new LayoutError(
      `Cannot reshape ${showList(from)} to ${showList(lengths)}: it must keep ${size} elements, with at most one length left as -1.`,
    );
  }
  return shape;
}

export function reshapeRegion(region: Region, asked: unknown): Region {
  const shape = completeShape(region.shape, asked);
  if (shape.includes(0)) return withAxes(region, shape, contiguousStrides(shape, region.itemsize));

  // From the innermost axis out, each new axis is cut from a run of evenly spaced elements. When the
  // run is too short, the next old axis must continue it.
  const byteStrides = shape.slice();
  let old = region.shape.length;
  let run = 1;
  let stride = region.itemsize;
  for (let axis = shape.length - 1; axis >= 0; axis--) {
    while (run % shape[axis] !== 0) {
      if (region.shape[--old] === 1) continue;
      if (run === 1) {
        stride = region.byteStrides[old];
      } else if (region.byteStrides[old] !== stride * run) {
        throw new LayoutError(
          `Cannot reshape ${showList(region.shape)} with strides ${showList(region.byteStrides)} to ${showList(shape)} without a copy. Copy it with array(view, { dtype: view.dtype }) first.`,
        );
      }
      run *= region.shape[old];
    }
    byteStrides[axis] = stride;
    stride *= shape[axis];
    run /= shape[axis];
  }
  return withAxes(region, shape, byteStrides);
}

export function broadcastRegion(region: Region, asked: unknown): Region {
  const shape = shapeOf(asked);
  const added = shape.length - region.shape.length;
  if (
    added < 0 ||
    region.shape.some((length, axis) => length !== 1 && length !== shape[axis + added])
  ) {
    throw new LayoutError(
      `Cannot broadcast ${showList(region.shape)} to ${showList(shape)}: counting from the last axis, each length must match or be 1.`,
    );
  }
  const byteStrides = shape.map((length, axis) =>
    axis >= added && region.shape[axis - added] === length ? region.byteStrides[axis - added] : 0,
  );
  return withAxes(region, shape, byteStrides);
}

/** Items of another size, cut from the last axis as NumPy's `ndarray.view` does. */
export function resizeItems(region: Region, itemsize: number): Region {
  if (itemsize === region.itemsize) return region;
  const { byteOffset, shape, byteStrides } = region;
  const last = shape.length - 1;
  const length = (shape[last] * region.itemsize) / itemsize;
  const packed = shape[last] === 1 || shape.includes(0) || byteStrides[last] === region.itemsize;
  if (!packed || !Number.isSafeInteger(length)) {
    throw new LayoutError(
      `Cannot reinterpret ${region.itemsize}-byte items of shape ${showList(shape)} as ${itemsize}-byte items: that takes a contiguous last axis whose bytes divide by ${itemsize}.`,
    );
  }
  return {
    byteOffset,
    shape: shape.with(last, length),
    byteStrides: byteStrides.with(last, itemsize),
    itemsize,
  };
}
