import { ArrayBorrowError } from '../base/errors.js';
import { warn } from '../base/host.js';

/** Ends borrows while an error is on its way out. A second error must not replace it, so it is a warning. */
export function cleanUpAfterError(cleanUp: () => unknown): void {
  try {
    cleanUp();
  } catch (error) {
    // Any other error is a full stack, which the first one reports as well.
    if (error instanceof ArrayBorrowError)
      warn('ARRAYBORROW_BYPASS', `While another error was being thrown: ${error}`);
  }
}

/** Gives a promise that settles as `result` does, once `end` has run. */
export function endAfter(result: PromiseLike<unknown>, end: () => void): Promise<unknown> {
  return Promise.resolve(result).then(
    (value) => {
      end();
      return value;
    },
    (error) => {
      cleanUpAfterError(end);
      throw error;
    },
  );
}

export function isThenable(value: unknown): value is PromiseLike<unknown> {
  return typeof (value as PromiseLike<unknown> | undefined)?.then === 'function';
}
