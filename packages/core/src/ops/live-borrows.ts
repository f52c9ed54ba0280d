import type { BorrowInfo } from '../base/borrow-info.js';
import { endStranded } from '../borrow/stranded.js';
import { infoOf, isBorrow } from '../ledger/info.js';
import { isAnyView, VIEW } from '../memory/exchange.js';
import { memoryOf } from '../memory/memory.js';
import { ownerOf, type Source } from '../memory/source.js';
import type { NdView } from '../view/nd-view.js';

/**
 * Lists the borrows held anywhere on the allocation behind `source`, in no particular order.
 *
 * @throws {@link DTypeError} if `source` is neither a view nor something a view can be made of.
 * @example
 * ```ts
 * using guard = view(data).readonly({ label: 'input' });
 * liveBorrows(data).map((borrow) => borrow.label); // ['input']
 * ```
 */
export function liveBorrows(source: NdView | Source | readonly unknown[]): BorrowInfo[] {
  const memory = memoryOf(isAnyView(source) ? source[VIEW]().owner : ownerOf(source));
  endStranded();
  const { book } = memory.allocation;
  return (book.borrows?.() ?? book.list().filter(isBorrow)).map(infoOf);
}
