// biome-ignore-all lint/suspicious/noPrototypeBuiltins: inside for-in, engines optimise only that form
/** The `{ read, write }` that `borrow` and `acquireAll` take. */
import { LayoutError } from '../base/errors.js';
import { show } from '../base/text.js';
import type { Wanted } from '../borrow/claims.js';
import type { Guard } from '../borrow/guard.js';
import type { DTypeId } from '../dtype/index.js';
import { READ, WRITE } from '../ledger/protocol.js';
import { isAnyGuard, isAnyView } from '../memory/exchange.js';
import type { Source } from '../memory/source.js';
import type { BareViews } from '../view/bare-views.js';
import type { ReadGuard, WriteGuard } from '../view/guard-types.js';
import { NdView } from '../view/nd-view.js';
import type { SourceId } from '../view/view.js';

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

function isDictionary(value: unknown): value is Record<string, unknown> {
  if (typeof value !== 'object' || value === null) return false;
  return (value as Iterable<unknown>)[Symbol.iterator] === undefined && !isAnyView(value);
}

function keyCount(dictionary: object | undefined): number {
  let count = 0;
  for (const _ in dictionary) count++;
  return count;
}

function malformed(): LayoutError {
  return new LayoutError('Name what to borrow as { read: { x, y }, write: { out } }.');
}

/** A checked {@link BorrowRequest}. */
export class Request {
  /** Reads come first. */
  readonly members: Wanted[];
  private count = 0;
  /** The keys whose value is `undefined`. */
  private absent: string[] | undefined = undefined;

  constructor(views: BareViews, request: unknown) {
    if (typeof request !== 'object' || request === null) throw malformed();
    for (const key in request) {
      if (key !== 'read' && key !== 'write' && isOwn.call(request, key)) throw malformed();
    }
    const { read, write } = request as Record<string, unknown>;
    if (read === undefined && write === undefined && !isDictionary(request)) throw malformed();
    if (read !== undefined && !isDictionary(read)) throw malformed();
    if (write !== undefined && !isDictionary(write)) throw malformed();
    // An array that grew by `push` would take more memory than all the rest of the call.
    this.members = new Array(keyCount(read) + keyCount(write));
    for (const label in read) {
      if (isOwn.call(read, label)) this.add(views, label, READ, read[label]);
    }
    for (const label in write) {
      if (!isOwn.call(write, label)) continue;
      if (read !== undefined && isOwn.call(read, label)) {
        throw new LayoutError(
          `The key ${show(label)} is in both read and write. Rename or drop one.`,
        );
      }
      this.add(views, label, WRITE, write[label]);
    }
    if (this.count < this.members.length) this.members.length = this.count;
  }

  /** The object that the caller gets, given a guard for each member. */
  name(guards: readonly Guard[]): object {
    const named: Record<string, Guard | undefined> = {};
    for (let i = 0; i < guards.length; i++) put(named, this.members[i].label as string, guards[i]);
    if (this.absent !== undefined) for (const label of this.absent) put(named, label, undefined);
    return named;
  }

  private add(views: BareViews, label: string, mode: Wanted['mode'], value: unknown): void {
    const view = views.known(value) ?? (value instanceof NdView ? value : undefined);
    if (view !== undefined) {
      this.members[this.count++] = { view, mode, label, lender: undefined };
    } else if (value === undefined) {
      this.absent ??= [];
      this.absent.push(label);
    } else {
      const lender = isAnyGuard(value) ? value : undefined;
      const held = views.of(lender ? lender.view : value);
      this.members[this.count++] = { view: held, mode, label, lender };
    }
  }
}

function put(named: Record<string, unknown>, label: string, value: unknown): void {
  // An assignment would change the object's prototype.
  if (label === '__proto__') Object.defineProperty(named, label, { value, enumerable: true });
  else named[label] = value;
}
