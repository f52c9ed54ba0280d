// The cases in `cases/`, with NumPy as their oracle.
import type { Region } from '@arrayborrow/contract';
import { json as overlap } from './generated/overlap.js';
import { json as selfOverlap } from './generated/self-overlap.js';
import { json as slices } from './generated/slices.js';

/** Two regions of a buffer of `bytes` bytes, and whether they share one. */
export interface OverlapCase {
  readonly bytes: number;
  readonly a: Region;
  readonly b: Region;
  readonly overlap: boolean;
}

/** A region of a buffer of `bytes` bytes, and whether two of its elements share one. */
export interface SelfOverlapCase {
  readonly bytes: number;
  readonly view: Region;
  readonly selfOverlap: boolean;
}

/** The layout of a slice of a row-major float64 array. */
export interface SliceCase {
  readonly shape: number[];
  readonly specs: (string | number | null)[];
  readonly result: Region;
}

export const overlapCases = (): OverlapCase[] => JSON.parse(overlap);
export const selfOverlapCases = (): SelfOverlapCase[] => JSON.parse(selfOverlap);
export const sliceCases = (): SliceCase[] => JSON.parse(slices);

/** The pair that NumPy's documentation of `shares_memory` gives as hard. It is disjoint. */
export const HARD_PAIR: readonly [Region, Region] = [
  { byteOffset: 0, shape: [1049, 1049, 1049], byteStrides: [36674, 61119, 85569], itemsize: 1 },
  { byteOffset: 64023025, shape: [1049, 1049, 1], byteStrides: [12223, 12224, 1], itemsize: 1 },
];

/**
 * A disjoint pair, within 3 MB, that a search cannot finish. Each of the 48 strides is 1 more than a
 * multiple of 101, so no sum of them is 70 more than a multiple, as the lone byte is.
 */
export function intractablePair(): [Region, Region] {
  const byteStrides = Array.from({ length: 48 }, (_, i) => 101 * (100 + ((i * i * 37) % 887)) + 1);
  return [
    { byteOffset: 0, shape: byteStrides.map(() => 2), byteStrides, itemsize: 1 },
    { byteOffset: 101 * 12000 + 70, shape: [], byteStrides: [], itemsize: 1 },
  ];
}
