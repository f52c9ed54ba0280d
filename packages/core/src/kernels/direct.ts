/**
 * A short cut for `add(x, y, out)` and its siblings on plain arrays of one dtype and shape. On small
 * arrays, planning the call and entering three claims cost more than the backend's whole work.
 *
 * A built-in backend runs none of the caller's code, so on books that no other thread shares and no
 * listener watches, nobody could meet those claims. It is enough to find that each would be granted.
 */
import { type BinaryOp, DISJOINT, DONE, ElementType, type Kernels } from '@arrayborrow/contract';
import { isObserved } from '../borrow/observe.js';
import { DISTINCT } from '../layout/layout.js';
import { isLocalBook } from '../ledger/local-book.js';
import { type Mode, READ, WRITE } from '../ledger/protocol.js';
import { sharedByte } from '../ledger/shared-byte.js';
import type { Argument } from './argument.js';
import { sameShape } from './broadcast.js';
import type { Spec } from './plan.js';
import { failure } from './run.js';

function isFree({ memory, view }: Argument, mode: Mode): boolean {
  const { layout } = view;
  memory.require(layout.end);
  const { book } = memory.allocation;
  return isLocalBook(book) && book.obstacle(layout, mode, view.solver) === undefined;
}

function areApart({ memory, view }: Argument, input: Argument): boolean {
  if (!memory.aliases(input.memory)) return true;
  return sharedByte(view.layout, input.view.layout, view.solver) === DISJOINT;
}

/**
 * Runs the kernel on three arguments that are not guards, unless anything is in doubt. It then returns
 * false, having changed nothing, and the ordinary path gives the result or the error.
 */
export function runDirect(
  kernels: Kernels,
  spec: Spec,
  x: Argument,
  y: Argument,
  out: Argument,
): boolean {
  const { type, shape, view } = out;
  if (type > ElementType.float64 || x.type !== type || y.type !== type) return false;
  if (!sameShape(x.shape, shape) || !sameShape(y.shape, shape)) return false;
  if (view.writability !== DISTINCT || isObserved()) return false;
  if (!isFree(x, READ) || !isFree(y, READ) || !isFree(out, WRITE)) return false;
  if (!areApart(out, x) || !areApart(out, y)) return false;
  out.memory.allocation.book.beginWrite(
    { footprint: view.layout, mode: WRITE, label: spec.out, place: undefined },
    view.solver,
  );
  const status = kernels.binary(spec.op as BinaryOp, x, y, out);
  if (status !== DONE) throw failure(spec, status);
  return true;
}
