/**
 * How a granted claim passes from one thread to another without leaving its slot.
 *
 * The sender puts a random negative number, the token, in the slot's offer word. A receiver that has the
 * token replaces it by its own thread number, which only one can do, then makes itself the slot's owner,
 * and clears the word. The state never changes, so other threads see one unbroken borrow, and at every
 * step the slot has an owner whose end frees it.
 */
import { randomWords } from '../base/host.js';
import type { Claim } from '../ledger/protocol.js';
import { placeOf } from './admission.js';
import { WATCHED } from './format.js';
import { NO_OFFER } from './records.js';
import type { Place, Table } from './table.js';

/** What a receiver needs to find a claim and take it. */
export interface Offer {
  readonly slot: number;
  readonly state: number;
  readonly token: number;
}

/** One thread's dealings in the offers of one table. */
export class Offers {
  private readonly table: Table;
  /** The state of the entry that this thread offered last in each slot. */
  private readonly made = new Map<number, number>();

  constructor(table: Table) {
    this.table = table;
  }

  /** Parts a claim from its entry, which stays in force. Follow it with {@link Offers.make}. */
  detach(claim: Claim): Place {
    const place = placeOf(claim);
    claim.place = undefined;
    this.table.own[place.slot] = undefined;
    return place;
  }

  make({ slot, state }: Place): Offer {
    const token = randomWords(1)[0] | (1 << 31);
    this.made.set(slot, state);
    this.table.records.setOffer(slot, token);
    return { slot, state, token };
  }

  /** The entry that an offer was made of, if it is still there. */
  entry({ slot, state }: Offer): Claim | undefined {
    const entry = this.table.own[slot] ? undefined : this.table.entry(slot);
    return entry && placeOf(entry).state === state ? entry : undefined;
  }

  /**
   * Makes this thread the owner of an offered entry, unless someone else was first or the sender's
   * entries have been reclaimed.
   *
   * @param prepare - Is called once no other receiver can succeed. If it throws, the offer stands.
   */
  take(offer: Offer, prepare?: () => void): Place | undefined {
    const { table } = this;
    const { records, self } = table;
    const { slot, state, token } = offer;
    // If the token is still there afterwards, this was read while the entry was on offer.
    const sender = records.threadAt(slot);
    if (!this.entry(offer) || !records.replaceOffer(slot, token, self)) return undefined;
    try {
      prepare?.();
    } catch (error) {
      records.replaceOffer(slot, self, token);
      throw error;
    }
    // Only a reclaim can have freed the slot meanwhile, and a stopped thread never owns it again.
    if (Atomics.compareExchange(table.owners, slot, sender, self) !== sender) return undefined;
    records.setThread(slot, self);
    records.setOffer(slot, NO_OFFER);
    return { table, slot, state };
  }

  /** Frees the entries of this thread that a receiver had begun to take when it stopped. */
  reclaim(stopped: (thread: number) => boolean): Claim[] {
    const { table, made } = this;
    const entries: Claim[] = [];
    for (const [slot, state] of made) {
      const receiver = table.records.offerAt(slot);
      const abandoned = receiver > 0 && stopped(receiver);
      const ours =
        Atomics.load(table.owners, slot) === table.self &&
        (Atomics.load(table.states, slot) & ~WATCHED) === state;
      if (ours && !abandoned) continue;
      made.delete(slot);
      if (!ours) continue;
      entries.push(table.entry(slot) as Claim);
      table.free({ table, slot, state });
    }
    return entries;
  }
}
