import { compareRegions } from './footprint.js';
import { bestOrder, keyOf, type Order } from './order.js';
import type { Claim, Footprint } from './protocol.js';
import { randomBelow } from './random.js';
import { cover, Summary, summaryOf } from './summary.js';

/** The most parts that a split has. */
export const FANOUT = 16;
/** The fewest claims that a split gives to a part. More would save memory, and slow every search. */
const PART = 8;
/** A group of no more claims than this is not split. */
const SMALL = 2 * PART;
const MAX_SPLITS = 6;
const MAX_CLEARED = 4;
/** How many steps searches waste for each claim, on average, before another split is considered. */
const PATIENCE = 8;

/** One way to divide a group. The phases of its parts are modulo its period. */
export interface Split extends Order {
  /** The key at which each part begins. */
  readonly keys: number[];
  readonly parts: Group[];
}

/**
 * Some claims, and their summary. A big group is split into parts, which are groups again, but only once a
 * search enters it. Searches that a split does not suit pay for another, and the group keeps both.
 *
 * A claim that has ended has no `place`, and stays until its group is rebuilt. So a summary may cover too
 * much, but never too little. That also holds if the stack runs out in any method.
 */
export class Group extends Summary {
  /** The period of its phases. */
  readonly period: number;
  /** The claims that are in no split. */
  claims: Claim[] = [];
  /** Each has all the other claims. The newest comes first. */
  splits: Split[] | undefined = undefined;
  /** Falls with each new claim, and each ended one that a search meets. Below 0, it is due to be rebuilt. */
  room = SMALL;
  /** Whether searches are slow, yet no other split would help. */
  stuck = false;
  /** What slow searches asked for, and found to share no byte with any claim. */
  cleared: Footprint[] | undefined = undefined;

  constructor(period: number) {
    super();
    this.period = period;
  }

  add(claim: Claim): void {
    cover(this, summaryOf(claim, this.period));
    this.cleared = undefined;
    this.room--;
    this.claims[this.claims.length] = claim;
  }

  /** Adds the claims that have not ended to a list. */
  gather(all: Claim[] = []): Claim[] {
    for (const part of this.splits?.[0].parts ?? []) part.gather(all);
    for (const claim of this.claims) if (claim.place) all.push(claim);
    return all;
  }

  /** Starts again with these claims, and no split. */
  reset(claims: Claim[]): this {
    const summary = new Summary();
    for (const claim of claims) cover(summary, summaryOf(claim, this.period));
    cover(this, summary, true);
    this.claims = claims;
    this.splits = undefined;
    this.room = claims.length > SMALL ? -1 : FANOUT;
    return this;
  }

  /** Readies it for a search: afterwards it is small, or all its claims are in splits. */
  open(asked: Footprint): void {
    if (this.room < 0) this.#split(asked, []);
    else if (this.splits && this.claims.length > 0) this.#passDown(this.splits);
  }

  /**
   * Follows a search that took `excess` steps more than a good split would need. The slower it was, the
   * likelier it is to get a split that suits it. A count would always fall due on the same kind of search,
   * when kinds take turns.
   *
   * @param clear - Whether it ruled out every claim.
   */
  charge(excess: number, asked: Footprint, clear: boolean): void {
    if (clear) this.cleared = [asked, ...(this.cleared ?? [])].slice(0, MAX_CLEARED);
    if (this.splits && randomBelow(PATIENCE * (this.size + SMALL)) < excess)
      this.#split(asked, this.splits);
  }

  /** Tightens the summary after some of the parts have been rebuilt. */
  refit({ period, parts }: Split): void {
    const summary = new Summary();
    for (const part of parts) if (part.size > 0) cover(summary, part);
    if (period !== this.period) {
      summary.phase = this.phase;
      summary.phaseEnd = this.phaseEnd;
    }
    cover(this, summary, true);
  }

  /** Keeps `splits`, and adds the one that suits `asked` best unless it is among them. A small group needs none. */
  #split(asked: Footprint, splits: Split[]): void {
    const claims = this.gather();
    const { length } = claims;
    if (length <= SMALL) {
      this.reset(claims);
      return;
    }
    const order = bestOrder(asked, claims, splits);
    this.stuck = 'parts' in order;
    if (this.stuck) return;
    const sorted = claims
      .map((claim) => ({ claim, key: keyOf(claim, order) }))
      .sort((a, b) => a.key - b.key || compareRegions(a.claim.footprint, b.claim.footprint));
    const split: Split = { period: order.period, narrow: order.narrow, keys: [], parts: [] };
    const each = Math.ceil(length / Math.min(FANOUT, Math.floor(length / PART)));
    for (let at = 0; at < length; at += each) {
      const some = sorted.slice(at, at + each).map(({ claim }) => claim);
      split.keys.push(sorted[at].key);
      split.parts.push(new Group(order.period).reset(some));
    }
    this.splits = [split, ...splits].slice(0, MAX_SPLITS);
    this.claims = [];
    if (splits.length === 0) this.room = length;
  }

  /** The first split gets each claim last, so `gather` sees it once even if this is cut short. */
  #passDown(splits: Split[]): void {
    const { claims } = this;
    for (claims.reverse(); claims.length > 0; claims.pop()) {
      const claim = claims[claims.length - 1];
      for (let i = splits.length - 1; i >= 0 && claim.place; i--) {
        const { keys, parts } = splits[i];
        const key = keyOf(claim, splits[i]);
        let at = keys.length - 1;
        while (at > 0 && keys[at] > key) at--;
        parts[at].add(claim);
      }
    }
  }
}
