import type { Solver } from '@arrayborrow/contract';
import { randomBelow } from '../ledger/random.js';
import { typedArrayTag } from '../memory/source.js';
import type { NdView } from './nd-view.js';
import { toView } from './view.js';

/**
 * How few of the new views are kept. Keeping one costs many times more than making it, which an array
 * that is used once never repays. An array that is used again and again is soon kept.
 */
const KEEP_ONE_IN = 64;

/** The views of the bare typed arrays that calls have been given. Making one costs more than a borrow. */
export class BareViews {
  readonly solver: Solver;
  /** A field on the array would change its shape, and slow the user's own code. */
  private readonly views = new WeakMap<object, NdView>();

  constructor(solver: Solver) {
    this.solver = solver;
  }

  /** The view of a typed array that has been seen before. If its buffer is gone, a claim will say so. */
  known(value: unknown): NdView | undefined {
    return this.views.get(value as object);
  }

  /** As `toView`. */
  of(value: unknown): NdView {
    const view = toView(this.solver, value);
    // Only a resizable buffer has no probe, and only on such a buffer can an array change its length.
    if (randomBelow(KEEP_ONE_IN) === 0 && typedArrayTag(value) !== undefined) {
      const { memory, end } = view.layout;
      memory.require(end);
      if (memory.probe.length > 0) this.views.set(value as object, view);
    }
    return view;
  }
}

const bySolver = /* @__PURE__ */ new WeakMap<Solver, BareViews>();

export function bareViewsFor(solver: Solver): BareViews {
  const views = bySolver.get(solver) ?? new BareViews(solver);
  bySolver.set(solver, views);
  return views;
}
