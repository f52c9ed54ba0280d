// Every kind of call that enters a claim. Each leaves `x` free when it returns.
import * as core from '@arrayborrow/core';
import { toNpy } from '@arrayborrow/core/npy';

/** Each gets a writeable 4 x 2 matrix, and `keep`, a list for the guards that it has been handed. */
export const OPERATIONS = {
  readwrite(x, keep) {
    keep[0] = x.readwrite();
  },
  tryReadonly(x, keep) {
    keep[0] = x.tryReadonly();
  },
  verified(x, keep) {
    keep[0] = x.readonly({ verify: true });
  },
  lease(x, keep) {
    keep[0] = x.lease();
  },
  values(x, keep) {
    keep[0] = x.values();
  },
  split(x, keep) {
    keep[0] = x.readwrite();
    keep[1] = keep[0].split(0, 2);
  },
  clone(x, keep) {
    keep[0] = x.readonly();
    keep[1] = keep[0].clone();
  },
  borrow: (x) =>
    core.borrow({ read: { a: x.slice(':', 0) }, write: { b: x.slice(':', 1) } }, () => {}),
  checked: (x) => core.checked(() => core.fill(x, 1), ['write'])(x),
  acquire: (x, keep) => x.acquire('readwrite').then((guard) => keep.push(guard)),
  acquireAll: (x, keep) => core.acquireAll({ write: { x } }).then(({ x }) => keep.push(x)),
  kernel: (x) => core.add(x.slice(':', 0), 1, x.slice(':', 1)),
  kernelOnGuard(x, keep) {
    keep.lender = keep[0] = x.readwrite();
    core.addAssign(keep[0], 1);
  },
  borrowFromGuard(x, keep) {
    keep.lender = keep[0] = x.readwrite();
    core.borrow({ write: { x: keep[0] } }, () => {});
  },
  manyBorrows(x, keep) {
    // Enough that the book has to index them.
    for (let i = 0; i < 12; i++) keep[i] = x.slice(i % 4).readonly();
  },
  asyncKernel: (x) => core.sumAsync(x),
  array: (x) => core.array(x, { dtype: 'float32' }),
  toNpy: (x) => toNpy(x),
  transfer: (x) => core.transfer(x),
};

function canWrite(guard) {
  try {
    guard.set(0, 0, 1);
    return true;
  } catch {
    return false;
  }
}

/** Ends what an operation was handed, and gives the claims that are then left on `x`. */
export function leftOn(x, keep) {
  if (keep.lender && !canWrite(keep.lender)) {
    // A loan that a full stack stranded ends at the next look.
    core.liveBorrows(x);
    if (!canWrite(keep.lender)) return ['a guard that is still lent'];
  }
  for (const each of keep.flat()) each[Symbol.dispose]();
  try {
    // This comes first, since it must not take a look at the list to free the bytes.
    x.readwrite().release();
  } catch (error) {
    if (error.code !== 'ERR_BUFFER_DETACHED')
      return [error.held?.label ?? error.held?.mode ?? error];
  }
  return core.liveBorrows(x).map(({ label, mode }) => label ?? mode);
}
