/**
 * Each realm has a ledger, but a buffer has one book wherever it goes in its thread. The ledger of the
 * realm that made the buffer keeps that book, and other ledgers ask it.
 */
import { environment } from '../base/host.js';
import { Weak } from '../base/host-weak.js';
import { weakField } from '../base/weak-field.js';
import { type Allocations, allocationsIn } from './allocations.js';
import { LEDGER_VERSION, type Ledger } from './protocol.js';

export const LEDGER_KEY: unique symbol = Symbol.for('arrayborrow.ledger');

/** A ledger, with a member that other copies of the package set by this name. */
export interface RealmLedger extends Ledger {
  /** Who keeps the books that would be this ledger's, in a thread that has `vm` contexts. */
  keeper?: () => Allocations;
}

/** No object leads to its realm's `globalThis`, so the ledger is also on that realm's `Object`. */
function ledgerAtHome(owner: object): Ledger | undefined {
  const above = Object.getPrototypeOf(owner);
  return above ? ledgerAtHome(above) : Reflect.get(owner.constructor ?? owner, LEDGER_KEY);
}

function createLedger(): Ledger {
  const created: RealmLedger = {
    version: LEDGER_VERSION,
    debug: /^(1|true)$/i.test(environment('ARRAYBORROW_DEBUG') ?? ''),
    ...allocationsIn({ known: weakField(), memories: new Set(), Weak }, (owner) => {
      const home = owner instanceof Object ? created : ledgerAtHome(owner);
      return home && home !== created ? home : created.keeper?.();
    }),
  };
  Reflect.defineProperty(Object, LEDGER_KEY, { value: created, configurable: true });
  return created;
}

if (!(LEDGER_KEY in globalThis)) {
  Object.defineProperty(globalThis, LEDGER_KEY, { value: createLedger() });
}

/** The realm's one ledger: ours if this copy of the package was the first to load. */
export const ledger: RealmLedger = Reflect.get(globalThis, LEDGER_KEY);
