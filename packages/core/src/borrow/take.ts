/** Taking one borrow of a view. Each function gives the guard as the public type `G`. */
import type { BaseView } from '../layout/base-view.js';
import { type READ, WRITE } from '../ledger/protocol.js';
import { beginWrite, claim, claimAlone, type OwnClaim, tryClaim } from './claims.js';
import { Guard, guardOf, NO_CLAIM } from './guard.js';
import { watchForLeak } from './leaks.js';
import { observesAcquires } from './observe.js';
import { type BorrowOptions, labelOf } from './options.js';
import { endStranded, stranded } from './stranded.js';

type Mode = typeof READ | typeof WRITE;

/** The general way. `enter` says what a conflict leads to. */
function guardAfter(
  enter: typeof tryClaim,
  view: BaseView,
  mode: Mode,
  options: BorrowOptions | undefined,
): Guard | undefined {
  const granted = enter(view, mode, labelOf(options));
  if (granted === undefined) return undefined;
  try {
    return guardOf(view, mode === WRITE ? beginWrite(view, granted) : granted, options);
  } catch (error) {
    stranded[stranded.length] = granted;
    endStranded();
    throw error;
  }
}

function claimAmongOthers(view: BaseView, mode: Mode, label: string | undefined): OwnClaim {
  const granted = claim(view, mode, label);
  try {
    return mode === WRITE ? beginWrite(view, granted) : granted;
  } catch (error) {
    stranded[stranded.length] = granted;
    endStranded();
    throw error;
  }
}

/** Throws on a conflict. */
export function takeGuard<G>(view: BaseView, mode: Mode, options: BorrowOptions | undefined): G {
  // A tracing listener may borrow, and leak recovery would then drop a guard that has no claim yet.
  if (options?.verify === true || observesAcquires()) {
    return guardAfter(claim, view, mode, options) as G;
  }
  const label = labelOf(options);
  const guard = new Guard(view, NO_CLAIM, false);
  watchForLeak(guard);
  guard.claim = claimAlone(view, mode, label) ?? claimAmongOthers(view, mode, label);
  guard.access = mode;
  return guard as G;
}

/** Gives nothing on a conflict. */
export function tryGuard<G>(
  view: BaseView,
  mode: Mode,
  options: BorrowOptions | undefined,
): G | undefined {
  return guardAfter(tryClaim, view, mode, options) as G | undefined;
}
