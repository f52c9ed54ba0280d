import type { Solver } from '@arrayborrow/contract';
import { ClaimTree, type TreeNode } from './claim-tree.js';
import type { Claim, Footprint, Refusal } from './protocol.js';

/** Every search visits every tree, so claims of yet more periods are indexed by address alone. */
const MAX_TREES = 16;

/** Any number of claims, in one tree for each period. */
export class ClaimIndex {
  private readonly trees: ClaimTree[] = [];

  insert(claim: Claim): void {
    this.treeFor(claim.footprint.period).insert(claim);
  }

  remove(claim: Claim): void {
    let root = claim.place as TreeNode;
    while (root.parent) root = root.parent;
    const at = this.trees.findIndex((tree) => tree.root === root);
    const tree = this.trees[at];
    tree.remove(claim);
    if (tree.root.items.length === 0) this.trees.splice(at, 1);
  }

  /** A claim that shares a byte with `asked`, or may. */
  find(asked: Footprint, solver: Solver): Refusal | undefined {
    const { trees } = this;
    for (let i = 0; i < trees.length; i++) {
      const found = trees[i].find(asked, solver);
      if (found) return found;
    }
    return undefined;
  }

  claims(): Claim[] {
    return this.trees.flatMap((tree) => tree.claims());
  }

  private treeFor(period: number): ClaimTree {
    let tree = this.trees.find((candidate) => candidate.period === period);
    if (tree) return tree;
    if (period !== 0 && this.trees.length >= MAX_TREES) return this.treeFor(0);
    tree = new ClaimTree(period);
    this.trees.push(tree);
    return tree;
  }
}
