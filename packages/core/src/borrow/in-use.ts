/**
 * A checked function gets the very guard that its caller passed, and not one made from it. So the guard
 * must know of the calls that are using it.
 */

import type { BaseView } from '../layout/base-view.js';
import { reborrowConflict } from '../ledger/conflict.js';
import { type Mode, WRITE } from '../ledger/protocol.js';
import type { AnyGuard } from '../memory/exchange.js';
import { bookOf, NOT_LENT, type OwnClaim } from './claims.js';

let users: WeakMap<AnyGuard, OwnClaim[]> | undefined;

function isLive(held: OwnClaim): boolean {
  return bookOf(held).holds(held);
}

/** Notes that a call uses the guard for as long as it has the claim. */
export function addUser(guard: AnyGuard, held: OwnClaim): void {
  users ??= new WeakMap();
  users.set(guard, [...(users.get(guard)?.filter(isLive) ?? []), held]);
}

/** The claim of an unfinished call that uses the guard in this mode. */
export function userOf(guard: AnyGuard, mode: Mode): OwnClaim | undefined {
  return users?.get(guard)?.find((held) => held.mode === mode && isLive(held));
}

/** Throws if a call that has stopped lending still writes through the guard. */
export function checkNoWriter(
  guard: AnyGuard,
  view: BaseView,
  mode: Mode,
  label: string | undefined,
): void {
  const writer = userOf(guard, WRITE);
  if (writer === undefined) return;
  const requested = { footprint: view.layout, mode, label, place: undefined };
  throw reborrowConflict(requested, writer, NOT_LENT);
}
