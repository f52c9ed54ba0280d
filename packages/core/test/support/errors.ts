import { ArrayBorrowError } from '@arrayborrow/core';

/** The library error that `action` throws. Anything else fails the test. */
export function errorOf(action: () => unknown) {
  try {
    action();
  } catch (error) {
    if (error instanceof ArrayBorrowError) return error;
    throw error;
  }
  throw new Error('Expected an error, but none was thrown.');
}

export const codeOf = (action: () => unknown) => errorOf(action).code;
