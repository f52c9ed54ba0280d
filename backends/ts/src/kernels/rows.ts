import type { Loop } from '@arrayborrow/contract/plan';

/** Steps through the outer axes of a loop nest. The caller walks the `inner` last ones. */
export class Rows {
  /** Where each operand's current row starts, in bytes. */
  readonly at: number[];
  private readonly loop: Loop;
  private readonly index: number[] = [];

  constructor(loop: Loop, inner: number) {
    this.at = loop.offsets.slice();
    this.loop = loop;
    for (let axis = inner; axis < loop.shape.length; axis++) this.index.push(0);
  }

  /** Moves to the next row, or returns false after the last. */
  next(): boolean {
    const { at, index } = this;
    const { shape, strides } = this.loop;
    for (let axis = index.length - 1; axis >= 0; axis--) {
      const more = ++index[axis] < shape[axis];
      const steps = more ? 1 : 1 - shape[axis];
      for (let k = 0; k < at.length; k++) at[k] += steps * strides[k][axis];
      if (more) return true;
      index[axis] = 0;
    }
    return false;
  }
}

/** Each operand's stride along the innermost axis. */
export function innerStrides({ shape, strides }: Loop): number[] {
  return strides.map((all) => all[shape.length - 1]);
}
