import { compareRegions } from './footprint.js';
import type { Claim, Footprint } from './protocol.js';
import { TreeNode } from './tree-node.js';

export const FANOUT = 16;

/** Orders two footprints that are filed under one period. */
function compare(a: Footprint, b: Footprint, period: number): number {
  return (period && (a.start % period) - (b.start % period)) || compareRegions(a, b);
}

/** How many of a node's items begin no later than `key` would, if it were filed under `period`. */
function rank({ items, leaf }: TreeNode, key: Footprint, period: number): number {
  let count = items.length;
  for (; count > 0; count--) {
    const item = items[count - 1];
    const order = leaf
      ? compare((item as Claim).footprint, key, period)
      : (item as TreeNode).period - period || compare((item as TreeNode).first, key, period);
    if (order <= 0) break;
  }
  return count;
}

/** The child that a key belongs in. Between two children, that is the one with the key's period. */
function childFor(node: TreeNode, key: Footprint, period: number): TreeNode {
  const children = node.items as TreeNode[];
  const next = rank(node, key, period);
  if (next === 0) return children[0];
  const before = children[next - 1];
  const joinsNext = next < children.length && children[next].period === period;
  return joinsNext && before.lastPeriod !== period ? children[next] : before;
}

/**
 * A B-tree of claims whose nodes carry bounding boxes over address and phase.
 *
 * Address alone cannot tell the columns of a matrix apart, since each spans nearly all of it; their
 * phases within a row can. So each claim is filed under a period, and claims are kept in order of that
 * period, then phase, then address, which keeps the boxes tight. Any period gives a true box, so the
 * choice bears on speed and never on an answer.
 */
export class ClaimTree {
  /** An empty tree has none. */
  root: TreeNode | undefined = undefined;

  insert(claim: Claim, period: number): void {
    const { footprint } = claim;
    let node = this.root;
    if (node === undefined) {
      this.root = new TreeNode([claim], period);
      return;
    }
    while (!node.leaf) node = childFor(node, footprint, period);
    let kept = FANOUT / 2;
    if (node.period === period) {
      const at = rank(node, footprint, period);
      node.items.splice(at, 0, claim);
      node.adopt(claim);
      // Claims often arrive in order. Halving the leaves that they fill would leave each half empty.
      if (at === FANOUT) kept = FANOUT - 2;
    } else {
      this.addSibling(node, new TreeNode([claim], period), node.period < period);
    }
    for (let at: TreeNode | undefined = node; at; at = at.parent) {
      if (at.items.length > FANOUT) this.split(at, at.leaf ? kept : FANOUT / 2);
      else at.refit();
    }
  }

  /** Removes a claim and the nodes that it leaves empty. Thin nodes are not merged. */
  remove(claim: Claim): void {
    let gone: TreeNode | Claim | undefined = claim;
    for (let node = claim.place as TreeNode | undefined; node; node = node.parent) {
      if (gone) node.items.splice(node.items.indexOf(gone), 1);
      gone = node.items.length === 0 ? node : undefined;
      if (!gone) node.refit();
    }
    if (gone) this.root = undefined;
    while (this.root?.leaf === false && this.root.items.length === 1) {
      this.root = this.root.items[0] as TreeNode;
      this.root.parent = undefined;
    }
  }

  /** The first claim, if there is any. */
  first(): Claim | undefined {
    let node = this.root;
    while (node?.leaf === false) node = node.items[0] as TreeNode;
    return node?.items[0] as Claim | undefined;
  }

  claims(node: TreeNode | undefined = this.root): Claim[] {
    if (node === undefined) return [];
    if (node.leaf) return node.items as Claim[];
    return (node.items as TreeNode[]).flatMap((child) => this.claims(child));
  }

  private split(node: TreeNode, kept: number): void {
    const upper = new TreeNode(node.items.slice(kept), node.period);
    node.items = node.items.slice(0, kept);
    node.refit();
    this.addSibling(node, upper, true);
  }

  private addSibling(node: TreeNode, sibling: TreeNode, after: boolean): void {
    const { parent } = node;
    if (parent) {
      parent.items.splice(parent.items.indexOf(node) + (after ? 1 : 0), 0, sibling);
      parent.adopt(sibling);
    } else {
      this.root = new TreeNode(after ? [node, sibling] : [sibling, node], 0);
    }
  }
}
