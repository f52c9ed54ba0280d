/** Only the build's entry points for Node, Bun and Deno import this, so no browser bundle has it. */
import type { Solver } from '@arrayborrow/contract';
import { contextOf, type InstalledInterface, joinThread } from './contexts/join.js';
import { createInterface } from './interface.js';
import { ADDON_KEY, ADDON_VERSION } from './protocol.js';

/** The first release has the same version, but cannot serve other contexts or name arguments. */
function isAsNew(present: InstalledInterface): boolean {
  return present.version > ADDON_VERSION || 'context' in present;
}

/** Offers addons this copy's interface, unless another copy has offered one as new. */
export function installAddonInterface(solver: Solver): void {
  const present: InstalledInterface | undefined = Reflect.get(globalThis, ADDON_KEY);
  if (present?.context) return;
  const own = createInterface(solver);
  const context = contextOf(own);
  joinThread(context);
  if (present && isAsNew(present)) return;
  // An addon keeps the interface it first found. Any two agree, because they share the ledger.
  const value = Object.freeze({ ...own, context });
  Object.defineProperty(globalThis, ADDON_KEY, { value, configurable: true });
}
