import { DISJOINT, type Solver } from '@arrayborrow/contract';
import { phaseWidth } from './footprint.js';
import type { Bounds, Claim, Footprint, Refusal } from './protocol.js';
import { phasesMeet, sharedByte } from './shared-byte.js';

const FANOUT = 16;

/** A leaf holds claims and any other node holds nodes. Its bounds enclose all below it. */
export class TreeNode implements Bounds {
  start = 0;
  end = 0;
  phase = 0;
  phaseEnd = 0;
  parent: TreeNode | undefined = undefined;
  items: (TreeNode | Claim)[];
  readonly leaf: boolean;

  constructor(leaf: boolean, items: (TreeNode | Claim)[]) {
    this.leaf = leaf;
    this.items = items;
    for (const item of items) this.adopt(item);
    this.refit();
  }

  adopt(item: TreeNode | Claim): void {
    if (this.leaf) (item as Claim).place = this;
    else (item as TreeNode).parent = this;
  }

  refit(): void {
    const { items, leaf } = this;
    for (let i = 0; i < items.length; i++) {
      const { start, end, phase, phaseEnd } = leaf
        ? (items[i] as Claim).footprint
        : (items[i] as TreeNode);
      if (i === 0 || start < this.start) this.start = start;
      if (i === 0 || end > this.end) this.end = end;
      if (i === 0 || phase < this.phase) this.phase = phase;
      if (i === 0 || phaseEnd > this.phaseEnd) this.phaseEnd = phaseEnd;
    }
  }
}

function firstFootprint(item: TreeNode | Claim): Footprint {
  return item instanceof TreeNode ? firstFootprint(item.items[0]) : item.footprint;
}

/**
 * Claims of one period, in a B-tree whose nodes carry bounding boxes over address and phase.
 *
 * Address alone cannot tell the columns of a matrix apart, since each spans nearly all of it; their
 * phases within a row can. Claims are kept in order of phase, then address, which keeps the boxes
 * tight. A search depends on the boxes alone, so the order bears on speed and never on the answer.
 */
export class ClaimTree {
  root: TreeNode = new TreeNode(true, []);
  /** 0 for a tree that goes by address alone. */
  readonly period: number;

  constructor(period: number) {
    this.period = period;
  }

  insert(claim: Claim): void {
    let node = this.root;
    while (!node.leaf) {
      node = node.items[Math.max(this.rank(node, claim.footprint) - 1, 0)] as TreeNode;
    }
    const rank = this.rank(node, claim.footprint);
    node.items.splice(rank, 0, claim);
    node.adopt(claim);
    // Claims often arrive in order. Halving the leaves that they fill would leave each half empty.
    const kept = rank === FANOUT ? FANOUT - 2 : FANOUT / 2;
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
      node.refit();
    }
    while (!this.root.leaf && this.root.items.length === 1) {
      this.root = this.root.items[0] as TreeNode;
      this.root.parent = undefined;
    }
  }

  /** A claim that shares a byte with `asked`, or may. */
  find(asked: Footprint, solver: Solver): Refusal | undefined {
    const { period, root } = this;
    const width = period && phaseWidth(asked, period);
    if (width >= period) return search(root, asked, solver, 0, 0, 0);
    const phase = asked.start % period;
    return search(root, asked, solver, period, phase, phase + width);
  }

  claims(node: TreeNode = this.root): Claim[] {
    if (node.leaf) return node.items as Claim[];
    return (node.items as TreeNode[]).flatMap((child) => this.claims(child));
  }

  /** How many of a node's items come no later than `key`. */
  private rank({ items }: TreeNode, key: Footprint): number {
    let count = items.length;
    for (; count > 0; count--) {
      const { phase, start } = firstFootprint(items[count - 1]);
      if (((this.period && phase - key.phase) || start - key.start) <= 0) break;
    }
    return count;
  }

  private split(node: TreeNode, kept: number): void {
    const upper = new TreeNode(node.leaf, node.items.slice(kept));
    node.items = node.items.slice(0, kept);
    node.refit();
    const { parent } = node;
    if (parent) {
      parent.items.splice(parent.items.indexOf(node) + 1, 0, upper);
      parent.adopt(upper);
    } else {
      this.root = new TreeNode(false, [node, upper]);
    }
  }
}

/** Leaves and other nodes have a loop each, so that an engine sees one kind of item in either. */
function search(
  node: TreeNode,
  asked: Footprint,
  solver: Solver,
  period: number,
  low: number,
  high: number,
): Refusal | undefined {
  const { start, end } = asked;
  if (node.leaf) {
    const claims = node.items as Claim[];
    for (let i = 0; i < claims.length; i++) {
      const box = claims[i].footprint;
      if (box.end <= start || end <= box.start) continue;
      if (period !== 0 && !phasesMeet(box, low, high, period)) continue;
      const verdict = sharedByte(asked, box, solver);
      if (verdict !== DISJOINT) return { held: claims[i], verdict };
    }
    return undefined;
  }
  const children = node.items as TreeNode[];
  for (let i = 0; i < children.length; i++) {
    const box = children[i];
    if (box.end <= start || end <= box.start) continue;
    if (period !== 0 && !phasesMeet(box, low, high, period)) continue;
    const found = search(box, asked, solver, period, low, high);
    if (found) return found;
  }
  return undefined;
}
