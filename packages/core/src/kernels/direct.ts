/**
 * The commonest call of all, `add(x, y, out)` on plain arrays of one dtype and shape, without a plan.
 * On small arrays, building and walking one costs as much as the backend's whole call.
 */
import { type BinaryOp, DONE, ElementType, type Kernels } from '@arrayborrow/contract';
import { beginWrite, claim, type OwnClaim, releaseClaim } from '../borrow/claims.js';
import { READ, WRITE } from '../ledger/protocol.js';
import type { Argument } from './argument.js';
import { sameShape } from './broadcast.js';
import type { Spec } from './job.js';
import { explained, failure } from './run.js';

/** Whether three arguments, none of them a guard, can go to the backend as they are. */
export function areAlike(x: Argument, y: Argument, out: Argument): boolean {
  const { type, shape } = out;
  if (type > ElementType.float64 || x.type !== type || y.type !== type) return false;
  return sameShape(x.shape, shape) && sameShape(y.shape, shape);
}

export function runDirect(
  kernels: Kernels,
  spec: Spec,
  x: Argument,
  y: Argument,
  out: Argument,
): void {
  let first: OwnClaim | undefined;
  let second: OwnClaim | undefined;
  let third: OwnClaim | undefined;
  try {
    first = claim(x.view, READ, spec.x);
    second = claim(y.view, READ, spec.y);
    third = claim(out.view, WRITE, spec.out);
    beginWrite(out.view, third);
    const status = kernels.binary(spec.op as BinaryOp, x, y, out);
    if (status !== DONE) throw failure(spec, status);
  } catch (error) {
    throw explained(error, spec, { x, y, out });
  } finally {
    if (third !== undefined) releaseClaim(third);
    if (second !== undefined) releaseClaim(second);
    if (first !== undefined) releaseClaim(first);
  }
}
