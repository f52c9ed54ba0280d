/**
 * Waiting for a group of borrows, on any mix of local and shared books.
 *
 * A group takes one turn, higher than any in the lines that it joins, and yields only to lower turns.
 * It holds nothing while it waits. So there is no cycle of waiters, and no newcomer overtakes it.
 */

import { BorrowConflictError } from '../base/errors.js';
import { keepAlive } from '../base/host-loop.js';
import { frozenError } from '../ledger/conflict.js';
import { ledger } from '../ledger/ledger.js';
import { type Book, type Claim, FROZEN, type Waiter, WRITE } from '../ledger/protocol.js';
import { randomBelow } from '../ledger/random.js';
import { checkWriteable, type Wanted } from './claims.js';
import { takeAll } from './group.js';
import type { Guard } from './guard.js';
import { recordStack } from './observe.js';
import { onAbort, type Signal } from './signal.js';
import { endStranded } from './stranded.js';

/** Options of every call that waits. */
export interface WaitOptions {
  /** An `AbortSignal`. Aborting it ends the wait and rejects with its reason. */
  readonly signal?:
    | {
        readonly aborted: boolean;
        readonly reason: unknown;
        addEventListener(type: 'abort', listener: () => void): void;
        removeEventListener(type: 'abort', listener: () => void): void;
      }
    | undefined;
}

const bookOf = ({ view }: Wanted): Book => view.layout.memory.allocation.book;

/** Whether a claim that a running checked function lends stands in the way of a member. */
function meetsLent(member: Wanted): boolean {
  const { view, mode } = member;
  const running = ledger.calls?.running;
  const refusal = running && bookOf(member).obstacle(view.layout, mode, view.solver);
  return refusal !== undefined && running?.lends(refusal.held) === true;
}

/** What a member must wait for, if anything. Throws if no amount of waiting would help. */
function blockerOf(member: Wanted, waiter: Waiter): Claim | undefined {
  const { view, mode } = member;
  const { layout, solver } = view;
  layout.memory.require(layout.end);
  if (mode === WRITE) checkWriteable(view);
  const book = bookOf(member);
  const refusal = book.obstacle(layout, mode, solver);
  if (refusal?.held.mode === FROZEN) throw frozenError(view, refusal);
  return book.line.ahead(waiter, solver) ?? refusal?.held;
}

/**
 * Resolves with a guard for each member, once all can be granted.
 *
 * @param check - Throws if the members conflict with each other.
 */
export function waitFor(
  wanted: readonly Wanted[],
  signal: Signal | undefined,
  verify: boolean,
  check?: () => void,
): Promise<Guard[]> {
  return new Promise((resolve, reject) => {
    let due = false;
    let granting = false;
    let finished = false;
    let stopListening: (() => void) | undefined;
    // Neither `Atomics.waitAsync` nor `AbortSignal.timeout` keeps Node's event loop alive.
    let stopKeepingAlive: (() => void) | undefined;
    const turn =
      1 + wanted.reduce((last, member) => Math.max(last, bookOf(member).line.lastTurn()), 0);
    const waiters = wanted.map(({ view, mode, label }) => {
      const waiter: Waiter = { footprint: view.layout, mode, label, place: undefined, turn, wake };
      recordStack(waiter);
      return waiter;
    });

    function wake(now?: boolean): void {
      if (now) {
        attempt();
      } else if (!due) {
        Promise.resolve().then(() => due && attempt());
        due = true;
      }
    }

    function finish(): void {
      finished = true;
      for (const [i, member] of wanted.entries()) bookOf(member).line.leave(waiters[i]);
      stopKeepingAlive?.();
      stopKeepingAlive = undefined;
      stopListening?.();
      due = false;
    }

    function park(at: number, blocker: Claim): void {
      if (!stopKeepingAlive) {
        for (const [i, member] of wanted.entries()) bookOf(member).line.join(waiters[i]);
        stopKeepingAlive = keepAlive();
        stopListening = signal && onAbort(signal, attempt);
      }
      bookOf(wanted[at]).line.park(waiters[at], blocker, wanted[at].view.solver);
    }

    /** With `hopeful`, a conflict of any kind only means that the group must wait. */
    function grant(hopeful: boolean): boolean {
      granting = true;
      try {
        const guards = takeAll(wanted, verify);
        // The stack of the call, rather than that of the wake-up.
        for (const [i, { stack }] of waiters.entries()) if (stack) guards[i].claim.stack = stack;
        resolve(guards);
        return true;
      } catch (error) {
        // Or else another thread got in since the look, which can happen only on a shared book.
        if (error instanceof BorrowConflictError && (hopeful || error.held.thread)) return false;
        throw error;
      } finally {
        granting = false;
      }
    }

    function attempt(): void {
      // A tracing listener may abort the signal in the middle of the grant, which then stands.
      if (granting) return;
      due = false;
      try {
        do {
          // A line that `share` replaced may still wake a waiter that has left.
          if (finished) break;
          if (signal?.aborted) throw signal.reason;
          endStranded();
          check?.();
          // Those in line wait for the checked function that lends these bytes, so it must not wait for them.
          if (wanted.some(meetsLent) && grant(true)) break;
          const blockers = wanted.map((member, i) => blockerOf(member, waiters[i]));
          const blocked = [...blockers.keys()].filter((i) => blockers[i]);
          if (blocked.length > 0) {
            // At random, so that a big group is tried only a few times while its members come free.
            const at = blocked[randomBelow(blocked.length)];
            park(at, blockers[at] as Claim);
            return;
          }
        } while (!grant(false));
      } catch (error) {
        reject(error);
      }
      finish();
    }

    attempt();
  });
}
