import { compareRegions, phaseWidth } from './footprint.js';
import type { Bounds, Claim, Footprint, Waiter } from './protocol.js';

/** A waiter's turn. Any other claim comes before all waiters. */
export function turnOf(claim: Claim): number {
  return (claim as Waiter).turn ?? 0;
}

/**
 * A node of a {@link ClaimTree}. A leaf holds claims, all filed under one period, and any other node
 * holds nodes. Its fields sum up all that is below it, so that a search can pass it by.
 */
export class TreeNode implements Bounds {
  start = 0;
  end = 0;
  /** The lowest period that a claim below is filed under. 0 stands for filing by address alone. */
  period: number;
  /** The highest such period. The phases mean something only if it equals `period`, and is not 0. */
  lastPeriod: number;
  phase = 0;
  phaseEnd = 0;
  /** The lowest turn. */
  turn = 0;
  /** The footprint of the first claim. */
  first!: Footprint;
  /** Whether all the claims are of the same region as the first. */
  uniform = true;
  parent: TreeNode | undefined = undefined;
  items: (TreeNode | Claim)[];
  readonly leaf: boolean;

  /** `items` must not be empty. */
  constructor(items: (TreeNode | Claim)[], period: number) {
    this.period = period;
    this.lastPeriod = period;
    this.items = items;
    this.leaf = !(items[0] instanceof TreeNode);
    for (const item of items) this.adopt(item);
    this.refit();
  }

  adopt(item: TreeNode | Claim): void {
    if (this.leaf) (item as Claim).place = this;
    else (item as TreeNode).parent = this;
  }

  /** Sums up the items again. There must be at least one. */
  refit(): void {
    if (this.leaf) this.fitClaims(this.items as Claim[]);
    else this.fitNodes(this.items as TreeNode[]);
  }

  private fitClaims(claims: Claim[]): void {
    const { period } = this;
    this.first = claims[0].footprint;
    this.uniform = true;
    for (let i = 0; i < claims.length; i++) {
      const { footprint } = claims[i];
      let { phase, phaseEnd } = footprint;
      if (period !== 0 && period !== footprint.period) {
        phase = footprint.start % period;
        phaseEnd = phase + phaseWidth(footprint, period);
      }
      this.enclose(i, footprint.start, footprint.end, phase, phaseEnd, turnOf(claims[i]));
      this.uniform &&= compareRegions(footprint, this.first) === 0;
    }
  }

  private fitNodes(nodes: TreeNode[]): void {
    this.first = nodes[0].first;
    this.period = nodes[0].period;
    this.lastPeriod = nodes[nodes.length - 1].lastPeriod;
    this.uniform = true;
    for (let i = 0; i < nodes.length; i++) {
      const node = nodes[i];
      this.enclose(i, node.start, node.end, node.phase, node.phaseEnd, node.turn);
      this.uniform &&= node.uniform && compareRegions(node.first, this.first) === 0;
    }
  }

  private enclose(
    item: number,
    start: number,
    end: number,
    phase: number,
    phaseEnd: number,
    turn: number,
  ): void {
    if (item === 0 || start < this.start) this.start = start;
    if (item === 0 || end > this.end) this.end = end;
    if (item === 0 || phase < this.phase) this.phase = phase;
    if (item === 0 || phaseEnd > this.phaseEnd) this.phaseEnd = phaseEnd;
    if (item === 0 || turn < this.turn) this.turn = turn;
  }
}
