import type { Solver } from '@arrayborrow/contract';
import { flag, type OptionKeys, readOptions } from '../base/arguments.js';
import { LayoutError } from '../base/errors.js';
import { show } from '../base/text.js';
import { endAfter, isThenable } from '../borrow/clean-up.js';
import {
  type Chain,
  membersOf,
  outlast,
  releaseAll,
  releaseChain,
  takeChain,
} from '../borrow/group.js';
import type { VerifyOptions } from '../borrow/options.js';
import { endStranded, stranded } from '../borrow/stranded.js';
import { type BareViews, bareViewsFor } from '../view/bare-views.js';
import type { ReadGuard, WriteGuard } from '../view/guard-types.js';
import { emptyByName } from './by-name.js';
import { type Borrowables, type BorrowRequest, type Guards, readRequest } from './request.js';

/** The signature of {@link borrow}. */
export type BorrowFunction = <
  Result,
  Reads extends Borrowables<Reads, ReadGuard | WriteGuard> = Record<never, never>,
  Writes extends Borrowables<Writes> = Record<never, never>,
>(
  request: BorrowRequest<Reads, Writes>,
  use: (guards: Guards<Reads, Writes>) => Result,
  options?: VerifyOptions,
) => Result extends PromiseLike<infer Value> ? Promise<Value> : Result;

const KEYS: OptionKeys<VerifyOptions> = ['verify'];

const AFTER_GENERATOR =
  'borrow() released it when its function returned a generator, whose body runs only later. Borrow inside the generator with `using`, or run the generator to its end inside borrow().';

function isGenerator(value: unknown): boolean {
  const tag =
    typeof value === 'object' &&
    (value as { [Symbol.toStringTag]?: string } | null)?.[Symbol.toStringTag];
  return tag === 'Generator' || tag === 'AsyncGenerator';
}

function releaseAfter(result: PromiseLike<unknown>, first: Chain): Promise<unknown> {
  const guards = membersOf(first);
  const settled = endAfter(result, () => releaseAll(guards));
  // Last, since it cuts the chain, which the caller releases if anything here throws.
  outlast(guards);
  return settled;
}

type Use = (guards: object) => unknown;

function borrowFor(views: BareViews, given: unknown, use: Use, options?: VerifyOptions): unknown {
  if (typeof use !== 'function') {
    throw new LayoutError(`borrow takes a function to run, not ${show(use)}.`);
  }
  const verify =
    options !== undefined && flag(readOptions('borrow', options, KEYS).verify, 'verify');
  const guards = emptyByName();
  const first = readRequest(views, given, guards);
  try {
    takeChain(first, verify);
    const result = use(guards);
    if (isThenable(result)) return releaseAfter(result, first);
    if (isGenerator(result))
      for (const guard of membersOf(first)) guard.more().whyReleased = AFTER_GENERATOR;
    releaseChain(first);
    return result;
  } catch (error) {
    // A copy, so that only this block pays for a closure.
    const left = first;
    stranded[stranded.length] = () => releaseChain(left);
    endStranded();
    throw error;
  }
}

/**
 * Takes several borrows, all or none, for the length of a call. They end when it returns or throws, or
 * when the promise it returns settles, and so do the guards that `narrow`, `split` and `downgrade`
 * made of them. A guard in the request is lent for the call, and `undefined` gives `undefined`.
 *
 * @throws {@link BorrowConflictError} if any of them conflicts with a live borrow or with another.
 * @throws {@link BypassError} with `{ verify: true }`, if the bytes of a read changed during the call.
 * @example
 * ```ts
 * borrow({ read: { x }, write: { out } }, ({ x, out }) => out.set(0, x.get(0)));
 * ```
 */
export function bindBorrow(solver: Solver): BorrowFunction {
  const views = bareViewsFor(solver);
  return ((given: unknown, use: Use, options?: VerifyOptions) =>
    borrowFor(views, given, use, options)) as BorrowFunction;
}
