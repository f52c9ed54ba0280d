import type { Solver } from '@arrayborrow/contract';
import { DISPOSE } from '../base/host.js';
import type { Wanted } from '../borrow/claims.js';
import { releaseWithDerived } from '../borrow/guard.js';
import { signalIn } from '../borrow/signal.js';
import { type WaitOptions, waitFor } from '../borrow/wait.js';
import { conflictError } from '../ledger/conflict.js';
import { LocalBook } from '../ledger/local-book.js';
import type { Book } from '../ledger/protocol.js';
import { type Borrowables, type BorrowRequest, type Guards, parseRequest } from './borrow.js';

/** The signature of {@link acquireAll}. */
export type AcquireAllFunction = <
  Reads extends Borrowables<Reads> = Record<never, never>,
  Writes extends Borrowables<Writes> = Record<never, never>,
>(
  request: BorrowRequest<Reads, Writes>,
  options?: WaitOptions,
) => Promise<Guards<Reads, Writes> & Disposable>;

/** Throws if two members conflict, by trying the group on empty books. */
function checkCompatible(wanted: readonly Wanted[]): void {
  const trials = new Map<Book, Book>();
  for (const { view, mode, label } of wanted) {
    const { layout, solver } = view;
    const { book } = layout.memory.allocation;
    const trial = trials.get(book) ?? new LocalBook();
    trials.set(book, trial);
    if (trial.acquire(layout, mode, label, solver)) continue;
    throw conflictError(
      { footprint: layout, mode, label, place: undefined },
      trial.refusal(),
      'Both are in one request, so waiting cannot help. Ask for views that share no byte.',
    );
  }
}

/**
 * Waits until several borrows can all be granted, and holds none of them until then. Calls cannot
 * deadlock with each other, whatever order they name their views in. Disposing of the result releases
 * every guard in it.
 *
 * It rejects as `acquire` does, and with {@link BorrowConflictError} if the views conflict with each
 * other.
 *
 * @example
 * ```ts
 * using held = await acquireAll({ read: { x }, write: { out } }, { signal });
 * held.out.set(0, held.x.get(0));
 * ```
 */
export function bindAcquireAll(solver: Solver): AcquireAllFunction {
  return (async (request: unknown, options?: WaitOptions) => {
    const wanted = parseRequest(solver, request);
    const signal = signalIn('acquireAll', options, []);
    // Checked at each try, since `attach` can show two buffers to be one while the group waits.
    const guards = await waitFor(wanted, signal, () => checkCompatible(wanted));
    const byLabel = Object.fromEntries(guards.map((guard) => [guard.label, guard]));
    return Object.defineProperty(byLabel, DISPOSE, { value: () => releaseWithDerived(guards) });
  }) as AcquireAllFunction;
}
