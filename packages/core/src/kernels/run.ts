/** Takes a plan's borrows, has the backend do it, and lets go. */

import {
  ABORTED,
  type AbortFlag,
  type BinaryOp,
  DISJOINT,
  DONE,
  type Kernels,
  OUT_OF_BOUNDS,
  type ReduceOp,
  type Status,
} from '@arrayborrow/contract';
import { type Call, Kernel, runCall } from '@arrayborrow/contract/plan';
import {
  BackendUnavailableError,
  BorrowConflictError,
  DetachedBufferError,
} from '../base/errors.js';
import { requireStack } from '../base/stack.js';
import { show } from '../base/text.js';
import { beginWrite, claim, type OwnClaim, releaseClaim } from '../borrow/claims.js';
import { endStranded, stranded } from '../borrow/stranded.js';
import { conflictError } from '../ledger/conflict.js';
import { type Mode, READ, WRITE } from '../ledger/protocol.js';
import { sharedByte } from '../ledger/shared-byte.js';
import { type AnyGuard, LEND } from '../memory/exchange.js';
import type { Argument } from './argument.js';
import type { AbortOptions } from './options.js';
import type { KernelPlan, Spec } from './plan.js';

/** A claim, or the function that ends a guard's reborrow, or nothing to end. */
type Hold = OwnClaim | (() => void) | undefined;

/** The holds on `x`, `y` and `out`. */
type Holds = [Hold, Hold, Hold];

function lend(guard: AnyGuard, { memory, view }: Argument, writes: boolean, label: string): Hold {
  const end = guard[LEND](writes, label);
  try {
    // A guard of another copy of the package has brought only that copy's `data` up to date.
    memory.require(view.layout.end);
  } catch (error) {
    stranded[stranded.length] = end;
    endStranded();
    throw error;
  }
  return end;
}

function hold(argument: Argument | undefined, mode: Mode, label: string): Hold {
  if (argument === undefined) return undefined;
  const { guard, view } = argument;
  if (guard === undefined) return claim(view, mode, label);
  return lend(guard, argument, mode === WRITE, label);
}

/** A conflict between the plan's own operands gets advice that fits it. Other errors stay as they are. */
function explained(error: unknown, spec: Spec, { x, y, out }: KernelPlan): unknown {
  if (!(error instanceof BorrowConflictError) || out === undefined) return error;
  const { layout, solver } = out.view;
  for (const [input, label] of [[x, spec.x] as const, [y, spec.y] as const]) {
    if (!input?.memory.aliases(out.memory)) continue;
    const footprint = input.view.layout;
    const verdict = sharedByte(layout, footprint, solver);
    if (verdict === DISJOINT) continue;
    return conflictError(
      { footprint: layout, mode: WRITE, label: spec.out, place: undefined },
      { held: { footprint, mode: READ, label, place: undefined }, verdict },
      spec.advice,
    );
  }
  return error;
}

export function failure({ name }: Spec, status: Status): Error {
  // A backend takes any exception for a bad operand, even that of a full stack.
  requireStack();
  return status === OUT_OF_BOUNDS
    ? new DetachedBufferError(
        `${name} stopped: the buffer of an operand was transferred or shrank. Move or resize buffers with transfer() and resize(), which respect borrows.`,
      )
    : new BackendUnavailableError(
        `${name} failed: the backend answered a valid call with status ${show(status)}. Check it with @arrayborrow/conformance.`,
      );
}

/** Takes a plan's borrows. It adds each to `holds` at once, for the caller to release in any case. */
function borrowAll(spec: Spec, plan: KernelPlan, holds: Holds): void {
  try {
    holds[0] = hold(plan.x, READ, spec.x);
    holds[1] = hold(plan.y, READ, spec.y);
    holds[2] = hold(plan.out, WRITE, spec.out);
  } catch (error) {
    throw explained(error, spec, plan);
  }
  plan.check?.();
  // Leases go stale only now that nothing can be refused. A guard has ended its own already.
  if (plan.out !== undefined && typeof holds[2] === 'object') beginWrite(plan.out.view, holds[2]);
}

function releaseAll(holds: Holds): void {
  for (let i = 2; i >= 0; i--) {
    const held = holds[i];
    if (typeof held === 'function') held();
    else if (held !== undefined) releaseClaim(held);
  }
}

export function run(kernels: Kernels, spec: Spec, plan: KernelPlan): unknown {
  const holds: Holds = [undefined, undefined, undefined];
  try {
    borrowAll(spec, plan, holds);
    const { calls } = plan;
    for (let i = 0; i < calls.length; i++) {
      const status = runCall(kernels, calls[i]);
      if (status !== DONE) throw failure(spec, status);
    }
    return plan.finish === undefined ? plan.result : plan.finish();
  } finally {
    try {
      releaseAll(holds);
    } catch {
      for (let i = 0; i < 3; i++) stranded[stranded.length] = holds[i];
      endStranded();
    }
  }
}

function start(kernels: Kernels, call: Call, signal: AbortFlag | undefined): Promise<Status> {
  const { op, axis, x, y, out } = call;
  switch (call.kernel) {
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

export async function runAsync(
  kernels: Kernels,
  spec: Spec,
  plan: KernelPlan,
  signal: AbortOptions['signal'],
): Promise<unknown> {
  if (signal?.aborted) throw signal.reason;
  // By the time that a failure is reported, the stack that caused it is gone.
  requireStack();
  const holds: Holds = [undefined, undefined, undefined];
  try {
    borrowAll(spec, plan, holds);
    // Work that needs no backend still leaves the caller time to abort.
    if (plan.calls.length === 0) {
      await undefined;
      if (signal?.aborted) throw signal.reason;
    }
    for (const call of plan.calls) {
      const status = await start(kernels, call, signal);
      if (status === ABORTED && signal?.aborted) throw signal.reason;
      if (status !== DONE) throw failure(spec, status);
    }
    return plan.finish === undefined ? plan.result : plan.finish();
  } finally {
    try {
      releaseAll(holds);
    } catch {
      for (let i = 0; i < 3; i++) stranded[stranded.length] = holds[i];
      endStranded();
    }
  }
}
