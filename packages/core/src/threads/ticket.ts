import { FormatError } from '../base/errors.js';
import { show } from '../base/text.js';
import type { ReadGuard, WriteGuard } from '../view/guard-types.js';
import type { SharedHandle } from './handle.js';
import type { Offer } from './offers.js';

declare const GUARD_TYPE: unique symbol;

/**
 * A borrow on its way to another thread, in a form that survives `postMessage`, `workerData` and
 * `structuredClone`. Give it to {@link takeOver}.
 */
export interface GuardTicket<G = ReadGuard | WriteGuard> {
  /** The view that is borrowed. Attaching it does not use up the ticket. */
  readonly handle: SharedHandle;
  /** Carries the guard's type to `takeOver`. It does not exist at run time. */
  readonly [GUARD_TYPE]?: G;
}

/** All that a ticket holds. */
export interface TicketData extends GuardTicket, Offer {
  /** In full, as the ledger's copy may be cut short. */
  readonly label: string | undefined;
  readonly verify: boolean;
  /** That of a verified read, so that a write while the ticket is on its way is noticed too. */
  readonly checksum: readonly unknown[] | undefined;
}

function isWord(value: unknown): boolean {
  return typeof value === 'number' && value === (value | 0);
}

/** Checks a ticket, except for its handle and for whether the ledger agrees with it. */
export function readTicket(value: unknown): TicketData {
  const ticket = { ...(value as TicketData) };
  const { handle, slot, state, token, label, verify, checksum = [0, 0, 0, 0] } = ticket;
  const whole =
    Array.isArray(checksum) &&
    checksum.length === 4 &&
    [slot, state, token, ...checksum].every(isWord);
  const named = label === undefined || typeof label === 'string';
  if (handle && whole && slot >= 0 && token < 0 && named && typeof verify === 'boolean')
    return ticket;
  const advice = 'arrayborrow' in ticket ? ' For a handle from share(), use attach().' : '';
  throw new FormatError(`takeOver takes a ticket from handOver(), not ${show(value)}.${advice}`);
}
