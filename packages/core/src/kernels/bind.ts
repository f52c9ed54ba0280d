/** Makes the public functions of a kernel for one backend. */
import type { Kernels, Solver } from '@arrayborrow/contract';
import { knownOptions } from '../base/arguments.js';
import { LayoutError } from '../base/errors.js';
import { isAnyView } from '../memory/exchange.js';
import { Arguments } from './argument.js';
import { runDirect } from './direct.js';
import { type AbortOptions, type ReduceOptions, signalOf } from './options.js';
import type { KernelDefinition, Spec } from './plan.js';
import { run, runAsync } from './run.js';

/** All the kernels of one backend share what they have learnt of their arguments. */
const bySolver = /* @__PURE__ */ new WeakMap<Solver, Arguments>();

function argumentsFor(solver: Solver): Arguments {
  const args = bySolver.get(solver) ?? new Arguments(solver);
  bySolver.set(solver, args);
  return args;
}

/** `suffix` is `'Async'` or nothing. */
function specOf(kernel: string, suffix: string, definition: KernelDefinition): Spec {
  const { op = 0, x = 'x', out = 'out' } = definition;
  const name = kernel + suffix;
  const advice = definition.advice?.(suffix) ?? '';
  return { name, op, advice, x: `${name} ${x}`, y: `${name} y`, out: `${name} ${out}` };
}

export function bindKernel<Signature>(
  solver: Solver,
  kernels: () => Kernels,
  name: string,
  definition: KernelDefinition<Signature>,
): Signature {
  const args = argumentsFor(solver);
  const spec = specOf(name, '', definition);
  const { plan, takes } = definition;
  return ((a: unknown, b: unknown, c: unknown) => {
    // Whoever passes an output to `addAssign` does not expect its first operand to change.
    if (c !== undefined && takes !== 'out') {
      throw new LayoutError(`${name} takes two arguments, and was given a third.`);
    }
    return run(kernels(), spec, plan(spec, args, a, b, c));
  }) as Signature;
}

/** As {@link bindKernel}, with the short cut that is safe only on a built-in backend. */
export function bindBuiltInKernel<Signature>(
  solver: Solver,
  kernels: () => Kernels,
  name: string,
  definition: KernelDefinition<Signature>,
): Signature {
  const { plan, takes } = definition;
  if (takes !== 'out') return bindKernel(solver, kernels, name, definition);
  const args = argumentsFor(solver);
  const spec = specOf(name, '', definition);
  return ((a: unknown, b: unknown, c: unknown) => {
    const out = args.known(c);
    const y = out && args.known(b);
    const x = y && args.known(a);
    if (x && runDirect(kernels(), spec, x, y, out)) return c;
    return run(kernels(), spec, plan(spec, args, a, b, c));
  }) as Signature;
}

/** Tells options in the place of `out` from an array, or from a mistaken attempt at one. */
function isOptions(value: unknown): boolean {
  if (typeof value !== 'object' || value === null || isAnyView(value)) return false;
  return !(Symbol.iterator in value) && !(Symbol.toStringTag in value);
}

export function bindKernelAsync<Signature>(
  solver: Solver,
  kernels: () => Kernels,
  name: string,
  definition: KernelDefinition,
): Signature {
  const args = argumentsFor(solver);
  const spec = specOf(name, 'Async', definition);
  const { plan, takes } = definition;
  const start = (a: unknown, b: unknown, c: unknown, d: unknown): Promise<unknown> => {
    if (takes === 'axis') {
      const options = knownOptions<ReduceOptions & AbortOptions>(spec.name, b, ['axis', 'signal']);
      const planned = plan(spec, args, a, { axis: options.axis }, undefined);
      return runAsync(kernels(), spec, planned, signalOf(options));
    }
    const hasOut = takes === 'out' && (d !== undefined || !isOptions(c));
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
  }) as Signature;
}
