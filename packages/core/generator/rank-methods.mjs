/**
 * Writes out a guard's `get` and `set` for each rank.
 *
 * An engine inlines only so much code into one function, and needs two copies of it for a nested loop
 * that is already running. Helpers for the index, or `Math.imul`, would pass that limit, and make such
 * a loop several times slower. The methods count `arguments`, because a rest parameter would allocate.
 */
const INDICES = ['i', 'j', 'k', 'l'];

/** @param {string[]} index The names of the parameters, one for each axis. */
function methods(index) {
  const inRange = index
    .map((i, axis) => `typeof ${i} === 'number' && ${i} >>> 0 === ${i} && ${i} < of.length${axis}`)
    .join(' && ');
  const position = `((view.position >> shift) + ${index.map((i, axis) => `${i} * of.stride${axis}`).join(' + ')}) | 0`;
  return `
  (length, load, store, fits, find, shift) => ({
    get(${index}) {
      const { view } = this;
      const of = view.accessors;
      const count = arguments.length;
      if (count === ${index.length} && this.access !== 0 && ${inRange}) {
        const at = ${position};
        if (at < length(of)) return load(of, at);
      }
      return load(of, find(this, count, ${index}));
    },
    set(${index}, value) {
      const { view } = this;
      const of = view.accessors;
      const count = arguments.length;
      if (count === ${index.length + 1} && this.access === WRITE && fits(value) && ${inRange}) {
        const at = ${position};
        if (at < length(of)) return store(of, at, value);
      }
      this.write(listOf(count, ${index}, value));
    },
  }),`;
}

/** The source of `src/layout/generated/rank-methods.ts`. */
export function rankMethods() {
  return `import { WRITE } from '../../ledger/protocol.js';
import { listOf, type MethodsMaker } from '../accessor-parts.js';

/** From rank 1 up. */
export const BY_RANK: readonly MethodsMaker[] = [${INDICES.map((_, last) => methods(INDICES.slice(0, last + 1))).join('')}
];
`;
}
