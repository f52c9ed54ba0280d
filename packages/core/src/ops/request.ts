// biome-ignore-all lint/suspicious/noPrototypeBuiltins: inside for-in, engines optimise only that form
/** The `{ read, write }` that `borrow` and `acquireAll` take. */
import { LayoutError } from '../base/errors.js';
import { show } from '../base/text.js';
import type { Wanted } from '../borrow/claims.js';
import { type Chain, member } from '../borrow/group.js';
import type { Guard } from '../borrow/guard.js';
import type { DTypeId } from '../dtype/index.js';
import { READ, WRITE } from '../ledger/protocol.js';
import { isAnyGuard, isAnyView } from '../memory/exchange.js';
import type { Source } from '../memory/source.js';
import type { BareViews } from '../view/bare-views.js';
import type { ReadGuard, WriteGuard } from '../view/guard-types.js';
import { NdView } from '../view/nd-view.js';
import type { SourceId } from '../view/view.js';
import { type ByName, put } from './by-name.js';

/** Views, guards, or bare typed arrays and other sources, by name. */
export type Borrowables<T, Lender = WriteGuard> = {
  readonly [Name in keyof T]: NdView | Source | Lender | undefined;
};

/** What to borrow together. The keys become labels. */
export interface BorrowRequest<Reads = object, Writes = object> {
  /** What to borrow for reading. */
  readonly read?: Reads | undefined;
  /** What to borrow for writing. */
  readonly write?: Writes | undefined;
}

/** The guard of a mode, dtype and rank. */
type GuardOf<Writes, D extends DTypeId, R extends number> = Writes extends true
  ? WriteGuard<D, R>
  : ReadGuard<D, R>;

/** The dtype and rank of something that can be borrowed, or of each member of a union. */
type FormOf<T> = T extends NdView<infer D, infer R> | { readonly view: NdView<infer D, infer R> }
  ? [D, R]
  : [SourceId<T>, 1];

/** The guard for something that can be borrowed. */
type GuardFor<Writes, T> = [T] extends [never]
  ? never
  : [T] extends [NdView<infer D, infer R>]
    ? GuardOf<Writes, D, R>
    : GuardOf<Writes, FormOf<T>[0], FormOf<T>[1]>;

/** A guard for each key of a {@link BorrowRequest}, or `undefined` where that was given. */
export type Guards<Reads, Writes> = {
  readonly [Name in keyof Reads]: undefined extends Reads[Name]
    ? GuardFor<false, NonNullable<Reads[Name]>> | undefined
    : GuardFor<false, Reads[Name]>;
} & {
  readonly [Name in keyof Writes]: undefined extends Writes[Name]
    ? GuardFor<true, NonNullable<Writes[Name]>> | undefined
    : GuardFor<true, Writes[Name]>;
};

const { hasOwnProperty: isOwn } = Object.prototype;

type Dictionary = Record<string, unknown>;

/** A view passes this test too. Asking that costs a tenth of a call, so it waits until there is doubt. */
function isDictionary(value: unknown): value is Dictionary {
  if (typeof value !== 'object' || value === null) return false;
  return (value as Iterable<unknown>)[Symbol.iterator] === undefined;
}

function malformed(): LayoutError {
  return new LayoutError('Name what to borrow as { read: { x, y }, write: { out } }.');
}

/** The member for an entry that is not a typed array that was seen before. */
function otherMember(
  views: BareViews,
  entries: Dictionary,
  value: unknown,
  mode: Wanted['mode'],
  label: string,
): Guard | undefined {
  if (value instanceof NdView) return member(value, mode, label);
  if (isAnyView(entries)) throw malformed();
  if (value === undefined) return undefined;
  const lender = isAnyGuard(value) ? value : undefined;
  return member(views.of(lender ? lender.view : value), mode, label, lender);
}

function twice(label: string): LayoutError {
  return new LayoutError(`The key ${show(label)} is in both read and write. Rename or drop one.`);
}

/**
 * Checks a {@link BorrowRequest}, and chains a member for each of its borrows, reads first. It also puts
 * them in `guards` by name.
 *
 * It is one function so that V8 finds it too long to inline, and inlines all that it calls instead.
 */
export function readRequest(views: BareViews, request: unknown, guards: ByName): Chain {
  if (typeof request !== 'object' || request === null) throw malformed();
  for (const key in request) {
    if (key !== 'read' && key !== 'write' && isOwn.call(request, key)) throw malformed();
  }
  const { read, write } = request as Dictionary;
  if (read === undefined && write === undefined && (!isDictionary(request) || isAnyView(request)))
    throw malformed();
  if (read !== undefined && !isDictionary(read)) throw malformed();
  if (write !== undefined && !isDictionary(write)) throw malformed();
  let first: Chain;
  let last: Chain;
  for (let half = 0; half < 2; half++) {
    const mode = half === 0 ? READ : WRITE;
    const entries = mode === READ ? read : write;
    if (entries === undefined) continue;
    let isEmpty = true;
    for (const label in entries) {
      if (!isOwn.call(entries, label)) continue;
      if (mode === WRITE && read !== undefined && isOwn.call(read, label)) throw twice(label);
      const value = entries[label];
      const view = views.known(value);
      const guard =
        view !== undefined
          ? member(view, mode, label)
          : otherMember(views, entries, value, mode, label);
      put(guards, label, guard);
      isEmpty = false;
      if (guard === undefined) continue;
      if (last === undefined) first = guard;
      else last.following = guard;
      last = guard;
    }
    if (isEmpty && isAnyView(entries)) throw malformed();
  }
  return first;
}
