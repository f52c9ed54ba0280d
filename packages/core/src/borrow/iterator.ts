import { DISPOSE } from '../base/host.js';
import { Cursor } from '../layout/cursor.js';
import { cleanUpAfterError } from './clean-up.js';
import type { GuardBase } from './guard-base.js';

/** An iterator over elements in row-major order. Disposing it ends it early. */
export interface Values<T> extends IteratorObject<T, undefined>, Disposable {
  /** Ends the iteration early. */
  return(): IteratorReturnResult<undefined>;
  /** Returns itself. */
  [Symbol.iterator](): Values<T>;
}

/** What the built-in iterators inherit: `Symbol.iterator`, and helpers such as `map` if they exist. */
const ITERATOR = /* @__PURE__ */ Object.getPrototypeOf(
  /* @__PURE__ */ Object.getPrototypeOf(/* @__PURE__ */ [].values()),
);

/**
 * Iterates over a guard's elements, and if it `owns` the guard, releases it at the end. Not a
 * generator, because one that has not started ignores `return` and would keep its borrow.
 */
export function iterate<T>(guard: GuardBase, owns: boolean): Values<T> {
  const cursor = new Cursor(guard.view.layout);
  let open = true;
  const close = (): IteratorReturnResult<undefined> => {
    open = false;
    if (owns) guard.release();
    return { value: undefined, done: true };
  };
  const next = (): IteratorResult<unknown> => {
    if (!open) return close();
    try {
      if (cursor.left > 0) return { value: guard.read(cursor.next()), done: false };
      guard.checkUsable();
      return close();
    } catch (error) {
      // A loop does not call `return` when it was `next` that threw.
      if (owns) cleanUpAfterError(close);
      throw error;
    }
  };
  return Object.assign(Object.create(ITERATOR), { next, return: close, [DISPOSE]: close });
}
