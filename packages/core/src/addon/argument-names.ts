/** Says in a conflict which of an addon's arguments each borrow is. */
import type { Region } from '@arrayborrow/contract';
import type { BorrowInfo } from '../base/borrow-info.js';
import { BorrowConflictError } from '../base/errors.js';
import { type Mode, WRITE } from '../ledger/protocol.js';
import type { NdView } from '../view/nd-view.js';

/** The label of every borrow that an addon takes. */
export const LABEL = 'addon';

export interface ArgumentBorrow {
  /** An argument that is still being converted has none. */
  readonly view: NdView | undefined;
  readonly mode: Mode;
  /** Its place among the array arguments of its call, from 1, or 0 if that is not known. */
  readonly position: number;
  readonly call: number;
  /** Stands for its address, if its memory is shared. */
  readonly block?: object | undefined;
}

/** An ordinal, since a bare number would leave open whether counting starts at 0. */
function ordinal(count: number): string {
  const isTeen = Math.floor(count / 10) % 10 === 1;
  return `${count}${(isTeen ? undefined : ['th', 'st', 'nd', 'rd'][count % 10]) ?? 'th'}`;
}

const placeOf = ({ byteOffset, shape, byteStrides }: Region): string =>
  `${byteOffset} ${shape} ${byteStrides}`;

/** Whether a live borrow is the one that stood in the way of `asked`. */
function isHolder(borrow: ArgumentBorrow, asked: ArgumentBorrow, held: BorrowInfo): boolean {
  const { view, mode } = borrow;
  if (borrow === asked || !view || (mode === WRITE) !== (held.mode === 'readwrite')) return false;
  const isSameBlock = borrow.block !== undefined && borrow.block === asked.block;
  if (asked.view && !isSameBlock && !asked.view.layout.memory.aliases(view.layout.memory))
    return false;
  return placeOf(view.layout) === placeOf(held);
}

function labelOf(borrow: ArgumentBorrow | undefined, asked: ArgumentBorrow): string {
  if (!borrow?.position) return LABEL;
  const which = borrow.call === asked.call ? '' : ' of an earlier call';
  return `${LABEL}'s ${ordinal(borrow.position)} array argument${which}`;
}

/** The conflict that `asked` met, with a label of its own for each side that is an argument. */
export function nameArguments(
  error: BorrowConflictError,
  asked: ArgumentBorrow,
  live: readonly (ArgumentBorrow | undefined)[],
): BorrowConflictError {
  const { requested, held } = error;
  const holder = live.find((each) => each && isHolder(each, asked, held));
  const labels: string[] = [];
  const relabel = (info: BorrowInfo, borrow: ArgumentBorrow | undefined): BorrowInfo => {
    if (info.label !== LABEL) return info;
    labels.push(labelOf(borrow, asked));
    return { ...info, label: labels.at(-1) };
  };
  const sides = [relabel(requested, asked), relabel(held, holder)] as const;
  if (labels.length === 0) return error;
  // The message names the requested borrow and then the held one, twice over.
  let seen = 0;
  const message = error.message.replaceAll(
    `borrow "${LABEL}"`,
    () => `borrow "${labels[seen++ % labels.length]}"`,
  );
  return new BorrowConflictError(message, ...sides, error.byteOffset);
}
