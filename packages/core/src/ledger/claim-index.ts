import type { Solver } from '@arrayborrow/contract';
import { ClaimTree } from './claim-tree.js';
import { commonStep, gcd } from './footprint.js';
import type { Claim, Footprint, Refusal } from './protocol.js';
import { type Choice, gatherInto, Search } from './search.js';
import { apartModulo } from './shared-byte.js';
import type { TreeNode } from './tree-node.js';

/** A search of more steps than this is slow. A path to a leaf among a million claims takes about 90. */
const QUICK = 160;
/** How many slow searches it takes before claims are filed anew. One alone would not repay that. */
const PATIENCE = 4;
/** Roughly the steps that it takes to file one claim anew. */
const REFILING_COST = 16;

/** The period to file `held` under so that searches like `asked` pass it by, if there is one. */
function periodApart(asked: Footprint, held: Footprint, filed: number): number | undefined {
  if (held.end <= asked.start || asked.end <= held.start) return 0;
  return [
    // A divisor of its present period comes first, so that claims of many periods gather under one.
    gcd(asked.period, filed),
    gcd(asked.period, held.period),
    gcd(commonStep(asked), commonStep(held)),
  ].find((period) => apartModulo(asked, held, period));
}

/**
 * Any number of claims, in a tree that adapts to the searches made of it.
 *
 * A claim is first filed under its own period. That does not suit every search: a column has to pass
 * among pieces of rows, which have no period, or among columns with a hundred different steps. So when
 * searches are slow, the claims that they looked at in vain are filed under a period that rules them
 * out. Slow searches pay for that in advance, so it adds at most a constant factor where it is no help.
 */
export class ClaimIndex {
  private readonly tree = new ClaimTree();
  /** The steps that slow searches have taken, less the cost of refiling. */
  private wasted = 0;
  private slowSearches = 0;

  insert(claim: Claim): void {
    this.tree.insert(claim, claim.footprint.period);
  }

  remove(claim: Claim): void {
    this.tree.remove(claim);
  }

  /** A claim that shares a byte with `asked`, or may. */
  find(asked: Footprint, solver: Solver, choice?: Choice): Refusal | undefined {
    const { root } = this.tree;
    if (root === undefined || root.end <= asked.start || asked.end <= root.start) return undefined;
    const search = new Search(asked, solver, choice);
    if (this.slowSearches >= PATIENCE && this.wasted > 0) search.leaves = [];
    const found = search.run(root);
    if (search.steps > QUICK) {
      this.wasted += search.steps;
      this.slowSearches++;
      if (search.leaves) this.refile(search.leaves, asked);
    }
    return found;
  }

  /** Every claim that shares a byte with `asked`, or may. */
  findAll(asked: Footprint, solver: Solver): Claim[] {
    const all: Claim[] = [];
    this.find(asked, solver, { accept: gatherInto(all) });
    return all;
  }

  /** One of the claims, if there is any. */
  any(): Claim | undefined {
    return this.tree.first();
  }

  claims(): Claim[] {
    return this.tree.claims();
  }

  private refile(leaves: readonly TreeNode[], asked: Footprint): void {
    const moves: [Claim, number][] = [];
    for (const { items, period: filed } of new Set(leaves)) {
      this.wasted -= items.length;
      for (const claim of items as Claim[]) {
        const period = periodApart(asked, claim.footprint, filed) ?? filed;
        if (period !== filed) moves.push([claim, period]);
      }
    }
    for (const [claim, period] of moves) {
      this.tree.remove(claim);
      this.tree.insert(claim, period);
    }
    this.wasted = Math.min(this.wasted, 0) - REFILING_COST * moves.length;
    this.slowSearches = 0;
  }
}
