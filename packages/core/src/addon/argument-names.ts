/** Says in a conflict which of an addon's arguments each borrow is. */
import type { BorrowInfo } from '../base/borrow-info.js';
import { BorrowConflictError } from '../base/errors.js';
import { type Mode, WRITE } from '../ledger/protocol.js';
import type { NdView } from '../view/nd-view.js';

/** The label of every borrow that an addon takes. */
export const LABEL = 'addon';

export interface ArgumentBorrow {
  readonly view: NdView;
  readonly mode: Mode;
  /** Its place among the array arguments of its call, from 1, or 0 if that is not known. */
  readonly position: number;
  readonly call: number;
}

/** An ordinal, since a bare number would leave open whether counting starts at 0. */
function ordinal(count: number): string {
  const isTeen = Math.floor(count / 10) % 10 === 1;
  return `${count}${(isTeen ? undefined : ['th', 'st', 'nd', 'rd'][count % 10]) ?? 'th'}`;
}

function isDescribedBy({ view, mode }: ArgumentBorrow, info: BorrowInfo): boolean {
  const { byteOffset, shape, byteStrides } = view.layout;
  return (
    (mode === WRITE) === (info.mode === 'readwrite') &&
    `${byteOffset} ${shape} ${byteStrides}` ===
      `${info.byteOffset} ${info.shape} ${info.byteStrides}`
  );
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
  const { memory } = asked.view.layout;
  const holder = live.find(
    (each) =>
      each &&
      each !== asked &&
      each.view.layout.memory.aliases(memory) &&
      isDescribedBy(each, held),
  );
  const labels: string[] = [];
  const relabel = (info: BorrowInfo, borrow: ArgumentBorrow | undefined): BorrowInfo => {
    if (info.label !== LABEL) return info;
    labels.push(labelOf(borrow, asked));
    return { ...info, label: labels.at(-1) };
  };
  const sides = [relabel(requested, asked), relabel(held, holder)] as const;
  // The message names the requested borrow and then the held one, twice over.
  let seen = 0;
  const message = error.message.replaceAll(`borrow "${LABEL}"`, (text) =>
    labels.length > 0 ? `borrow "${labels[seen++ % labels.length]}"` : text,
  );
  return new BorrowConflictError(message, ...sides, error.byteOffset);
}
