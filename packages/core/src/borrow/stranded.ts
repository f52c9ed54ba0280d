/**
 * Ends the claims that a full stack kept their owners from ending.
 *
 * Where the stack has run out, a `catch` block cannot count on any call, not even to release. But it can
 * store into an array. So it does `stranded[stranded.length] = ...`, and only then calls
 * {@link endStranded}. Whatever would be refused by such a claim, or would list it, calls that too.
 */
import { requireStack } from '../base/stack.js';
import type { Layout } from '../layout/layout.js';
import type { Claim } from '../ledger/protocol.js';
import { cleanUpAfterError } from './clean-up.js';
import { noteRelease } from './observe.js';

/** Claims, and functions that end claims. Any of them may have ended already. */
export const stranded: (Claim<Layout> | (() => void) | undefined)[] = [];

function end(item: (typeof stranded)[number]): void {
  if (typeof item === 'function') item();
  else if (item) {
    const { book } = item.footprint.memory.allocation;
    if (book.holds(item)) noteRelease(item, book);
  }
}

function endAll(): void {
  for (const item of stranded.splice(0)) cleanUpAfterError(() => end(item));
}

/** Ends them now if the stack has room, and says whether it did. Otherwise it ends them soon. */
export function endStranded(): boolean {
  if (stranded.length === 0) return false;
  try {
    requireStack();
  } catch {
    Promise.resolve().then(endAll);
    return false;
  }
  endAll();
  return true;
}
