/** Plans `copy` and `fill`. */
import { ALL_AXES, ElementType, type Operand } from '@arrayborrow/contract';
import { type Call, Kernel } from '@arrayborrow/contract/plan';
import { DTypeError } from '../base/errors.js';
import { checkObject, type DType } from '../dtype/index.js';
import { Argument, type Arguments } from './argument.js';
import { stretch } from './broadcast.js';
import { checkSlots, readObjects, type ValueAt, writeObjects } from './objects.js';
import { holdSameValues, piecesOf } from './pieces.js';
import type { KernelPlan, Spec } from './plan.js';
import { scalarOperandWith } from './scalar-operand.js';

const copyCall = (x: Operand, out: Operand): Call => {
  return { kernel: Kernel.copy, op: 0, axis: ALL_AXES, x, y: x, out };
};

/** The calls that copy `source`, which has the shape of `out` or rank 0, and the dtype `from`. */
function callsFor(source: Operand, from: DType, out: Argument): Call[] {
  if (out.type !== ElementType.raw) return [copyCall(source, out)];
  if (out.view.size === 0) return [];
  const outer = out.shape.map((length, axis) => [
    length,
    source.byteStrides[axis] ?? 0,
    out.byteStrides[axis],
  ]);
  return piecesOf(from, out.view.dtype).map((piece) => {
    // Without its axes of length 1, no region that fits in memory passes the limit on rank.
    const axes = [...outer, ...piece.axes].filter(([length]) => length > 1);
    const both = { type: piece.type, itemsize: piece.itemsize, shape: axes.map((axis) => axis[0]) };
    const read = {
      ...both,
      swapped: false,
      byteOffset: source.byteOffset + piece.from,
      byteStrides: axes.map((axis) => axis[1]),
    };
    const written = out.part({
      ...both,
      swapped: piece.type !== ElementType.raw,
      byteOffset: out.byteOffset + piece.to,
      byteStrides: axes.map((axis) => axis[2]),
    });
    return copyCall(
      source instanceof Argument ? source.part(read) : { ...source, ...read },
      written,
    );
  });
}

/** Objects can be refused one by one, so they are all read and checked before the write begins. */
function objectPlan(
  x: Argument | undefined,
  out: Argument,
  result: unknown,
  read: () => ValueAt,
): KernelPlan {
  let valueAt: ValueAt;
  const check = (): void => {
    valueAt = read();
    checkSlots(out);
  };
  const finish = (): unknown => {
    // The caller of an asynchronous kernel has had the chance to change the array.
    checkSlots(out);
    writeObjects(out, valueAt);
    return result;
  };
  return { x, y: undefined, out, calls: [], check, finish, result };
}

export function planCopy(spec: Spec, args: Arguments, a: unknown, result: unknown): KernelPlan {
  const x = args.of(a, spec.x);
  const out = args.of(result, spec.out);
  const [from, to] = [x.view.dtype, out.view.dtype];
  if ((x.type === ElementType.raw || out.type === ElementType.raw) && !holdSameValues(from, to)) {
    throw new DTypeError(
      `${spec.name} cannot convert ${from} to ${to}: it casts only among bool, integers and floats. Copy records by field(), or convert the values with array().`,
    );
  }
  const source = stretch(spec.x, x, out.shape, true);
  if (to.kind !== 'object') {
    return { x, y: undefined, out, calls: callsFor(source, from, out), finish: undefined, result };
  }
  return objectPlan(x, out, result, () => readObjects(x, source, out));
}

export function planFill(spec: Spec, args: Arguments, result: unknown, value: unknown): KernelPlan {
  const out = args.of(result, spec.out);
  const type = out.view.dtype;
  if (type.kind !== 'object') {
    const calls = callsFor(scalarOperandWith(type, out.type, value), type, out);
    return { x: undefined, y: undefined, out, calls, finish: undefined, result };
  }
  checkObject(type, value);
  return objectPlan(undefined, out, result, () => () => value);
}
