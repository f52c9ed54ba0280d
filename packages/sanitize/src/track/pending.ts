import type { Access } from './guards.js';
import { meet, type Span } from './span.js';

/** What the index needs to know of an operation. */
export interface User {
  readonly access: Access;
  readonly spans: readonly Span[];
  /** Its place in the index, while it is there. */
  entry: Entry<this> | undefined;
}

/** A link of the list of all pending operations. */
export interface Entry<T> {
  readonly user: T;
  readonly uses: readonly Use<T>[];
  older: Entry<T> | undefined;
  newer: Entry<T> | undefined;
}

/** One span of one operation. */
export interface Use<T> {
  readonly user: T;
  readonly span: Span;
}

/** A reused buffer is nearly always among the latest reads, and there may be thousands. */
const LATEST = 8;

/**
 * The pending operations, oldest first and by buffer. A `Map` would not do: the tables that it discards
 * keep their entries until a full collection, and with them every chunk that passes through.
 */
export class Pending<T extends User> {
  size = 0;
  #newest: Entry<T> | undefined;
  readonly #buffers = new WeakMap<ArrayBufferLike, Record<Access, Use<T>[]>>();

  has(user: T): boolean {
    return user.entry !== undefined;
  }

  all(): T[] {
    const users: T[] = [];
    for (let entry = this.#newest; entry; entry = entry.older) users.push(entry.user);
    return users.reverse();
  }

  add(user: T): void {
    const uses = user.spans.map((span) => ({ user, span }));
    for (const use of uses) this.#listOf(use).push(use);
    const entry = { user, uses, older: this.#newest, newer: undefined };
    if (this.#newest) this.#newest.newer = entry;
    this.#newest = user.entry = entry;
    this.size++;
  }

  delete(user: T): void {
    const { entry } = user;
    if (!entry) return;
    for (const use of entry.uses) {
      const list = this.#listOf(use);
      if (list[0] === use) list.shift();
      else list.splice(list.indexOf(use), 1);
    }
    const { older, newer } = entry;
    if (older) older.newer = newer;
    if (newer) newer.older = older;
    else this.#newest = older;
    user.entry = entry.older = entry.newer = undefined;
    this.size--;
  }

  /** The operations that have any part of a buffer. */
  on(buffer: ArrayBufferLike): T[] {
    const { read = [], write = [] } = this.#buffers.get(buffer) ?? {};
    return [...new Set([...read, ...write].map(({ user }) => user))];
  }

  /** The uses that share a byte with a span, where they or the new access write. */
  against(span: Span, access: Access): Use<T>[] {
    const lists = this.#buffers.get(span.buffer);
    if (lists === undefined) return [];
    const rivals = access === 'write' ? [...lists.write, ...lists.read] : lists.write;
    return rivals.filter((use) => meet(use.span, span));
  }

  /** The latest operation that reads a byte of a span, if it is a recent one. */
  latestReader(span: Span): T | undefined {
    const reads = this.#buffers.get(span.buffer)?.read;
    return reads?.slice(-LATEST).findLast((use) => meet(use.span, span))?.user;
  }

  #listOf({ user, span }: Use<T>): Use<T>[] {
    let lists = this.#buffers.get(span.buffer);
    if (!lists) {
      lists = { read: [], write: [] };
      this.#buffers.set(span.buffer, lists);
    }
    return lists[user.access];
  }
}
