/** Only the stubs of the CommonJS build import this. */
import { BackendUnavailableError } from './errors.js';
import { requireStack } from './stack.js';

/** Reads a part of the package. A later call may succeed where this one failed. */
export function readPart<Part>(read: () => Part): Part {
  // V8 aborts if it must compile one of the loader's regular expressions on a nearly full stack.
  requireStack();
  try {
    return read();
  } catch (cause) {
    // An error of the file system has a code, and a full stack has none.
    if (typeof (cause as { code?: unknown }).code !== 'string') throw cause;
    throw new BackendUnavailableError(
      `@arrayborrow/core reads this function from disk at its first call, and could not: ${(cause as Error).message}\nIf the file system is mocked or restricted, call the function once before that.`,
      { cause },
    );
  }
}
