/** A tree of waiters, in which one question can show that a borrow holds up a whole branch. */
import type { Solver } from '@arrayborrow/contract';
import { compareLayouts, footprintOf, gcd, rangeOf } from './footprint.js';
import { type Claim, type Footprint, type Waiter, WRITE } from './protocol.js';
import { sharedByte } from './shared-byte.js';

/** Each of its waiters wants the bytes of `core`, moved up by a multiple of `spacing` and at most `reach`. */
export interface Branch {
  readonly size: number;
  readonly core: Footprint;
  readonly spacing: number;
  readonly reach: number;
  /** The lowest end of a waiter's first unbroken run of bytes. */
  readonly firstBreak: number;
  readonly allWrite: boolean;
  /** Its one waiter, or its two halves. */
  readonly below: Waiter | [Branch, Branch];
}

/** How many bytes from its start a footprint is sure to cover. */
function firstRun({ dense, start, end, itemsize }: Footprint): number {
  return dense ? end - start : itemsize;
}

function join(a: Branch, b: Branch): Branch {
  const [low, high] = a.core.start < b.core.start ? [a, b] : [b, a];
  const { start } = low.core;
  const gap = high.core.start - start;
  const isAlike = compareLayouts(a.core, b.core) === 0;
  return {
    size: a.size + b.size,
    core: isAlike
      ? low.core
      : rangeOf(start, start + Math.min(firstRun(a.core), firstRun(b.core)), undefined),
    spacing: gcd(gcd(gap, a.spacing), b.spacing),
    reach: Math.max(low.reach, gap + high.reach),
    firstBreak: Math.min(a.firstBreak, b.firstBreak),
    allWrite: a.allWrite && b.allWrite,
    below: [a, b],
  };
}

function treeOfSorted(waiters: readonly Waiter[], from: number, size: number): Branch {
  const half = size >> 1;
  if (half > 0) {
    return join(treeOfSorted(waiters, from, half), treeOfSorted(waiters, from + half, size - half));
  }
  const below = waiters[from];
  const { footprint: core, mode } = below;
  const firstBreak = core.start + firstRun(core);
  return { size, core, spacing: 0, reach: 0, firstBreak, allWrite: mode === WRITE, below };
}

/** It takes at least one waiter. */
export function treeOf(waiters: Iterable<Waiter>): Branch {
  const sorted = [...waiters].sort(
    ({ mode, footprint }, other) =>
      mode - other.mode ||
      compareLayouts(footprint, other.footprint) ||
      footprint.start - other.footprint.start,
  );
  return treeOfSorted(sorted, 0, sorted.length);
}

/** The waiter at a position, from 0 to below the size. */
export function waiterAt({ below }: Branch, at: number): Waiter {
  if (!Array.isArray(below)) return below;
  const [a, b] = below;
  return at < a.size ? waiterAt(a, at) : waiterAt(b, at - a.size);
}

/**
 * Whether `held` is sure to meet every waiter. Cut `reach` bytes off the end of `held` if it is dense, or else
 * off an axis whose step divides `spacing`. A byte that the core shares with the rest stays within `held`
 * wherever the core is moved.
 */
function meetsAll(branch: Branch, held: Footprint, solver: Solver): boolean {
  const { core, spacing, reach, firstBreak } = branch;
  const meets = (rest: Footprint): boolean => sharedByte(core, rest, solver) >= 0;
  if (reach === 0) return meets(held);
  const { start, end, shape, itemsize } = held;
  if (held.dense) {
    if (core.start + reach < end && start < firstBreak) return true;
    return reach < end - start && meets(rangeOf(start, end - reach, undefined));
  }
  const byteStrides = held.byteStrides.map(Math.abs);
  return byteStrides.some((step, axis) => {
    const left = shape[axis] - reach / step;
    if (spacing % step !== 0 || left < 1) return false;
    const rest = { byteOffset: start, shape: shape.with(axis, left), byteStrides, itemsize };
    return meets(footprintOf(rest, undefined));
  });
}

/** Gives a tree of the waiters that `held` is sure to hold up, and adds the others to `free`. */
export function sift(
  branch: Branch,
  held: Claim,
  solver: Solver,
  free: Waiter[],
): Branch | undefined {
  const { allWrite, below } = branch;
  if ((allWrite || held.mode === WRITE) && meetsAll(branch, held.footprint, solver)) return branch;
  if (!Array.isArray(below)) {
    free.push(below);
    return undefined;
  }
  const [a, b] = below.map((half) => sift(half, held, solver, free));
  return a && b ? join(a, b) : (a ?? b);
}
