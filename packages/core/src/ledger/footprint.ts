import type { Region } from '@arrayborrow/contract';
import type { Footprint } from './protocol.js';

export function gcd(a: number, b: number): number {
  return b === 0 ? a : gcd(b, a % b);
}

/**
 * How many residues modulo `period` a region spans, counting up from that of its lowest byte.
 * A result of `period` or more says nothing.
 */
export function phaseWidth({ shape, byteStrides, itemsize }: Region, period: number): number {
  let width = itemsize;
  for (let axis = 0; axis < shape.length; axis++) {
    const step = Math.abs(byteStrides[axis]);
    // A division costs as much as all the rest.
    if (step !== period) width += (shape[axis] - 1) * (step < period ? step : step % period);
  }
  return width;
}

/** Orders footprints by address, and then by layout. It gives 0 only if they cover the same bytes. */
export function compareRegions(a: Footprint, b: Footprint): number {
  return a.start - b.start || compareLayouts(a, b);
}

/** It gives 0 only if two footprints would cover the same bytes from the same address. */
export function compareLayouts(a: Footprint, b: Footprint): number {
  let order = a.end - a.start - (b.end - b.start);
  if (order !== 0 || a === b || (a.dense && b.dense)) return order;
  order = a.itemsize - b.itemsize || a.shape.length - b.shape.length;
  for (let axis = 0; order === 0 && axis < a.shape.length; axis++) {
    order = a.shape[axis] - b.shape[axis] || a.byteStrides[axis] - b.byteStrides[axis];
  }
  return order;
}

/** Whether some order of the axes lays the elements end to end. `span` must be their total size. */
function isDense({ shape, byteStrides, itemsize }: Region, span: number): boolean {
  let covered = itemsize;
  while (covered < span) {
    let axis = shape.length - 1;
    while (axis >= 0 && (shape[axis] < 2 || Math.abs(byteStrides[axis]) !== covered)) axis--;
    if (axis < 0) return false;
    covered *= shape[axis];
  }
  return true;
}

/** The longest step that a region takes along an axis, of those shorter than `limit`, or 0. */
function longestStepBelow({ shape, byteStrides }: Region, limit: number): number {
  let longest = 0;
  for (let axis = 0; axis < shape.length; axis++) {
    const step = Math.abs(byteStrides[axis]);
    if (shape[axis] > 1 && step > longest && step < limit) longest = step;
  }
  return longest;
}

/**
 * The period in which a region takes the smallest share. For a column or a tile that is the length
 * of the matrix's row, and for a colour channel the size of a pixel.
 */
function bestPeriod(region: Region, span: number): number {
  let best = 0;
  let bestShare = 1;
  let period = 0;
  let step = longestStepBelow(region, span);
  // A period no longer than an item is all taken.
  for (; step > region.itemsize; step = longestStepBelow(region, step)) {
    period = period === 0 ? step : gcd(step, period);
    const share = phaseWidth(region, period) / period;
    if (share < bestShare) {
      best = period;
      bestShare = share;
    }
  }
  return best;
}

/** The footprint of a region. `memory` rides along for the caller; no book reads it. */
export function footprintOf<M>(region: Region, memory: M): Footprint & { readonly memory: M } {
  const { byteOffset, shape, byteStrides, itemsize } = region;
  let start = byteOffset;
  let end = byteOffset + itemsize;
  let bytes = itemsize;
  for (let axis = 0; axis < shape.length; axis++) {
    const reach = (shape[axis] - 1) * byteStrides[axis];
    if (reach < 0) start += reach;
    else if (reach > 0) end += reach;
    bytes = shape[axis] && bytes * shape[axis];
  }
  if (bytes === 0) start = end = 0;
  const dense = bytes === end - start && isDense(region, bytes);
  const period = dense ? 0 : bestPeriod(region, end - start);
  const phase = period && start % period;
  const phaseEnd = period && phase + phaseWidth(region, period);
  return {
    byteOffset,
    shape,
    byteStrides,
    itemsize,
    start,
    end,
    phase,
    phaseEnd,
    dense,
    period,
    memory,
  };
}

/** The bytes from `start` up to `end`, with something that rides along. */
export function rangeOf<T>(start: number, end: number, rider: T): Footprint & { memory: T } {
  return footprintOf(
    { byteOffset: start, shape: [end - start], byteStrides: [1], itemsize: 1 },
    rider,
  );
}

/** The footprint of the same axes from another `byteOffset`. Its keys come in the same order. */
export function movedFootprint<M>(
  model: Footprint & { readonly memory: M },
  byteOffset: number,
): typeof model {
  const { shape, byteStrides, itemsize, dense, period, memory } = model;
  const shift = model.start === model.end ? 0 : byteOffset - model.byteOffset;
  const start = model.start + shift;
  const end = model.end + shift;
  const phase = period && start % period;
  const phaseEnd = phase + (model.phaseEnd - model.phase);
  return {
    byteOffset,
    shape,
    byteStrides,
    itemsize,
    start,
    end,
    phase,
    phaseEnd,
    dense,
    period,
    memory,
  };
}
