/**
 * Frees the claims of guards that were collected without being released.
 *
 * A finalizer costs several borrows to register, and most guards end within the turn of the event
 * loop that made them. So new guards wait in a list, and only those still live a turn later pay.
 */
import { type OwnClaim, releaseClaim } from '../borrow/claims.js';
import type { Holder } from '../borrow/holder.js';
import { describe, isBorrow } from '../borrow/info.js';
import { host, warn } from '../host.js';

const MIN_ROOM = 64;

let young: Holder[] = [];
/** The length at which released guards are next weeded out of `young`, or 0 with no sweep due. */
let room = 0;
let registry: FinalizationRegistry<OwnClaim> | undefined;

function reclaim(claim: OwnClaim): void {
  if (!claim.footprint.memory.allocation.book.holds(claim)) return;
  releaseClaim(claim);
  if (!isBorrow(claim)) return;
  warn(
    'ARRAYBORROW_LEAK',
    `A guard was collected without release(), so its borrow was freed late. Hold it with \`using\` or borrow().\n  leaked: ${describe(claim)}`,
  );
}

function sweep(): void {
  registry ??= new FinalizationRegistry(reclaim);
  for (const holder of young) {
    if (!holder.released) registry.register(holder, holder.claim);
  }
  young = [];
  room = 0;
}

function makeRoom(): void {
  if (room === 0) {
    const timer = host.setTimeout(sweep, 0);
    if (typeof timer === 'object') timer.unref?.();
  }
  young = young.filter((holder) => !holder.released);
  room = Math.max(MIN_ROOM, young.length * 2);
}

export function watchForLeak(holder: Holder): void {
  if (young.length >= room) makeRoom();
  young.push(holder);
}

/** Guards mostly end in the reverse of the order they began, which keeps the list short for free. */
export function forgetIfNewest(holder: Holder): void {
  if (young.length > 0 && young[young.length - 1] === holder) young.pop();
}
