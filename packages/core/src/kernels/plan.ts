import type { Call } from '@arrayborrow/contract/plan';
import type { Argument, Arguments } from './argument.js';

/** One call of a public kernel, checked and ready. Planning it borrows and changes nothing. */
export interface KernelPlan {
  /** The inputs to borrow for reading. A scalar needs no borrow. */
  readonly x: Argument | undefined;
  readonly y: Argument | undefined;
  /** The output to borrow for writing. One that the kernel allocated needs no borrow. */
  readonly out: Argument | undefined;
  /** What to ask of the backend, in order. */
  readonly calls: readonly Call[];
  /** Runs once the borrows are granted. It can still refuse the call without a trace. */
  readonly check?: () => void;
  /** Runs last, with the borrows still held, and gives the result in place of `result`. */
  readonly finish: (() => unknown) | undefined;
  readonly result: unknown;
}

/** What sets one public kernel apart from the others. */
export interface Spec {
  /** The public name, for messages. */
  readonly name: string;
  /** The labels of the three borrows. */
  readonly x: string;
  readonly y: string;
  readonly out: string;
  /** What to do when the output shares a byte with an input. */
  readonly advice: string;
  /** The `BinaryOp` or `ReduceOp`. */
  readonly op: number;
}

/** Checks the arguments of a kernel, which takes up to three. */
export type Planner = (
  spec: Spec,
  args: Arguments,
  a: unknown,
  b: unknown,
  c: unknown,
) => KernelPlan;

/** A row of the table of kernels. `Signature` is the type of its synchronous function. */
export interface KernelDefinition<Signature = unknown> {
  readonly plan: Planner;
  /** The `BinaryOp` or `ReduceOp`, if the kernel has one. */
  readonly op?: number;
  /** What it takes after its operands: an optional output, or options with an axis. */
  readonly takes?: 'out' | 'axis';
  /** The names of its first input and of its output, unless they are `x` and `out`. */
  readonly x?: string;
  readonly out?: string;
  /** What to do when the output shares a byte with an input. `suffix` is `'Async'` or nothing. */
  readonly advice?: (suffix: string) => string;
  /** Carries the type. It does not exist at run time. */
  readonly signature?: Signature;
}
