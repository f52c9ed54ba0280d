/** From what a caller passes to a kernel to what a backend takes. */
import { ElementType, type Operand, type Solver } from '@arrayborrow/contract';
import { DTypeError } from '../base/errors.js';
import { show } from '../base/text.js';
import type { DType } from '../dtype/index.js';
import { type AnyGuard, isAnyGuard, isAnyView } from '../memory/exchange.js';
import type { Memory } from '../memory/memory.js';
import { typedArrayTag } from '../memory/source.js';
import { NdView } from '../view/nd-view.js';
import { toView } from '../view/view.js';

/** The contract's code for a dtype. */
export function elementTypeOf({ name }: DType): ElementType {
  return Object.hasOwn(ElementType, name) ? ElementType[name as 'raw'] : ElementType.raw;
}

/** An array given to a kernel. It is its own operand, so that a plain call has none to build. */
export class Argument implements Operand {
  readonly view: NdView;
  /** The caller's guard, if the array came as one. */
  readonly guard: AnyGuard | undefined;
  readonly memory: Memory;
  readonly type: ElementType;
  readonly swapped: boolean;
  readonly itemsize: number;
  readonly byteOffset: number;
  readonly shape: readonly number[];
  readonly byteStrides: readonly number[];

  constructor(view: NdView, guard?: AnyGuard) {
    const { layout, dtype } = view;
    this.view = view;
    this.guard = guard;
    this.memory = layout.memory;
    this.type = elementTypeOf(dtype);
    this.swapped = !dtype.isNative;
    this.itemsize = layout.itemsize;
    this.byteOffset = layout.byteOffset;
    this.shape = layout.shape;
    this.byteStrides = layout.byteStrides;
  }

  get data(): DataView {
    const { memory } = this;
    // A WebAssembly memory may grow while an asynchronous kernel is paused.
    if (memory.wasm !== undefined && memory.probe.length === 0) memory.measure();
    return memory.data;
  }

  /** The same memory under other axes or as another type. The borrow stays this one's. */
  part(changes: Partial<Omit<Operand, 'data'>>): Argument {
    return Object.assign(new Argument(this.view, this.guard), changes);
  }
}

/** Turns the values given to one backend's kernels into arguments, and remembers them. */
export class Arguments {
  readonly solver: Solver;
  /** For all but our own views, which carry theirs. An entry here would keep a temporary alive for long. */
  private readonly remembered = new WeakMap<object, Argument>();

  constructor(solver: Solver) {
    this.solver = solver;
  }

  /** The argument for a view or a typed array that has been seen before and is as it was. */
  known(value: unknown): Argument | undefined {
    if (value instanceof NdView) return value.argument as Argument | undefined;
    const argument = this.remembered.get(value as object);
    if (argument === undefined) return undefined;
    // The length of a typed array can follow its buffer's, and falls to 0 once that is gone.
    const { length } = value as { length?: number };
    return length === undefined || (length > 0 && length === argument.shape[0])
      ? argument
      : undefined;
  }

  /** `label` names the kernel and the parameter, for an error. */
  of(value: unknown, label: string): Argument {
    return this.known(value) ?? this.learn(value, label);
  }

  private learn(value: unknown, label: string): Argument {
    if (isAnyGuard(value)) return new Argument(toView(this.solver, value.view), value);
    if (!isAnyView(value) && typedArrayTag(value) === undefined) throw notAnArray(value, label);
    const argument = new Argument(toView(this.solver, value));
    if (value instanceof NdView) value.argument = argument;
    else this.remembered.set(value as object, argument);
    return argument;
  }
}

export function isScalar(value: unknown): value is number | bigint {
  return typeof value === 'number' || typeof value === 'bigint';
}

function notAnArray(value: unknown, label: string): DTypeError {
  const advice = isScalar(value)
    ? 'To repeat one value, use fill().'
    : 'Wrap other memory with view(), and copy other values with array().';
  return new DTypeError(
    `The operand "${label}" must be a view, a typed array or a guard, not ${show(value)}. ${advice}`,
  );
}
