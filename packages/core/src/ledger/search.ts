import { DISJOINT, type Solver, type Verdict } from '@arrayborrow/contract';
import { FANOUT } from './claim-tree.js';
import { gcd, phaseWidth } from './footprint.js';
import type { Claim, Footprint, Refusal } from './protocol.js';
import { randomBelow } from './random.js';
import { phasesMeet, rangesMeet, sharedByteInCrowd } from './shared-byte.js';
import { type TreeNode, turnOf } from './tree-node.js';

/** Which of the claims that meet a footprint a search returns. Without any, it is the first. */
export interface Choice {
  /**
   * Takes a claim at random. A waiter that is parked on such a claim wakes only about log(n) times
   * while n claims in its way end, in whatever order they do.
   */
  readonly atRandom?: boolean | undefined;
  /** Passes over the waiters with this turn or a later one. */
  readonly before?: number | undefined;
  /** Is shown the claims one by one, until it takes one. It must not change the index. */
  readonly accept?: ((found: Refusal) => boolean) | undefined;
}

/** An `accept` that takes no claim, and so is shown them all. It adds each to a list. */
export function gatherInto(all: Claim[]): (found: Refusal) => boolean {
  return ({ held }) => {
    all.push(held);
    return false;
  };
}

/** The order in which a search takes the items of each node. */
enum Order {
  Up,
  Down,
  UpFromAny,
  DownFromAny,
}

/** Claims mostly end in order, so the last has the best chance to outlast the rest. */
const RANDOM_ORDERS = [Order.Down, Order.Down, Order.UpFromAny, Order.DownFromAny];

/** One search of a tree for a claim that shares a byte with a footprint, or may. */
export class Search {
  /** How many nodes and claims it has looked at, less an allowance for each that it was looking for. */
  steps = 0;
  /** If it is set, gathers the leaves that took up its time. */
  leaves: TreeNode[] | undefined = undefined;
  private readonly asked: Footprint;
  private readonly solver: Solver;
  private readonly choice: Choice | undefined;
  private readonly order: Order;
  // The width of `asked` modulo the period met last, and modulo a divisor of both that and its own.
  private period = -1;
  private width = 0;
  private divisor = 0;
  private divisorWidth = 0;

  constructor(asked: Footprint, solver: Solver, choice: Choice | undefined) {
    this.asked = asked;
    this.solver = solver;
    this.choice = choice;
    this.order = choice?.atRandom ? RANDOM_ORDERS[randomBelow(RANDOM_ORDERS.length)] : Order.Up;
  }

  /** @param known - The verdict on every claim below `node`, if they are all alike and it is in. */
  run(node: TreeNode, known?: Verdict): Refusal | undefined {
    const before = this.choice?.before;
    if (before !== undefined && node.turn >= before) return undefined;
    if (node.period !== this.asked.period && !this.mayMeet(node)) return undefined;
    const verdict = known ?? (node.uniform ? this.judge(node.first) : undefined);
    if (verdict === DISJOINT) return undefined;
    this.steps += node.items.length;
    if (!node.leaf) return this.amongNodes(node, verdict);
    this.leaves?.push(node);
    return this.amongClaims(node.items as Claim[], verdict);
  }

  /** Leaves and other nodes have a loop each, so that an engine sees one kind of item in either. */
  private amongNodes(node: TreeNode, known: Verdict | undefined): Refusal | undefined {
    const children = node.items as TreeNode[];
    const { start, end, period, phase, phaseEnd } = this.asked;
    const from = this.startAmong(children.length);
    // Leaves of many periods are costly even when each is ruled out by its box.
    if (this.leaves && node.period !== node.lastPeriod && children[0].leaf) {
      this.leaves.push(...children);
    }
    for (let i = 0; i < children.length; i++) {
      const child = children[from < 0 ? i : this.nth(from, i, children.length)];
      if (child.end <= start || end <= child.start) continue;
      const alike = period !== 0 && child.period === period && child.lastPeriod === period;
      if (alike && !phasesMeet(child, phase, phaseEnd, period)) continue;
      const found = this.run(child, known);
      if (found !== undefined) return found;
    }
    return undefined;
  }

  private amongClaims(claims: Claim[], known: Verdict | undefined): Refusal | undefined {
    const { choice } = this;
    const { start, end, period, phase, phaseEnd } = this.asked;
    const from = this.startAmong(claims.length);
    for (let i = 0; i < claims.length; i++) {
      const held = claims[from < 0 ? i : this.nth(from, i, claims.length)];
      const { footprint } = held;
      if (footprint.end <= start || end <= footprint.start) continue;
      const alike = period !== 0 && footprint.period === period;
      if (alike && !phasesMeet(footprint, phase, phaseEnd, period)) continue;
      if (choice?.before !== undefined && turnOf(held) >= choice.before) continue;
      const verdict = known ?? this.judge(footprint);
      if (verdict === DISJOINT) continue;
      this.steps -= FANOUT;
      const found = { held, verdict };
      if (choice?.accept === undefined || choice.accept(found)) return found;
    }
    return undefined;
  }

  /** Where to begin among so many items, or -1 to take them in order. */
  private startAmong(count: number): number {
    if (this.order === Order.Up) return -1;
    return this.order === Order.Down ? count - 1 : randomBelow(count);
  }

  private nth(from: number, i: number, count: number): number {
    return (from + (this.order === Order.UpFromAny ? i : count - i)) % count;
  }

  private judge(footprint: Footprint): Verdict {
    return sharedByteInCrowd(this.asked, footprint, this.solver);
  }

  /** Compares phases with a node that is filed under another period than that of `asked`. */
  private mayMeet(node: TreeNode): boolean {
    const { asked } = this;
    const { period } = node;
    if (period !== node.lastPeriod) return true;
    if (period !== this.period) {
      this.period = period;
      this.width = period && phaseWidth(asked, period);
      this.divisor = gcd(asked.period, period);
      this.divisorWidth = this.divisor && phaseWidth(asked, this.divisor);
    }
    const low = period === 0 ? node.start : node.phase;
    const width = (period === 0 ? node.end : node.phaseEnd) - low;
    const gap = low - asked.start;
    if (!rangesMeet(this.width, gap, width, period)) return false;
    return this.divisor === period || rangesMeet(this.divisorWidth, gap, width, this.divisor);
  }
}
