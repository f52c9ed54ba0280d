/** Makes the public kernels for one backend. */
import { BinaryOp, type Kernels, ReduceOp, type Solver } from '@arrayborrow/contract';
import { LayoutError } from '../errors.js';
import { integer, knownOptions } from '../view/arguments.js';
import { isAnyView } from '../view/exchange.js';
import { Arguments } from './argument.js';
import { planAssign, planBinary } from './arithmetic.js';
import { planCopy, planFill } from './copies.js';
import { runDirect } from './direct.js';
import type { Planner, Spec } from './job.js';
import { type AbortOptions, type ReduceOptions, signalOf } from './options.js';
import { planDot, planReduce } from './reductions.js';
import { run, runAsync } from './run.js';
import type { BinaryFunction, KernelName, Signatures } from './signatures.js';

const SYMBOLS = '+-*/';

/** All the kernels of one backend share what they have learnt of their arguments. */
const bySolver = /* @__PURE__ */ new WeakMap<Solver, Arguments>();

function argumentsFor(solver: Solver): Arguments {
  const args = bySolver.get(solver) ?? new Arguments(solver);
  bySolver.set(solver, args);
  return args;
}

/** `suffix` is `'Async'` or nothing. */
function describe(kernel: KernelName, suffix: string): [Spec, Planner] {
  const name = kernel + suffix;
  const spec = (op: number, advice: string, x = 'x', out = 'out'): Spec => {
    return { name, op, advice, x: `${name} ${x}`, y: `${name} y`, out: `${name} ${out}` };
  };
  switch (kernel) {
    case 'add':
    case 'subtract':
    case 'multiply':
    case 'divide': {
      const op = BinaryOp[kernel];
      const advice = `The output must share no byte with an input. For target ${SYMBOLS[op]}= x in place, use ${kernel}Assign${suffix}(target, x). For a new array, leave out the output.`;
      return [spec(op, advice), planBinary];
    }
    case 'copy': {
      const advice = 'The output must share no byte with the source. Copy by way of a new array.';
      return [spec(0, advice, 'source'), planCopy];
    }
    case 'fill':
      return [spec(0, ''), planFill];
    case 'sum':
    case 'min':
    case 'max':
      return [spec(ReduceOp[kernel], ''), planReduce];
    case 'dot':
      return [spec(0, ''), planDot];
    default: {
      const op = BinaryOp[kernel.replace('Assign', '') as keyof typeof BinaryOp];
      const advice = 'The target must share no byte with x. Pass a copy of x, or a scalar.';
      return [spec(op, advice, 'x', 'target'), planAssign];
    }
  }
}

export function bindKernel<Name extends KernelName>(
  solver: Solver,
  kernels: () => Kernels,
  name: Name,
): Signatures[Name] {
  const args = argumentsFor(solver);
  const [spec, plan] = describe(name, '');
  return ((a: unknown, b: unknown, c: unknown) => {
    // Whoever passes an output to `addAssign` does not expect its first operand to change.
    if (c !== undefined && plan !== planBinary) {
      throw new LayoutError(`${name} takes two arguments, and was given a third.`);
    }
    return run(kernels(), spec, plan(spec, args, a, b, c));
  }) as Signatures[Name];
}

/** As {@link bindKernel}, with the short cut that is safe only on a built-in backend. */
export function bindBuiltInBinary(
  solver: Solver,
  kernels: () => Kernels,
  name: keyof typeof BinaryOp,
): BinaryFunction {
  const args = argumentsFor(solver);
  const [spec] = describe(name, '');
  return ((a: unknown, b: unknown, c: unknown) => {
    const out = args.known(c);
    const y = out && args.known(b);
    const x = y && args.known(a);
    if (x && runDirect(kernels(), spec, x, y, out)) return c;
    return run(kernels(), spec, planBinary(spec, args, a, b, c));
  }) as BinaryFunction;
}

/** Tells options in the place of `out` from an array, or from a mistaken attempt at one. */
function isOptions(value: unknown): boolean {
  if (typeof value !== 'object' || value === null || isAnyView(value)) return false;
  return !(Symbol.iterator in value) && !(Symbol.toStringTag in value);
}

export function bindKernelAsync<Name extends KernelName>(
  solver: Solver,
  kernels: () => Kernels,
  name: Name,
): Signatures<true>[Name] {
  const args = argumentsFor(solver);
  const [spec, plan] = describe(name, 'Async');
  const start = (a: unknown, b: unknown, c: unknown, d: unknown): Promise<unknown> => {
    if (plan === planReduce) {
      const options = knownOptions<ReduceOptions & AbortOptions>(spec.name, b, ['axis', 'signal']);
      const job = plan(spec, args, a, { axis: options.axis }, undefined);
      return runAsync(kernels(), spec, job, signalOf(options));
    }
    const hasOut = plan === planBinary && (d !== undefined || !isOptions(c));
    const signal = signalOf(knownOptions<AbortOptions>(spec.name, hasOut ? d : c, ['signal']));
    return runAsync(kernels(), spec, plan(spec, args, a, b, hasOut ? c : undefined), signal);
  };
  // An `async` wrapper would settle some microtasks after the borrows have ended.
  return ((a: unknown, b: unknown, c: unknown, d: unknown) => {
    try {
      return start(a, b, c, d);
    } catch (error) {
      return Promise.reject(error);
    }
  }) as Signatures<true>[Name];
}

export function bindSetThreads(kernels: () => Kernels): (count: number) => number {
  return (count) => kernels().setThreads(integer(count, 'The number of threads', 0));
}
