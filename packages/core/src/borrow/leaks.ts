/**
 * Frees the claims of guards that were collected without being released.
 *
 * A finalizer costs several borrows to register, and most guards end within the turn of the event
 * loop that made them. So new guards wait in a list, and only those still live a turn later pay.
 */

import { host, warn } from '../base/host.js';
import { describe, isBorrow } from '../ledger/info.js';
import { type OwnClaim, releaseClaim } from './claims.js';
import type { GuardBase } from './guard-base.js';

const MIN_ROOM = 128;

/**
 * The first `count` slots hold the new guards. There are no slots while no sweep is due. It is filled
 * by index because `push` and `pop` would take a fifth of a borrow's time.
 *
 * The slots are replaced after `credit` more guards, even if those have all ended. That keeps them in
 * the collector's young generation, where storing a new object costs no write barrier.
 */
const young = { slots: [] as (GuardBase | undefined)[], count: 0, credit: 0 };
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

function live(): GuardBase[] {
  return young.slots
    .slice(0, young.count)
    .filter((guard): guard is GuardBase => guard?.released === false);
}

function sweep(): void {
  registry ??= new FinalizationRegistry(reclaim);
  for (const guard of live()) registry.register(guard, guard.claim);
  young.slots = [];
  young.count = 0;
  young.credit = 0;
}

function makeRoom(): void {
  if (young.slots.length === 0) {
    const timer = host.setTimeout(sweep, 0);
    if (typeof timer === 'object') timer.unref?.();
  }
  const kept = live();
  young.count = kept.length;
  young.credit = Math.max(MIN_ROOM, kept.length);
  young.slots = new Array(young.count + young.credit);
  for (let i = 0; i < kept.length; i++) young.slots[i] = kept[i];
}

export function watchForLeak(guard: GuardBase): void {
  if (young.credit === 0) makeRoom();
  young.credit--;
  young.slots[young.count++] = guard;
}

/** Guards mostly end in the reverse of the order they began, which keeps the list short for free. */
export function forgetIfNewest(guard: GuardBase): void {
  const { slots, count } = young;
  if (count === 0 || slots[count - 1] !== guard) return;
  slots[count - 1] = undefined;
  young.count = count - 1;
}
