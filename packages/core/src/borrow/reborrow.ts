import { type OwnClaim, releaseClaim } from './claims.js';

const byClaim = /* @__PURE__ */ new WeakMap<OwnClaim, Reborrow>();

/** A borrow taken from a guard. The guard gets it back once every claim that uses it has ended. */
export class Reborrow {
  private claims = 0;
  private readonly giveBack: () => void;

  constructor(giveBack: () => void) {
    this.giveBack = giveBack;
  }

  add(claim: OwnClaim): this {
    byClaim.set(claim, this);
    this.claims++;
    return this;
  }

  remove(claim: OwnClaim): void {
    // First, so that it is tried again if a full stack stops it.
    if (this.claims === 1) this.giveBack();
    if (byClaim.delete(claim)) this.claims--;
  }
}

/** Ends a claim that may be part of a {@link Reborrow}. */
export function releaseWithReborrow(claim: OwnClaim): void {
  releaseClaim(claim);
  byClaim.get(claim)?.remove(claim);
}
