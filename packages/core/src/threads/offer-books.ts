/** Finding the book through which this thread makes and takes offers on a view's ledger. */
import { randomWords } from '../base/host.js';
import type { Book, SharedBook } from '../ledger/protocol.js';
import type { NdView } from '../view/nd-view.js';
import { Offers } from './offers.js';
import { realmThreads, remember } from './realm.js';
import { SharedMemoryBook } from './shared-book.js';

const sideBooks = /* @__PURE__ */ new WeakMap<Book, SharedMemoryBook>();

/**
 * A book of ours on a view's shared ledger. If another copy of the package made the view's own book, this
 * is a second one, and claims pass between the two by being derived in the other.
 */
export function bookOfOurs({ layout, solver }: NdView): SharedMemoryBook {
  const { book } = layout.memory.allocation;
  if (book instanceof SharedMemoryBook) return book;
  let side = sideBooks.get(book);
  if (!side) {
    side = new SharedMemoryBook((book as SharedBook).buffer, realmThreads().self, solver);
    sideBooks.set(book, side);
    // Under a key that no ledger has, only so that it hears when a thread stops.
    remember(`offers ${randomWords(4)}`, side);
  }
  return side;
}

export function offersOf(book: SharedMemoryBook): Offers {
  book.offers ??= new Offers(book.table);
  return book.offers;
}
