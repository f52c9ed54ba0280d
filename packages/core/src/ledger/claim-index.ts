import { type Solver, UNDECIDED } from '@arrayborrow/contract';
import { Group } from './group.js';
import type { Claim, Footprint, Refusal } from './protocol.js';
import { type Choice, gatherInto, Search } from './search.js';

/** Leaves every question open, for a search that may as well go by bounds alone. */
export const NO_SOLVER: Solver = { overlap: () => UNDECIDED, selfOverlap: () => UNDECIDED };

/** With {@link NO_SOLVER}, a search for this finds every claim, even an empty one. */
export const EVERYTHING: Footprint = {
  // Not in the order of other footprints' keys, or engines would box the numbers in all of them.
  end: 2 ** 53,
  start: -1,
  itemsize: 2 ** 53,
  byteOffset: -1,
  shape: [],
  byteStrides: [],
  dense: true,
  period: 0,
  phase: 0,
  phaseEnd: 0,
};

/**
 * Any number of claims, in a tree that searches build as they go.
 *
 * Adding a claim appends it to a list, and removing one clears its `place`. A claim that has been removed
 * must not be added again. Either step happens whole or not at all, even if the stack runs out.
 */
export class ClaimIndex {
  #size = 0;
  /** How many claims have been removed since the tree was last rid of them. */
  #removed = 0;
  readonly #root = new Group(0);

  insert(claim: Claim): void {
    this.#root.add(claim);
    claim.place = this;
    this.#size++;
  }

  remove(claim: Claim): void {
    if (this.#removed >= this.#size) {
      this.#root.reset(this.claims());
      this.#removed = 0;
    }
    claim.place = undefined;
    this.#size--;
    this.#removed++;
  }

  /** A claim that shares a byte with `asked`, or may. */
  find(asked: Footprint, solver: Solver, choice?: Choice): Refusal | undefined {
    const root = this.#root;
    if (this.#size === 0 || root.end <= asked.start || asked.end <= root.start) return undefined;
    const search = new Search(asked, solver, choice);
    search.run(root);
    return search.found;
  }

  /** Every claim that shares a byte with `asked`, or may. */
  findAll(asked: Footprint, solver: Solver): Claim[] {
    const all: Claim[] = [];
    this.find(asked, solver, { accept: gatherInto(all) });
    return all;
  }

  claims(): Claim[] {
    return this.#root.gather();
  }
}
