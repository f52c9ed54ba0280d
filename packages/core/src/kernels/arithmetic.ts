/** Plans `add`, `subtract`, `multiply`, `divide` and their `Assign` forms. */
import { ALL_AXES, ElementType, type Operand } from '@arrayborrow/contract';
import { Kernel } from '@arrayborrow/contract/plan';
import { DTypeError } from '../base/errors.js';
import { createZeros } from '../view/allocate.js';
import { Argument, type Arguments, isScalar } from './argument.js';
import { commonShape, stretch } from './broadcast.js';
import type { KernelPlan, Spec } from './plan.js';
import { scalarOperandWith } from './scalar-operand.js';

/** Throws unless the argument is an integer, float32 or float64 array. */
export function checkArithmetic({ name }: Spec, { type, view }: Argument): void {
  if (type <= ElementType.float64) return;
  const advice =
    type === ElementType.raw
      ? 'Pick numbers out of it with field() or reinterpret().'
      : `Cast it first: copy(x, zeros(x.shape, { dtype: '${type === ElementType.bool ? 'uint8' : 'float32'}' })).`;
  throw new DTypeError(`${name} takes integers, float32 and float64, not ${view.dtype}. ${advice}`);
}

/** Throws unless `other`, if it is there, has the dtype of `model` in either byte order. */
export function checkSameType(spec: Spec, model: Argument, other: Argument | undefined): void {
  if (other === undefined || other.type === model.type) return;
  checkArithmetic(spec, other);
  const { name } = model.view.dtype;
  throw new DTypeError(
    `${spec.name} cannot mix ${name} and ${other.view.dtype.name}: it never converts an operand. Cast one first: copy(x, zeros(x.shape, { dtype: '${name}' })).`,
  );
}

/** An input with the shape of `target`. `value` is a scalar unless there is an `array`. */
function inputFor(
  target: Argument,
  label: string,
  array: Argument | undefined,
  value: unknown,
): Operand {
  if (array !== undefined) return stretch(label, array, target.shape);
  return scalarOperandWith(target.view.dtype, target.type, value);
}

export function planBinary(
  spec: Spec,
  args: Arguments,
  a: unknown,
  b: unknown,
  c: unknown,
): KernelPlan {
  const x = isScalar(a) ? undefined : args.of(a, spec.x);
  const y = isScalar(b) ? undefined : args.of(b, spec.y);
  const out = c === undefined ? undefined : args.of(c, spec.out);
  const model = x ?? y ?? out;
  if (model === undefined) {
    throw new DTypeError(`${spec.name} cannot take its dtype from two scalars. Pass an array.`);
  }
  checkArithmetic(spec, model);
  checkSameType(spec, model, y);
  checkSameType(spec, model, out);
  let target = out;
  if (target === undefined) {
    const shape = x && y ? commonShape(spec.name, x.shape, y.shape) : model.shape;
    target = new Argument(createZeros(args.solver, shape, { dtype: model.view.dtype.name }));
  }
  const call = {
    kernel: Kernel.binary,
    op: spec.op,
    axis: ALL_AXES,
    x: inputFor(target, spec.x, x, a),
    y: inputFor(target, spec.y, y, b),
    out: target,
  };
  return { x, y, out, calls: [call], finish: undefined, result: c ?? target.view };
}

export function planAssign(spec: Spec, args: Arguments, a: unknown, b: unknown): KernelPlan {
  const out = args.of(a, spec.out);
  const x = isScalar(b) ? undefined : args.of(b, spec.x);
  checkArithmetic(spec, out);
  checkSameType(spec, out, x);
  const y = inputFor(out, spec.x, x, b);
  const call = { kernel: Kernel.binary, op: spec.op, axis: ALL_AXES, x: out, y, out };
  return { x, y: undefined, out, calls: [call], finish: undefined, result: a };
}
