/** From the arguments of a checked function to the views that it borrows. */
import { DTypeError } from '../base/errors.js';
import { show } from '../base/text.js';
import type { Adviser } from '../borrow/claims.js';
import type { Layout } from '../layout/layout.js';
import { type READ, WRITE } from '../ledger/protocol.js';
import { isAnyGuard } from '../memory/exchange.js';
import type { BareViews } from '../view/bare-views.js';
import { NdView } from '../view/nd-view.js';
import { createView } from '../view/view.js';

/** A parameter that has a mode. */
export interface Parameter {
  readonly at: number;
  readonly mode: typeof READ | typeof WRITE;
  readonly label: string;
}

/** All that was settled when a function was wrapped. */
export interface Checks {
  readonly views: BareViews;
  readonly parameters: readonly Parameter[];
  readonly inPlace: boolean;
  readonly verify: boolean;
  readonly callback: boolean;
  readonly advise: Adviser;
}

const plainViews = /* @__PURE__ */ new WeakMap<unknown[], NdView>();

function viewOfPlain({ solver }: BareViews, items: unknown[]): NdView {
  const known = plainViews.get(items);
  if (
    known?.size === items.length &&
    known.writeable !== Object.isFrozen(items) &&
    known.solver === solver
  ) {
    return known;
  }
  const view = createView(solver, items, { dtype: 'object' });
  plainViews.set(items, view);
  return view;
}

/** The view of an argument, or of the guard that it is. There is none for a value that is passed over. */
export function viewOfArgument(
  { views, callback }: Checks,
  args: readonly unknown[],
  { at, label }: Parameter,
): NdView | undefined {
  const value = args[at];
  if (value === null || (typeof value !== 'object' && typeof value !== 'function'))
    return undefined;
  // The callback moves up when the optional arguments before it are left out.
  if (callback && at === args.length - 1) return undefined;
  if (value instanceof NdView) return value;
  if (Array.isArray(value)) return viewOfPlain(views, value);
  try {
    return views.known(value) ?? views.of(isAnyGuard(value) ? value.view : value);
  } catch (error) {
    if (!(error instanceof DTypeError)) throw error;
    throw new DTypeError(
      `Cannot borrow ${show(label)}: it is ${show(value)}, and not a typed array, plain array, buffer, view or guard. Give that parameter the mode null.`,
      { cause: error },
    );
  }
}

function haveSameLayout(a: Layout, b: Layout): boolean {
  return (
    a.memory.aliases(b.memory) &&
    a.byteOffset === b.byteOffset &&
    a.itemsize === b.itemsize &&
    a.shape.length === b.shape.length &&
    a.shape.every(
      (length, axis) =>
        length === b.shape[axis] && (length === 1 || a.byteStrides[axis] === b.byteStrides[axis]),
    )
  );
}

/** Whether an input is exactly one of the outputs, whose borrow then covers it. */
export function isAnOutput(checks: Checks, args: readonly unknown[], input: NdView): boolean {
  for (const parameter of checks.parameters) {
    if (parameter.mode !== WRITE) continue;
    const output =
      checks.views.known(args[parameter.at]) ?? viewOfArgument(checks, args, parameter);
    if (output === input || (output && haveSameLayout(output.layout, input.layout))) return true;
  }
  return false;
}
