/** Sequences, views, guards, leases and typed arrays as things to read from. */

import type { Solver } from '@arrayborrow/contract';
import { claim, releaseClaim } from '../borrow/claims.js';
import { endStranded, stranded } from '../borrow/stranded.js';
import type { DType } from '../dtype/index.js';
import { READ } from '../ledger/protocol.js';
import { isAnyGuard, isAnyView, LEND } from '../memory/exchange.js';
import { typedArrayTag } from '../memory/source.js';
import type { NdView } from '../view/nd-view.js';
import { toView } from '../view/view.js';

/** Whether `value` stands for axes of a `type` array, and not for one of its elements. */
export function hasAxes(value: unknown, { kind }: DType, isAxisDue: boolean): value is object {
  if (typeof value !== 'object' || !value) return false;
  if (Array.isArray(value) || isAnyView(value)) return true;
  const tag = typedArrayTag(value);
  if (tag) return tag !== 'Uint8Array' || (kind !== 'bytes' && kind !== 'void');
  const { length, view, [Symbol.iterator]: iterate } = value as Record<string | symbol, unknown>;
  // A Map or Set among objects is far more often meant as an element.
  if (typeof iterate === 'function') return kind !== 'object' || isAxisDue || isAnyView(view);
  return (
    kind !== 'object' &&
    kind !== 'record' &&
    Number.isSafeInteger(length) &&
    (length as number) >= 0
  );
}

/** The view that `value` is or holds, if any. */
export function viewIn(solver: Solver, value: unknown): NdView | undefined {
  if (isAnyView(value) || typedArrayTag(value)) return toView(solver, value);
  const guard = value as (Iterable<unknown> & { readonly view?: unknown }) | undefined;
  if (typeof guard?.[Symbol.iterator] !== 'function' || !isAnyView(guard.view)) return undefined;
  // A guard or lease that is released or stale throws here.
  guard[Symbol.iterator]();
  return toView(solver, guard.view);
}

/** Runs `read` under the borrow of `value` if that is a guard, else under a new one of its view. */
export function whileReading<T>(value: unknown, view: NdView, label: string, read: () => T): T {
  const held = isAnyGuard(value) ? value[LEND](false, label) : claim(view, READ, label);
  try {
    const result = read();
    if (typeof held === 'function') held();
    else releaseClaim(held);
    return result;
  } catch (error) {
    stranded[stranded.length] = held;
    endStranded();
    throw error;
  }
}
