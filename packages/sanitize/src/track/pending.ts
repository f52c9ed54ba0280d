import type { Access } from './guards.js';
import { meet, type Span } from './span.js';

/** What the index needs to know of an operation. */
export interface User {
  readonly access: Access;
  readonly spans: readonly Span[];
}

/** One span of one operation. */
export interface Use<T> {
  readonly user: T;
  readonly span: Span;
}

/** A reused buffer is nearly always among the latest reads, and there may be thousands. */
const LATEST = 8;

/** The pending operations, oldest first and by buffer. */
export class Pending<T extends User> {
  readonly #uses = new Map<T, Use<T>[]>();
  readonly #buffers = new Map<ArrayBufferLike, Record<Access, Use<T>[]>>();

  get size(): number {
    return this.#uses.size;
  }

  has(user: T): boolean {
    return this.#uses.has(user);
  }

  all(): T[] {
    return [...this.#uses.keys()];
  }

  add(user: T): void {
    const uses = user.spans.map((span) => ({ user, span }));
    this.#uses.set(user, uses);
    for (const use of uses) {
      const lists = this.#buffers.get(use.span.buffer) ?? { read: [], write: [] };
      this.#buffers.set(use.span.buffer, lists);
      lists[user.access].push(use);
    }
  }

  delete(user: T): void {
    for (const use of this.#uses.get(user) ?? []) {
      const lists = this.#buffers.get(use.span.buffer) as Record<Access, Use<T>[]>;
      const list = lists[user.access];
      if (lists.read.length + lists.write.length === 1) this.#buffers.delete(use.span.buffer);
      else list.splice(list.indexOf(use), 1);
    }
    this.#uses.delete(user);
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
}
