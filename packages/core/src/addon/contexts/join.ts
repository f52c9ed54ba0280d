/**
 * Node loads an addon in the main context, whichever context asks for it, and there the addon looks for
 * core. So a copy in another context, such as a Jest test's, joins the main one in two ways: it keeps its
 * books there, and it takes calls through an interface that it puts there.
 */
import { fromMainContext } from '../../base/host-contexts.js';
import { type Allocations, allocationsIn } from '../../ledger/allocations.js';
import { LEDGER_KEY, ledger } from '../../ledger/ledger.js';
import type { Ledger } from '../../ledger/protocol.js';
import { ADDON_KEY, type AddonInterface } from '../protocol.js';
import { createRouter, ROUTED_LAYOUT } from './router.js';
import {
  type Context,
  createThreadState,
  type MainGlobal,
  type Router,
  type ThreadState,
  threadStateIn,
} from './thread-state.js';

/** An interface as this release installs it. The one that routes has no context of its own. */
export interface InstalledInterface extends AddonInterface {
  readonly context?: Context | undefined;
}

export function contextOf(own: AddonInterface): Context {
  let router: Router | undefined;
  return Object.freeze({
    own,
    dtypes: [],
    // Jest gives its sandboxes the main context's `Uint8Array`, so that a `Buffer` is one.
    recognises: (value: unknown) => value instanceof Object || value instanceof Uint8Array,
    router: (state: ThreadState) => {
      router ??= createRouter(state);
      return router;
    },
  });
}

function sharedAllocations(main: MainGlobal, { allocations, memories }: ThreadState): Allocations {
  const known = { get: allocations.get.bind(allocations), add: allocations.set.bind(allocations) };
  return allocationsIn({ known, memories, Weak: main.WeakRef });
}

function enrol(main: MainGlobal, { contexts }: ThreadState, context: Context): void {
  const live = contexts.filter((reference) => reference.deref());
  contexts.splice(0, contexts.length, new main.WeakRef(context), ...live);
}

/** Puts an interface that routes in the main context, unless an older release is serving addons there. */
function route(main: MainGlobal, state: ThreadState, context: Context): void {
  const present: InstalledInterface | undefined = Reflect.get(main, ADDON_KEY);
  if (present && !present.context) return;
  if (present?.context) {
    state.main = present.context;
    enrol(main, state, state.main);
  }
  const value = Object.assign(new main.Object(), {
    version: context.own.version,
    layout: state.layout.buffer,
    context: undefined,
  });
  for (const name of Object.keys(context.router(state))) {
    Reflect.set(value, name, state.forward(name as keyof Router));
  }
  Object.defineProperty(main, ADDON_KEY, { value: Object.freeze(value), configurable: true });
}

/** Joins the thread's other contexts, if this is one of several. */
export function joinThread(context: Context): void {
  const main = fromMainContext<MainGlobal>('globalThis');
  if (main && main.Object !== Object) {
    const state = threadStateIn(main) ?? createThreadState(main, ROUTED_LAYOUT);
    const shared = sharedAllocations(main, state);
    // The main ledger would otherwise send this context's buffers back here.
    Reflect.deleteProperty(Object, LEDGER_KEY);
    ledger.keeper = () => Reflect.get(main, LEDGER_KEY) ?? shared;
    const outer: Ledger | undefined = Reflect.get(main, LEDGER_KEY);
    if (outer) outer.calls ??= state.calls;
    ledger.calls ??= outer?.calls ?? state.calls;
    route(main, state, context);
    enrol(main, state, context);
    return;
  }
  const state = threadStateIn(globalThis);
  if (!state || state.main) return;
  // This is the main context, and others have loaded core before it.
  const shared = sharedAllocations(globalThis, state);
  ledger.keeper = () => shared;
  ledger.calls ??= state.calls;
  state.main = context;
  enrol(globalThis, state, context);
}
