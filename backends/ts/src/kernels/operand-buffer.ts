import type { Operand } from '@arrayborrow/contract';
import type { Elements, ElementsType } from './loop.js';
import { type Arrays, arraysOf, move, scratch } from './memory.js';

/** The most elements that an operand buffer stages at a time. Three such runs fit in the first-level cache. */
export const STAGED_RUN = 1024;

const STAGES = /* @__PURE__ */ Array.from({ length: 3 }, () => scratch(STAGED_RUN * 8));

/** The operand's whole buffer as a typed array, if the loops can reach its elements through that. */
export function directArray(operand: Operand, type: ElementsType): Elements | undefined {
  const { shape, byteStrides } = operand;
  // `|` keeps the low bits of any safe integer, and alignment depends on no others.
  let bits = operand.byteOffset;
  for (let axis = 0; axis < shape.length; axis++) if (shape[axis] > 1) bits |= byteStrides[axis];
  if (operand.swapped || (bits & (operand.itemsize - 1)) !== 0) return undefined;
  return arraysOf(operand.data).as(type);
}

/**
 * Shows an operand to the loops, one run of elements at a time. Most operands are used where they
 * lie. One that is unaligned, byte-swapped, resizable or vast passes through scratch memory.
 */
export class OperandBuffer {
  /** With `index` and `step`, the current run. */
  array: Elements;
  index = 0;
  step = 1;
  private readonly direct: Elements | undefined;
  private readonly stage: Arrays;
  private readonly staged: Elements;
  private readonly data: DataView;
  private readonly size: number;
  private readonly swapped: boolean;

  /** Operand buffers that are in use together each need a `slot` of their own, from 0 to 2. */
  constructor(operand: Operand, type: ElementsType, slot: number) {
    this.direct = directArray(operand, type);
    this.stage = STAGES[slot]();
    this.staged = this.stage.as(type) as Elements;
    this.array = this.staged;
    this.data = operand.data;
    this.size = operand.itemsize;
    this.swapped = Boolean(operand.swapped);
  }

  get isDirect(): boolean {
    return this.direct !== undefined;
  }

  /** Makes the elements from byte `at` the current run, to be written and then flushed. */
  aim(at: number, stride: number): void {
    if (this.direct === undefined) return;
    this.array = this.direct;
    this.index = (at / this.size) | 0;
    this.step = (stride / this.size) | 0;
  }

  /** Makes `n` elements from byte `at` the current run, to be read. */
  read(n: number, at: number, stride: number): void {
    if (this.direct === undefined) this.gather(n, at, stride, 0);
    else this.aim(at, stride);
  }

  /** Stages `n` elements after the `filled` that are there already. Together they are the run. */
  gather(n: number, at: number, stride: number, filled: number): void {
    const { size } = this;
    move(n, size, this.swapped, this.data, at, stride, this.stage.data, filled * size, size);
    this.array = this.staged;
    this.index = 0;
    this.step = 1;
  }

  /** Completes a write to the run that `aim` chose. */
  flush(n: number, at: number, stride: number): void {
    if (this.direct !== undefined) return;
    move(n, this.size, this.swapped, this.stage.data, 0, this.size, this.data, at, stride);
  }
}
