/** What this realm knows about threads: its own number, its shared books, and who has stopped. */
import { randomWords } from '../base/host.js';
import { createFinalizers, Weak } from '../base/host-weak.js';
import type { OwnClaim } from '../borrow/claims.js';
import { noteRelease } from '../borrow/observe.js';
import { isBorrow } from '../ledger/info.js';
import { ledger } from '../ledger/ledger.js';
import type { Claim, SharedBook, Threads } from '../ledger/protocol.js';
import { threadName } from './records.js';
import { trackThreadEnds } from './thread-ends.js';
import { nodeThreads, WorkerExits } from './worker-exits.js';

const MAIN = 1;
/** Random numbers start here, clear of those that Node counts out. */
const FIRST_RANDOM = 0x40000000;

/** Node numbers its threads. A browser does not, so there a worker draws a number. */
function numberOfThisThread(): number {
  const node = nodeThreads();
  if (node?.threadId) return node.threadId + 1;
  if (node ? node.isMainThread : 'document' in globalThis) return MAIN;
  return FIRST_RANDOM | (randomWords(1)[0] >>> 2);
}

function createThreads(): Threads {
  const self = numberOfThisThread();
  const exits = new WorkerExits(self, () => reclaimEverywhere(threads.hasStopped));
  const threads: Threads = {
    self,
    books: new Map(),
    hasStopped: (thread) => exits.has(thread),
    started: (thread) => exits.started(thread),
    stopped: (thread) => exits.stopped(thread),
  };
  return threads;
}

export function realmThreads(): Threads {
  trackThreadEnds();
  ledger.threads ??= createThreads();
  return ledger.threads;
}

let collected: FinalizationRegistry<string> | undefined;

/** A book lives as long as its ledger's buffer object, so that a handle alone keeps it in reach. */
const keepers = /* @__PURE__ */ new WeakMap<SharedArrayBuffer, SharedBook>();

export function remember(id: string, book: SharedBook): void {
  const { books } = realmThreads();
  books.set(id, new Weak(book));
  keepers.set(book.buffer, book);
  collected ??= createFinalizers((gone) => {
    if (!books.get(gone)?.deref()) books.delete(gone);
  });
  collected?.register(book, id);
}

/** Whether a thread has a borrow in any shared ledger that this one knows. */
export function hasBorrows(thread: number): boolean {
  const name = threadName(thread);
  const isItsBorrow = (claim: Claim): boolean => claim.thread === name && isBorrow(claim);
  return [...realmThreads().books.values()].some((book) => book.deref()?.list().some(isItsBorrow));
}

/** Returns how many borrows were freed. */
export function reclaimIn(book: SharedBook, stopped: (thread: number) => boolean): number {
  const borrows = book.reclaim(stopped).filter(isBorrow);
  // They have ended already. This tells those who trace, as their own thread no longer can.
  for (const claim of borrows) noteRelease(claim as OwnClaim, book);
  return borrows.length;
}

export function reclaimEverywhere(stopped: (thread: number) => boolean): number {
  let count = 0;
  for (const reference of [...realmThreads().books.values()]) {
    const book = reference.deref();
    if (book) count += reclaimIn(book, stopped);
  }
  return count;
}
