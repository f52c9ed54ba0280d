import { DISJOINT, type Solver, type Verdict } from '@arrayborrow/contract';
import { compareRegions } from './footprint.js';
import { FANOUT, type Group, type Split } from './group.js';
import { meet, phasesOf, sharedByteAmongMany } from './phases.js';
import type { Claim, Footprint, Refusal } from './protocol.js';
import { randomBelow } from './random.js';
import { phasesMeet } from './shared-byte.js';
import { inOrder, turnOf } from './summary.js';

/** Which of the claims that meet a footprint a search returns. Without any, it is the lowest that is found soon. */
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

/** A question for the solver counts as this many steps. */
const SOLVER_STEPS = 8;
/** The work limit for a question about a whole group, which is only a short cut. */
const GROUP_WORK = 500;
/** How many more groups a search that has found a claim may enter, in the hope of a lower one. */
const SECOND_LOOKS = 8;

/** The order in which a search takes the items of each group. */
enum Walk {
  Up,
  Down,
  UpFromAny,
  DownFromAny,
}

/** Claims mostly end in order, so the last has the best chance to outlast the rest. */
const RANDOM_WALKS = [Walk.Down, Walk.Down, Walk.UpFromAny, Walk.DownFromAny];

/** The split that leaves the fewest claims to look at. */
function bestSplit(splits: Split[], asked: Footprint): Split {
  const sizes = splits.map(({ period, parts }) => {
    const phases = phasesOf(asked, period);
    return parts.reduce((sum, part) => (meet(part, phases, period) ? sum + part.size : sum), 0);
  });
  return splits[sizes.indexOf(Math.min(...sizes))];
}

/** One search for a claim that shares a byte with a footprint, or may. */
export class Search {
  found: Refusal | undefined;
  readonly #asked: Footprint;
  readonly #solver: Solver;
  readonly #choice: Choice | undefined;
  readonly #walk: Walk;
  /** How many groups and claims it has looked at, less an allowance for each that it was looking for. */
  #steps = 0;
  /** How many claims and groups it has left behind without ruling them out. */
  #doubts = 0;
  #rebuilt = 0;
  #looksLeft = SECOND_LOOKS;
  /** Equal claims lie side by side, so the last verdict is kept. */
  #judged: Footprint | undefined = undefined;
  #verdict: Verdict = DISJOINT;

  constructor(asked: Footprint, solver: Solver, choice: Choice | undefined) {
    this.#asked = asked;
    this.#solver = solver;
    this.#choice = choice;
    this.#walk = choice?.atRandom ? RANDOM_WALKS[randomBelow(RANDOM_WALKS.length)] : Walk.Up;
  }

  /** Looks through a group, and says whether the search is over. */
  run(group: Group): boolean {
    const steps = this.#steps;
    const doubts = this.#doubts;
    if (group.size === 0 || this.#passesOver(group.first, group.turn) || this.#rulesOut(group))
      return false;
    if (this.found && this.#looksLeft-- === 0) return true;
    const rebuilt = this.#rebuilt;
    if (group.room < 0) this.#rebuilt++;
    group.open(this.#asked);
    const over = group.splits
      ? this.#amongParts(group, group.splits, rebuilt)
      : this.#amongClaims(group);
    const excess = this.#steps - steps - (FANOUT / 2) * (32 - Math.clz32(group.size));
    if (excess > 0) group.charge(excess, this.#asked, !over && doubts === this.#doubts);
    return over;
  }

  #amongParts(group: Group, splits: Split[], rebuilt: number): boolean {
    const split = splits.length === 1 ? splits[0] : bestSplit(splits, this.#asked);
    const { period, parts } = split;
    const { start, end } = this.#asked;
    const { phase, phaseEnd } = phasesOf(this.#asked, period);
    let over = false;
    const from = this.#startAmong(parts.length);
    for (let i = 0; i < parts.length; i++) {
      const part = parts[from < 0 ? i : this.#nth(from, i, parts.length)];
      if (part.end <= start || end <= part.start) continue;
      if (period > 0 && !phasesMeet(part.phase, part.phaseEnd, phase, phaseEnd, period)) continue;
      over = this.run(part);
      if (over) break;
    }
    if (rebuilt !== this.#rebuilt) group.refit(split);
    return over;
  }

  #amongClaims(group: Group): boolean {
    const choice = this.#choice;
    const { claims, period } = group;
    const { start, end } = this.#asked;
    const { phase, phaseEnd } = phasesOf(this.#asked, period);
    const from = this.#startAmong(claims.length);
    for (let i = 0; i < claims.length; i++) {
      const held = claims[from < 0 ? i : this.#nth(from, i, claims.length)];
      const { footprint } = held;
      if (held.place === undefined) group.room--;
      else if (footprint.start < end && start < footprint.end) {
        if (period > 0) {
          const theirs = period === footprint.period ? footprint : phasesOf(footprint, period);
          if (!phasesMeet(theirs.phase, theirs.phaseEnd, phase, phaseEnd, period)) continue;
        }
        const verdict = this.#passesOver(footprint, turnOf(held))
          ? DISJOINT
          : this.#judge(footprint);
        if (verdict === DISJOINT) continue;
        this.#doubts++;
        this.#steps -= 2 * FANOUT;
        const found = { held, verdict };
        if (choice?.accept?.(found) === false) continue;
        this.found = found;
        if (choice) return true;
      }
    }
    return false;
  }

  /** Whether one answer shows that no claim of a group is in the way. */
  #rulesOut(group: Group): boolean {
    const { first, spacing, start, end, cleared } = group;
    const asked = this.#asked;
    if (cleared?.some((other) => compareRegions(asked, other) === 0)) return true;
    if (spacing === 0) return this.#judge(first) === DISJOINT;
    if (spacing < 0 || !group.stuck) return false;
    // All the places where a claim of the group could lie make one region, with one more axis.
    const all = {
      byteOffset: first.byteOffset - first.start + start,
      shape: [(end - start - (first.end - first.start)) / spacing + 1, ...first.shape],
      byteStrides: [spacing, ...first.byteStrides],
      itemsize: first.itemsize,
    };
    this.#steps += SOLVER_STEPS;
    // After a question in vain, searches must pay for the next one.
    group.stuck = this.#solver.overlap(asked, all, GROUP_WORK) === DISJOINT;
    return group.stuck;
  }

  /** Whether claims from this footprint and turn on are of no interest, in the way or not. */
  #passesOver(footprint: Footprint, turn: number): boolean {
    const { found } = this;
    const before = this.#choice?.before;
    const passes = found
      ? inOrder(footprint, found.held.footprint) >= 0
      : before !== undefined && turn >= before;
    if (passes) this.#doubts++;
    return passes;
  }

  #judge(footprint: Footprint): Verdict {
    if (this.#judged === undefined || compareRegions(this.#judged, footprint) !== 0) {
      this.#steps += SOLVER_STEPS;
      this.#verdict = sharedByteAmongMany(this.#asked, footprint, this.#solver);
      this.#judged = footprint;
    }
    return this.#verdict;
  }

  /** Where to begin among so many items, or -1 to take them in order. */
  #startAmong(count: number): number {
    this.#steps += count;
    if (this.#walk === Walk.Up) return -1;
    return this.#walk === Walk.Down ? count - 1 : randomBelow(count);
  }

  /** The index of the walk's `i`th item. A negative index for `at` would make searches a third slower. */
  #nth(from: number, i: number, count: number): number {
    return (from + (this.#walk === Walk.UpFromAny ? i : count - i)) % count;
  }
}
