/** Makes a call on a backend and on the naive kernels, and compares every byte. */
import {
  type AbortFlag,
  ALL_AXES,
  type BinaryOp,
  DONE,
  ElementType,
  type Kernels,
  type Operand,
  ReduceOp,
  type Status,
} from '@arrayborrow/contract';
import { type Call, Kernel, runCall } from '@arrayborrow/contract/plan';
import { assert } from '../assert.js';
import { isFloat, isInteger, isSigned, readValue, TYPE_NAMES } from '../oracle/elements.js';
import { naiveKernels, offsetsOf } from '../oracle/kernels.js';
import { blank, type Layout, twinOf } from './operands.js';
import type { Random } from './values.js';

export const binaryCall = (op: number, x: Operand, y: Operand, out: Operand): Call => {
  return { kernel: Kernel.binary, op, axis: ALL_AXES, x, y, out };
};

export const copyCall = (x: Operand, out: Operand): Call => {
  return { kernel: Kernel.copy, op: 0, axis: ALL_AXES, x, y: x, out };
};

/** A reduction into a new output of the given layout. */
export function reduceCall(random: Random, op: number, x: Operand, axis: number, layout?: Layout) {
  const wide = isSigned(x.type) ? ElementType.int64 : ElementType.uint64;
  const type = op === ReduceOp.sum && isInteger(x.type) ? wide : x.type;
  const out = blank(random, type, axis === ALL_AXES ? [] : x.shape.toSpliced(axis, 1), layout);
  return { kernel: Kernel.reduce, op, axis, x, y: x, out } satisfies Call;
}

/** A dot product into a new output of the given layout. */
export function dotCall(random: Random, x: Operand, y: Operand, layout?: Layout): Call {
  const out = blank(random, x.type, [], layout);
  return { kernel: Kernel.dot, op: 0, axis: ALL_AXES, x, y, out };
}

export function runCallAsync(kernels: Kernels, call: Call, signal?: AbortFlag): Promise<Status> {
  const { kernel, op, axis, x, y, out } = call;
  switch (kernel) {
    case Kernel.binary:
      return kernels.binaryAsync(op as BinaryOp, x, y, out, signal);
    case Kernel.copy:
      return kernels.copyAsync(x, out, signal);
    case Kernel.reduce:
      return kernels.reduceAsync(op as ReduceOp, x, axis, out, signal);
    case Kernel.dot:
      return kernels.dotAsync(x, y, out, signal);
  }
}

/** A call without its buffers, for a failure message. */
export function summaryOf({ kernel, op, axis, x, y, out }: Call): object {
  const brief = ({ type, swapped, byteOffset, shape, byteStrides }: Operand) => {
    return { type: TYPE_NAMES[type] ?? 'raw', swapped, byteOffset, shape, byteStrides };
  };
  const inputs = y === x ? { x: brief(x) } : { x: brief(x), y: brief(y) };
  return { kernel: Object.keys(Kernel)[kernel], op, axis, ...inputs, out: brief(out) };
}

/** The first byte at which two operands' buffers differ, or -1. */
export function firstDifference(a: Operand, b: Operand): number {
  const [ours, theirs] = [new Uint8Array(a.data.buffer), new Uint8Array(b.data.buffer)];
  for (let at = 0; at < ours.length; at++) if (ours[at] !== theirs[at]) return at;
  return -1;
}

/** One call, with what each buffer must hold after it. */
export class Trial {
  readonly call: Call;
  /** The output as it was before the call, and as it must be after it. */
  readonly before: Operand;
  readonly after: Operand;
  private readonly inputs: [now: Operand, before: Operand][];

  /** `expected` sets the output's twin to the right result. */
  constructor(call: Call, expected: (call: Call) => void = (twin) => runCall(naiveKernels, twin)) {
    const { x, y, out } = call;
    this.call = call;
    this.before = twinOf(out);
    this.after = twinOf(out);
    this.inputs = [...new Set([x, y])]
      .filter((each) => each !== out)
      .map((each) => [each, twinOf(each)]);
    expected({ ...call, out: this.after });
  }

  /** Restores the output, so that the call can be made again. */
  reset(): void {
    new Uint8Array(this.call.out.data.buffer).set(new Uint8Array(this.before.data.buffer));
  }

  /** Throws unless the call is done, its result is right, and no other byte has changed. */
  verify(status: Status): void {
    const { call, after } = this;
    const given = summaryOf(call);
    assert(status === DONE, `Expected DONE but got status ${status}`, given);
    for (const pair of this.inputs) assert(firstDifference(...pair) < 0, 'An input changed', given);
    if (firstDifference(call.out, after) < 0) return;
    this.acceptOtherNaNs();
    const byte = firstDifference(call.out, after);
    if (byte < 0) return;
    const offsets = offsetsOf(after);
    const index = offsets.findIndex((at) => byte >= at && byte < at + after.itemsize);
    assert(index >= 0, `Byte ${byte}, outside the output, changed`, given);
    const [got, wanted] = [call.out, after].map((out) =>
      out.type === ElementType.raw ? out.data.getUint8(byte) : readValue(out, offsets[index]),
    );
    assert(false, `Element ${index} has the wrong bits`, { got, wanted, ...given });
  }

  /** Any NaN equals any other, except in a copy within one type. */
  private acceptOtherNaNs(): void {
    const { kernel, x, out } = this.call;
    if (!isFloat(out.type) || (kernel === Kernel.copy && x.type === out.type)) return;
    for (const at of offsetsOf(out)) {
      if (!Number.isNaN(readValue(out, at)) || !Number.isNaN(readValue(this.after, at))) continue;
      for (let i = at; i < at + out.itemsize; i++)
        this.after.data.setUint8(i, out.data.getUint8(i));
    }
  }
}

/** Throws unless the backend does just what the naive kernels do. */
export function verifyCall(kernels: Kernels, call: Call): void {
  new Trial(call).verify(runCall(kernels, call));
}
