import type { Region } from '@arrayborrow/contract';
import { sizeOf } from '../base/arguments.js';

/** Steps through the byte offsets of a region's elements in row-major order. */
export class Cursor {
  /** How many elements are still to come. */
  left: number;
  private at: number;
  private readonly index: number[];
  private readonly region: Region;

  constructor(region: Region) {
    this.left = sizeOf(region.shape);
    this.at = region.byteOffset;
    this.index = region.shape.map(() => 0);
    this.region = region;
  }

  next(): number {
    const { at, index } = this;
    const { shape, byteStrides } = this.region;
    this.left--;
    for (let axis = index.length - 1; axis >= 0; axis--) {
      if (++index[axis] < shape[axis]) {
        this.at += byteStrides[axis];
        break;
      }
      this.at -= (shape[axis] - 1) * byteStrides[axis];
      index[axis] = 0;
    }
    return at;
  }
}
