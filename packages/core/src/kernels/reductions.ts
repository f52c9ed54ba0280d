/** Plans `sum`, `min`, `max` and `dot`. */
import { ALL_AXES, ElementType, type Operand, ReduceOp } from '@arrayborrow/contract';
import { Kernel } from '@arrayborrow/contract/plan';
import { axisOf, knownOptions } from '../base/arguments.js';
import { LayoutError } from '../base/errors.js';
import { codecOf, type DType, dtype } from '../dtype/index.js';
import { createZeros } from '../view/allocate.js';
import { Argument, type Arguments, elementTypeOf } from './argument.js';
import { checkArithmetic, checkSameType } from './arithmetic.js';
import type { ReduceOptions } from './options.js';
import type { KernelPlan, Spec } from './plan.js';
import { scalarOperand } from './scalar-operand.js';

function resultType({ type, view }: Argument, widens: boolean): DType {
  const own = view.dtype;
  if (widens && type < ElementType.float32) return dtype(own.kind === 'int' ? 'int64' : 'uint64');
  return own.isNative ? own : dtype(own.name);
}

const readerOf = (type: DType, scalar: Operand) => (): unknown =>
  codecOf(type).read(scalar.data, scalar.byteOffset);

export function planReduce(spec: Spec, args: Arguments, a: unknown, options: unknown): KernelPlan {
  const { name, op } = spec;
  const x = args.of(a, spec.x);
  const { axis: asked } = knownOptions<ReduceOptions>(name, options, ['axis']);
  checkArithmetic(spec, x);
  const axis = asked === undefined ? ALL_AXES : axisOf(asked, x.shape.length);
  if (op !== ReduceOp.sum && (axis === ALL_AXES ? x.view.size : x.shape[axis]) === 0) {
    throw new LayoutError(
      `${name} of ${x.view}${axis === ALL_AXES ? '' : ` along axis ${axis}`} has no elements to choose from. Check for an empty array first.`,
    );
  }
  const type = resultType(x, op === ReduceOp.sum);
  const result =
    axis === ALL_AXES
      ? undefined
      : createZeros(args.solver, x.shape.toSpliced(axis, 1), { dtype: type });
  const out = result ? new Argument(result) : scalarOperand(type, elementTypeOf(type));
  const calls = [{ kernel: Kernel.reduce, op, axis, x, y: x, out }];
  const finish = result ? undefined : readerOf(type, out);
  return { x, y: undefined, out: undefined, calls, finish, result };
}

export function planDot(spec: Spec, args: Arguments, a: unknown, b: unknown): KernelPlan {
  const x = args.of(a, spec.x);
  const y = args.of(b, spec.y);
  checkArithmetic(spec, x);
  checkSameType(spec, x, y);
  // NumPy's `dot` of two matrices is their product, so any other answer here would mislead.
  if (x.shape.length !== 1 || y.shape.length !== 1 || x.shape[0] !== y.shape[0]) {
    throw new LayoutError(
      `${spec.name} takes two vectors of one length, not ${x.view} and ${y.view}. To sum the products of other shapes, use sum(multiply(x, y)).`,
    );
  }
  const type = resultType(x, false);
  const out = scalarOperand(type, x.type);
  const calls = [{ kernel: Kernel.dot, op: 0, axis: ALL_AXES, x, y, out }];
  return { x, y, out: undefined, calls, finish: readerOf(type, out), result: undefined };
}
