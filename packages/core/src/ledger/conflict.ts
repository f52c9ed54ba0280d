/** The errors for a refused claim. */
import { BorrowConflictError, NotWriteableError } from '../base/errors.js';
import { show } from '../base/text.js';
import { describe, infoOf, nameOf } from './info.js';
import type { Claim, Refusal } from './protocol.js';

export function conflictError(
  requested: Claim,
  { held, verdict }: Refusal,
  advice = 'Release the held borrow first, borrow views that share no byte, or work on a copy.',
): BorrowConflictError {
  const cause =
    verdict >= 0
      ? `it shares byte ${verdict} with the ${nameOf(held)}`
      : `whether it shares a byte with the ${nameOf(held)} was undecided at the work limit`;
  return new BorrowConflictError(
    `Cannot grant the ${nameOf(requested)}: ${cause}.\n  requested: ${describe(requested)}\n  held:      ${describe(held)}\n${advice}`,
    infoOf(requested),
    infoOf(held),
    verdict >= 0 ? verdict : undefined,
  );
}

/** A conflict between two claims on one and the same view. */
export function reborrowConflict(
  requested: Claim,
  held: Claim,
  advice: string,
): BorrowConflictError {
  return conflictError(requested, { held, verdict: held.footprint.byteOffset }, advice);
}

export function frozenError(
  view: { toString(): string },
  { held, verdict }: Refusal,
): NotWriteableError {
  const which = verdict >= 0 ? `byte ${verdict} was` : 'some of its bytes may have been';
  const by = held.label === undefined ? '' : ` by ${show(held.label)}`;
  return new NotWriteableError(
    `Cannot write to ${view}: ${which} frozen${by}, for good. Write to a copy.`,
  );
}
