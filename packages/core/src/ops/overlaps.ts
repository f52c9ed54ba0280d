import { DEFAULT_MAX_WORK, DISJOINT, type Solver } from '@arrayborrow/contract';
import { integer, type OptionKeys, readOptions } from '../base/arguments.js';
import { sharedByte } from '../ledger/shared-byte.js';
import type { Source } from '../memory/source.js';
import type { NdView } from '../view/nd-view.js';
import { toView } from '../view/view.js';

/** Options of {@link overlaps}. */
export interface OverlapsOptions {
  /** The most steps for each of the solver's two methods, or `Infinity`. By default, as many as a borrow may spend. */
  readonly maxWork?: number | undefined;
}

/** The signature of {@link overlaps}. */
export type OverlapsFunction = (
  a: NdView | Source,
  b: NdView | Source,
  options?: OverlapsOptions,
) => boolean | undefined;

const OVERLAPS_KEYS: OptionKeys<OverlapsOptions> = ['maxWork'];

function maxWorkOf(options: OverlapsOptions): number {
  const { maxWork = DEFAULT_MAX_WORK } = readOptions('overlaps', options, OVERLAPS_KEYS);
  return maxWork === Number.POSITIVE_INFINITY ? maxWork : integer(maxWork, 'maxWork', 0);
}

/**
 * Whether two views share a byte, or `undefined` if the work limit ran out first. It borrows nothing.
 *
 * @example
 * ```ts
 * overlaps(x.slice('::2'), x.slice('1::2')); // false
 * ```
 */
export function bindOverlaps(solver: Solver): OverlapsFunction {
  return (a, b, options) => {
    const maxWork = options === undefined ? DEFAULT_MAX_WORK : maxWorkOf(options);
    const first = toView(solver, a).layout;
    const second = toView(solver, b).layout;
    if (!first.memory.aliases(second.memory)) return false;
    const verdict = sharedByte(first, second, solver, maxWork);
    return verdict >= 0 || (verdict === DISJOINT ? false : undefined);
  };
}
