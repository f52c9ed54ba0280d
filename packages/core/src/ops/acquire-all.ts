import type { Solver } from '@arrayborrow/contract';
import { flag } from '../base/arguments.js';
import { DISPOSE } from '../base/host.js';
import type { Wanted } from '../borrow/claims.js';
import { cleanUpAfterError } from '../borrow/clean-up.js';
import { membersOf, releaseAll, takeAll, wantOf } from '../borrow/group.js';
import type { VerifyOptions } from '../borrow/options.js';
import { signalIn } from '../borrow/signal.js';
import { type WaitOptions, waitFor } from '../borrow/wait.js';
import { conflictError } from '../ledger/conflict.js';
import { LocalBook } from '../ledger/local-book.js';
import type { Book } from '../ledger/protocol.js';
import { bareViewsFor } from '../view/bare-views.js';
import type { ReadGuard, WriteGuard } from '../view/guard-types.js';
import { emptyByName, put } from './by-name.js';
import { type Borrowables, type BorrowRequest, type Guards, readRequest } from './request.js';

/** The signature of {@link acquireAll}. */
export type AcquireAllFunction = <
  Reads extends Borrowables<Reads, ReadGuard | WriteGuard> = Record<never, never>,
  Writes extends Borrowables<Writes> = Record<never, never>,
>(
  request: BorrowRequest<Reads, Writes>,
  options?: WaitOptions & VerifyOptions,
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
 * every guard in it. A guard in the request is lent from the call on, and `undefined` gives `undefined`.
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
  const views = bareViewsFor(solver);
  return (async (given: unknown, options?: WaitOptions & VerifyOptions) => {
    const named = emptyByName();
    const members = membersOf(readRequest(views, given, named)).map(wantOf);
    const signal = signalIn('acquireAll', options, ['verify']);
    const verify = flag(options?.verify, 'verify');
    const lent = members.filter(({ lender }) => lender !== undefined);
    const awaited = members.filter(({ lender }) => lender === undefined);
    let guards = takeAll(lent, verify);
    try {
      // Checked at each try, since `attach` can show two buffers to be one while the group waits.
      guards = guards.concat(
        await waitFor(awaited, signal, verify, () => checkCompatible(members)),
      );
      for (const [i, { label }] of [...lent, ...awaited].entries())
        put(named, label as string, guards[i]);
      return Object.defineProperty(named, DISPOSE, { value: () => releaseAll(guards) });
    } catch (error) {
      cleanUpAfterError(() => releaseAll(guards));
      throw error;
    }
  }) as AcquireAllFunction;
}
