import type { Region } from '@arrayborrow/contract';
import { DISPOSE } from '../host.js';
import { Cursor } from '../view/cursor.js';
import type { Guard } from './guard.js';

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

/** Not a generator, because one that has not started ignores `return` and would keep its borrow. */
export function iterate<T>(
  region: Region,
  read: (at: number) => unknown,
  finish?: () => void,
): Values<T> {
  const cursor = new Cursor(region);
  const close = (): IteratorReturnResult<undefined> => {
    cursor.left = 0;
    finish?.();
    return { value: undefined, done: true };
  };
  const next = (): IteratorResult<unknown> => {
    if (cursor.left === 0) return close();
    try {
      return { value: read(cursor.next()), done: false };
    } catch (error) {
      // A loop does not call `return` when it was `next` that threw.
      if (finish) close();
      // Otherwise the iterator stays open, so that it fails again rather than seem complete.
      else cursor.left ||= 1;
      throw error;
    }
  };
  return Object.assign(Object.create(ITERATOR), { next, return: close, [DISPOSE]: close });
}

/** Iterates over a guard, and releases it at the end. */
export function borrowedValues<T>(guard: Guard): Values<T> {
  return iterate(
    guard.view.layout,
    (at) => guard.read(at),
    () => guard.release(),
  );
}
