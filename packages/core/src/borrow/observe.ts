/** Tracing events and debug mode. While both are off, they cost a borrow two tests at each end. */

import type { BorrowInfo } from '../base/borrow-info.js';
import type { ConflictReason } from '../base/errors.js';
import { host, warn } from '../base/host.js';
import { describe, infoOf, isBorrow } from '../ledger/info.js';
import { ledger } from '../ledger/ledger.js';
import { type Book, type Claim, READ, type Refusal } from '../ledger/protocol.js';
import { changeDetector } from './checksum.js';
import type { OwnClaim } from './claims.js';

/** The message on the `arrayborrow:conflict` channel. */
export interface ConflictEvent {
  /** The borrow that was refused. */
  readonly requested: BorrowInfo;
  /** The borrow that stood in the way. */
  readonly held: BorrowInfo;
  /** Whether an overlap was found, or only not ruled out. */
  readonly reason: ConflictReason;
  /** For an overlap, one shared byte. */
  readonly byteOffset: number | undefined;
}

interface Channel<Message> {
  readonly hasSubscribers: boolean;
  publish(message: Message): void;
}

function channel<Message>(name: string): Channel<Message> {
  const module = host.process?.getBuiltinModule?.('node:diagnostics_channel') as
    | { channel(name: string): Channel<Message> }
    | undefined;
  return module?.channel(`arrayborrow:${name}`) ?? { hasSubscribers: false, publish() {} };
}

const acquires = /* @__PURE__ */ channel<BorrowInfo>('acquire');
const releases = /* @__PURE__ */ channel<BorrowInfo>('release');
const conflicts = /* @__PURE__ */ channel<ConflictEvent>('conflict');

const detectors = /* @__PURE__ */ new WeakMap<Claim, () => boolean>();

/**
 * Turns debug mode on or off, as `ARRAYBORROW_DEBUG=1` does at start-up. In debug mode each borrow
 * records its stack, a conflict shows both stacks, and a read borrow warns at release if its bytes
 * were written behind the checker's back. It makes borrows slow.
 *
 * @example
 * ```ts
 * setDebug(true);
 * ```
 */
export function setDebug(enabled: boolean): void {
  ledger.debug = Boolean(enabled);
}

export function isObserved(): boolean {
  return (
    ledger.debug || acquires.hasSubscribers || releases.hasSubscribers || conflicts.hasSubscribers
  );
}

/** Whether {@link noteAcquire} has anything to do. */
export function observesAcquires(): boolean {
  return ledger.debug === true || acquires.hasSubscribers;
}

/** Whether {@link noteRelease} has anything to do. */
export function observesReleases(): boolean {
  return ledger.debug === true || releases.hasSubscribers;
}

export function recordStack(claim: Claim): void {
  if (!ledger.debug) return;
  // The library's own frames come first, and would use up most of the default ten.
  const settings = Error as { stackTraceLimit?: number | undefined };
  const limit = settings.stackTraceLimit;
  Reflect.set(settings, 'stackTraceLimit', (limit ?? 0) + 8);
  const lines = String(new Error().stack ?? '').split('\n');
  Reflect.set(settings, 'stackTraceLimit', limit);
  claim.stack = lines.slice(lines[0] === 'Error' ? 3 : 2).join('\n');
}

export function noteAcquire(claim: OwnClaim): void {
  if (!isBorrow(claim)) return;
  recordStack(claim);
  if (ledger.debug && claim.mode === READ) detectors.set(claim, changeDetector(claim.footprint));
  if (acquires.hasSubscribers) acquires.publish(infoOf(claim));
}

/** Also ends the claim, since its bytes must be compared before that and listeners told after. */
export function noteRelease(claim: OwnClaim, book: Book): void {
  let bypassed: boolean | undefined;
  try {
    bypassed = detectors.get(claim)?.();
  } catch {
    // Memory that is gone has nothing to compare, and only a verified borrow throws at its release.
  }
  book.release(claim);
  if (bypassed) {
    warn(
      'ARRAYBORROW_BYPASS',
      `Memory changed during a read borrow, so something wrote to it without borrowing.\n  held: ${describe(claim)}`,
    );
  }
  if (isBorrow(claim) && releases.hasSubscribers) releases.publish(infoOf(claim));
}

export function noteConflict(requested: Claim, { held, verdict }: Refusal): void {
  recordStack(requested);
  if (!conflicts.hasSubscribers) return;
  conflicts.publish({
    requested: infoOf(requested),
    held: infoOf(held),
    reason: verdict >= 0 ? 'overlap' : 'undecided',
    byteOffset: verdict >= 0 ? verdict : undefined,
  });
}
