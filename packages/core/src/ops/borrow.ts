import type { Solver } from '@arrayborrow/contract';
import { LayoutError } from '../base/errors.js';
import { show } from '../base/text.js';
import { claimAll, type Wanted } from '../borrow/claims.js';
import { Guard, releaseWithDerived } from '../borrow/guard.js';
import { READ, WRITE } from '../ledger/protocol.js';
import { isAnyView } from '../memory/exchange.js';
import type { Source } from '../memory/source.js';
import type { ReadGuard, WriteGuard } from '../view/guard-types.js';
import type { NdView } from '../view/nd-view.js';
import { type SourceId, toView } from '../view/view.js';

/** Views, or bare typed arrays and other sources, by name. */
export type Borrowables<T> = { readonly [Name in keyof T]: NdView | Source };

/** What to borrow together. The keys become labels. */
export interface BorrowRequest<Reads = object, Writes = object> {
  /** What to borrow for reading. */
  readonly read?: Reads | undefined;
  /** What to borrow for writing. */
  readonly write?: Writes | undefined;
}

/** A guard for each key of a {@link BorrowRequest}. */
export type Guards<Reads, Writes> = {
  readonly [Name in keyof Reads]: Reads[Name] extends NdView<infer D, infer R>
    ? ReadGuard<D, R>
    : ReadGuard<SourceId<Reads[Name]>, 1>;
} & {
  readonly [Name in keyof Writes]: Writes[Name] extends NdView<infer D, infer R>
    ? WriteGuard<D, R>
    : WriteGuard<SourceId<Writes[Name]>, 1>;
};

/** The signature of {@link borrow}. */
export type BorrowFunction = <
  Result,
  Reads extends Borrowables<Reads> = Record<never, never>,
  Writes extends Borrowables<Writes> = Record<never, never>,
>(
  request: BorrowRequest<Reads, Writes>,
  use: (guards: Guards<Reads, Writes>) => Result,
) => Result extends PromiseLike<infer Value> ? Promise<Value> : Result;

function isDictionary(value: unknown): value is object {
  return typeof value === 'object' && !!value && !(Symbol.iterator in value) && !isAnyView(value);
}

/** Checks a {@link BorrowRequest} and lists its members, reads first. */
export function parseRequest(solver: Solver, request: unknown): Wanted[] {
  const { read = {}, write = {}, ...others } = Object(request) as BorrowRequest;
  if (![request, read, write].every(isDictionary) || Object.keys(others).length > 0) {
    throw new LayoutError('Name what to borrow as { read: { x, y }, write: { out } }.');
  }
  const wanted: Wanted[] = [];
  for (const [label, value] of Object.entries(read)) {
    wanted.push({ view: toView(solver, value), mode: READ, label });
  }
  for (const [label, value] of Object.entries(write)) {
    if (Object.hasOwn(read, label)) {
      throw new LayoutError(
        `The key ${show(label)} is in both read and write. Rename or drop one.`,
      );
    }
    wanted.push({ view: toView(solver, value), mode: WRITE, label });
  }
  return wanted;
}

/** Hands guards to `use` by label, and releases them once it, or the promise it returns, is done. */
export function runScope(guards: readonly Guard[], use: (guards: object) => unknown): unknown {
  let waiting = false;
  try {
    const result = use(Object.fromEntries(guards.map((guard) => [guard.label, guard])));
    if (typeof (result as PromiseLike<unknown> | undefined)?.then !== 'function') return result;
    const settled = Promise.resolve(result).finally(() => releaseWithDerived(guards));
    waiting = true;
    return settled;
  } finally {
    if (!waiting) releaseWithDerived(guards);
  }
}

/**
 * Takes several borrows, all or none, for the length of a call. They end when it returns or throws, or
 * when the promise it returns settles, and so do the guards that `narrow`, `split` and `downgrade`
 * made of them.
 *
 * @throws {@link BorrowConflictError} if any of them conflicts with a live borrow or with another.
 * @example
 * ```ts
 * borrow({ read: { x }, write: { out } }, ({ x, out }) => out.set(0, x.get(0)));
 * ```
 */
export function bindBorrow(solver: Solver): BorrowFunction {
  return ((request: unknown, use: (guards: object) => unknown) => {
    if (typeof use !== 'function') {
      throw new LayoutError(`borrow takes a function to run, not ${show(use)}.`);
    }
    const wanted = parseRequest(solver, request);
    const guards = claimAll(wanted).map((granted, i) => new Guard(wanted[i].view, granted));
    return runScope(guards, use);
  }) as BorrowFunction;
}
