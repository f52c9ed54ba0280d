/**
 * Frees the claims of guards that were collected without being released.
 *
 * A finalizer costs several borrows to register, and most guards end within the turn of the event
 * loop that made them. So new guards wait in a list, and only those still live a turn later pay.
 * Nothing here waits on a clock, which a host may lack and a test may have stopped.
 */

import { warn } from '../base/host.js';
import { nextTask } from '../base/host-loop.js';
import { createFinalizers } from '../base/host-weak.js';
import { describe, isBorrow } from '../ledger/info.js';
import { bookOf, type OwnClaim } from './claims.js';
import { releaseWithReborrow } from './reborrow.js';

/** A guard, or anything else whose claim should end when it is collected. */
export interface Watched {
  readonly claim: OwnClaim;
  readonly released: boolean;
}

/** The slots that follow a sweep are few, since most turns take few borrows. */
const FIRST_ROOM = 8;
const MIN_ROOM = 128;

/**
 * The first `count` slots hold the new guards. There are no slots while no sweep is due. It is filled
 * by index because `push` and `pop` would take a fifth of a borrow's time.
 *
 * The slots are replaced after `credit` more guards, even if those have all ended. That keeps them in
 * the collector's young generation, where storing a new object costs no write barrier.
 */
const young = { slots: [] as (Watched | undefined)[], count: 0, credit: 0 };
let registry: FinalizationRegistry<OwnClaim | OwnClaim[]> | undefined;

/**
 * A finalizer keeps its target and its value until a full collection, even if it is unregistered. That would
 * be every chunk of a program that leases buffers during I/O. So a lease's finalizer is on a stand-in
 * that dies with the lease, and its value is a list that the release empties.
 */
const standIns = /* @__PURE__ */ new WeakMap<Watched, { readonly claims: OwnClaim[] }>();

function register(guard: Watched): void {
  if (isBorrow(guard.claim)) {
    registry?.register(guard, guard.claim);
    return;
  }
  const standIn = { claims: [guard.claim] };
  standIns.set(guard, standIn);
  registry?.register(standIn, standIn.claims);
}

function reclaim(claim: OwnClaim): void {
  if (!bookOf(claim).holds(claim)) return;
  releaseWithReborrow(claim);
  if (!isBorrow(claim)) return;
  warn(
    'ARRAYBORROW_LEAK',
    `A guard was collected without release(), so its borrow was freed late. Hold it with \`using\` or borrow().\n  leaked: ${describe(claim)}`,
  );
}

function sweep(): void {
  const { slots, count } = young;
  young.slots = [];
  young.count = 0;
  young.credit = 0;
  registry ??= createFinalizers((held) => [held].flat().forEach(reclaim));
  for (let i = 0; i < count; i++) {
    const guard = slots[i];
    if (guard?.released === false) register(guard);
  }
}

/** A task can cost far more than a promise job, and mostly no guard is left to need one. */
function sweepIfNeeded(): void {
  if (young.count === 0) sweep();
  else nextTask().then(sweep);
}

/** The list changes only at the end, so that it stays whole if the stack runs out on the way. */
function makeRoom(): void {
  const isFirst = young.slots.length === 0;
  if (isFirst) Promise.resolve().then(sweepIfNeeded);
  const kept = young.slots.slice(0, young.count).filter((guard) => guard?.released === false);
  const credit = isFirst ? FIRST_ROOM : Math.max(MIN_ROOM, kept.length);
  const slots = new Array(kept.length + credit);
  for (let i = 0; i < kept.length; i++) slots[i] = kept[i];
  young.slots = slots;
  young.count = kept.length;
  young.credit = credit;
}

export function watchForLeak(guard: Watched): void {
  if (young.credit === 0) makeRoom();
  young.credit--;
  young.slots[young.count++] = guard;
}

/** Guards mostly end in the reverse of the order they began, which keeps the list short for free. */
export function forgetIfNewest(guard: Watched): void {
  const { slots, count } = young;
  if (count === 0 || slots[count - 1] !== guard) return;
  slots[count - 1] = undefined;
  young.count = count - 1;
}

/** Call it when a lease is released. */
export function forgetLease(lease: Watched): void {
  forgetIfNewest(lease);
  standIns.get(lease)?.claims.pop();
}
