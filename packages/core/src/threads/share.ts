import type { Solver } from '@arrayborrow/contract';
import { integer, type OptionKeys, readOptions } from '../base/arguments.js';
import { LayoutError, LimitError } from '../base/errors.js';
import type { DTypeId } from '../dtype/index.js';
import type { Allocation, Book, SharedBook } from '../ledger/protocol.js';
import type { Source } from '../memory/source.js';
import type { NdView } from '../view/nd-view.js';
import { createView, type SourceId, toView } from '../view/view.js';
import { capacityOf, createLedgerBuffer, DEFAULT_CAPACITY, idOf, MAX_CAPACITY } from './format.js';
import {
  createHandle,
  isShared,
  readHandle,
  type SharedHandle,
  type ShareOptions,
} from './handle.js';
import { realmThreads, reclaimIn, remember } from './realm.js';
import { SharedMemoryBook } from './shared-book.js';

/** The signatures of {@link share}. */
export interface ShareFunction {
  /** Shares a view. */
  <D extends DTypeId, R extends number>(
    view: NdView<D, R>,
    options?: ShareOptions,
  ): SharedHandle<D, R>;
  /** Shares the whole of a typed array or other source. */
  <From extends Source>(source: From, options?: ShareOptions): SharedHandle<SourceId<From>, 1>;
}

/** The signature of {@link attach}. */
export type AttachFunction = <D extends DTypeId = DTypeId, R extends number = number>(
  handle: SharedHandle<D, R>,
) => NdView<D, R>;

const SHARE_KEYS: OptionKeys<ShareOptions> = ['capacity'];

function isSharedBook(book: Book): book is SharedBook {
  return 'adopt' in book;
}

/** This realm's one book for a ledger, however many buffer objects for it have arrived. */
function bookFor(ledger: SharedArrayBuffer, solver: Solver): SharedBook {
  const threads = realmThreads();
  const id = idOf(ledger);
  let book = threads.books.get(id)?.deref();
  if (!book) {
    book = new SharedMemoryBook(ledger, threads.self, solver);
    remember(id, book);
    // A handle can arrive after the thread that borrowed through it has stopped.
    reclaimIn(book, (thread) => threads.hasStopped(thread));
  }
  return book;
}

/**
 * The book of a new ledger. The realm has no need to find it until a handle has been posted, and a
 * `WeakRef` made before then would keep it until the running task ends, however many a loop made.
 */
function newBook(capacity: number, solver: Solver): SharedBook {
  const ledger = createLedgerBuffer(capacity);
  const book = new SharedMemoryBook(ledger, realmThreads().self, solver);
  book.beforeExposure = () => remember(idOf(ledger), book);
  return book;
}

function moveTo(book: SharedBook, allocation: Allocation): SharedBook {
  book.adopt(allocation.book);
  allocation.book = book;
  return book;
}

export function share(
  solver: Solver,
  view: NdView,
  options: ShareOptions | undefined,
): SharedHandle {
  const { capacity } = readOptions('share', options, SHARE_KEYS);
  if (capacity !== undefined && integer(capacity, 'The capacity', 1) > MAX_CAPACITY) {
    throw new LimitError(`A shared ledger's capacity is at most ${MAX_CAPACITY}, not ${capacity}.`);
  }
  const { source, allocation } = view.layout.memory;
  if (!isShared(source)) {
    throw new LayoutError(
      `Cannot share ${view}: it is not in shared memory. Use a SharedArrayBuffer, a shared WebAssembly.Memory or zeros(shape, { shared: true }), or move the buffer with transfer().`,
    );
  }
  const { book } = allocation;
  if (!isSharedBook(book)) {
    return createHandle(view, moveTo(newBook(capacity ?? DEFAULT_CAPACITY, solver), allocation));
  }
  if (capacity !== undefined && capacity > capacityOf(book.buffer)) {
    throw new LimitError(
      `Cannot share ${view} with capacity ${capacity}: its ledger exists, with capacity ${capacityOf(book.buffer)}. Give the capacity to the first share().`,
    );
  }
  return createHandle(view, book);
}

export function attach(solver: Solver, handle: unknown): NdView {
  const { source, ledger, writeable, dtype, byteOffset, shape, byteStrides } = readHandle(handle);
  const view = createView(solver, source, { dtype, byteOffset, shape, byteStrides });
  const { allocation } = view.layout.memory;
  if (!isSharedBook(allocation.book)) {
    moveTo(bookFor(ledger, solver), allocation);
  } else if (idOf(allocation.book.buffer) !== idOf(ledger)) {
    throw new LayoutError(
      `Cannot attach ${view}: its buffer is already on another shared ledger in this thread. Call share() in one thread, and give the others handles in place of the bare buffer.`,
    );
  }
  return writeable ? view : view.asReadonly();
}

/**
 * Moves the ledger of a view's allocation into shared memory, live borrows included, and returns a
 * handle to post to other threads. Every later call on that allocation uses the same ledger.
 *
 * @throws {@link LayoutError} if the view is not of shared memory.
 * @throws {@link LimitError} if the capacity is out of range or too small for the live borrows, or if
 * the allocation is shared already with a smaller one.
 * @example
 * ```ts
 * worker.postMessage(share(zeros([480, 640], { shared: true })));
 * ```
 */
export function bindShare(solver: Solver): ShareFunction {
  return ((view: unknown, options?: ShareOptions) =>
    share(solver, toView(solver, view), options)) as ShareFunction;
}

/**
 * Gives back the view that a handle was made of, on the same ledger, in any thread.
 *
 * @throws {@link FormatError} if it is not a handle, or is of a version that this release cannot read.
 * @throws {@link LayoutError} if its buffer is on another shared ledger in this thread.
 * @throws {@link BorrowConflictError} if a borrow that this thread took on the bare buffer conflicts
 * with one in the ledger.
 * @example
 * ```ts
 * parentPort.on('message', (handle) => {
 *   using tile = attach(handle).readwrite();
 * });
 * ```
 */
export function bindAttach(solver: Solver): AttachFunction {
  return ((handle: unknown) => attach(solver, handle)) as AttachFunction;
}
