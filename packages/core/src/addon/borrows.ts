/** The borrows that addons and WebAssembly modules hold. Each is known by its place in one table. */
import { BorrowConflictError } from '../base/errors.js';
import { beginWrite, claim, claimAlone, type OwnClaim, releaseClaim } from '../borrow/claims.js';
import { endStranded, stranded } from '../borrow/stranded.js';
import { READ, WRITE } from '../ledger/protocol.js';
import { type AnyGuard, LEND } from '../memory/exchange.js';
import type { NdView } from '../view/nd-view.js';
import { type ArgumentBorrow, LABEL, nameArguments } from './argument-names.js';
import type { BorrowHandle } from './protocol.js';
import { checkAliases, type LocatedBorrow, type SharedBlock } from './shared-aliases.js';

export interface AddonBorrow extends ArgumentBorrow, LocatedBorrow {
  readonly view: NdView;
  block: SharedBlock | undefined;
  /** A claim of the borrow's own, or the function that gives a guard its borrow back. */
  readonly held: OwnClaim | (() => void);
  /** Whether its bytes may have leases, which must end before it writes. */
  readonly mayMeetLeases: boolean;
}

/** It also keeps the memory of each borrow from being collected. */
const table: (AddonBorrow | undefined)[] = [];
const vacant: BorrowHandle[] = [];

/** Counts native calls, so that a conflict can tell whether both borrows are of the same one. */
let calls = 0;

export function borrowAt(handle: BorrowHandle): AddonBorrow {
  return table[handle] as AddonBorrow;
}

function named(error: unknown, asked: ArgumentBorrow): unknown {
  return error instanceof BorrowConflictError ? nameArguments(error, asked, table) : error;
}

/** The call that an argument at this position belongs to. */
function callAt(position: number): number {
  return position > 1 ? calls : ++calls;
}

/** Names the addon's side of a conflict that converting an argument met. */
export function namedInConversion(error: unknown, position: number): unknown {
  return named(error, { view: undefined, mode: READ, position, call: callAt(position) });
}

/** `position` counts the array arguments of a call from 1, and is 0 if the addon does not say. */
export function openBorrow(
  view: NdView,
  guard: AnyGuard | undefined,
  write: boolean,
  position: number,
): BorrowHandle {
  const mode = write ? WRITE : READ;
  const call = callAt(position);
  const alone = guard ? undefined : claimAlone(view, mode, LABEL);
  let held: AddonBorrow['held'];
  try {
    held = alone ?? (guard ? guard[LEND](write, LABEL) : claim(view, mode, LABEL));
  } catch (error) {
    throw named(error, { view, mode, position, call });
  }
  const mayMeetLeases = write && !alone && !guard;
  try {
    const handle = vacant.pop() ?? table.length;
    table[handle] = { view, mode, position, call, held, mayMeetLeases, block: undefined };
    return handle;
  } catch (error) {
    stranded[stranded.length] = held;
    endStranded();
    throw error;
  }
}

/** Compares a borrow of shared memory with those that were taken through other objects for it. */
export function locateBorrow(borrow: AddonBorrow, block: SharedBlock): void {
  borrow.block = block;
  if (!block.isAliased) return;
  try {
    checkAliases(borrow, table);
  } catch (error) {
    throw named(error, borrow);
  }
}

/** Leases last until now, so that a call whose later argument is refused leaves them as they were. */
export function beginWriting({ view, held, mayMeetLeases }: AddonBorrow): void {
  if (mayMeetLeases) beginWrite(view, held as OwnClaim);
}

export function closeBorrow(handle: BorrowHandle): void {
  const borrow = table[handle];
  if (borrow === undefined) return;
  table[handle] = undefined;
  try {
    if (typeof borrow.held === 'function') borrow.held();
    else releaseClaim(borrow.held);
    vacant.push(handle);
  } catch {
    stranded[stranded.length] = borrow.held;
    endStranded();
  }
}
