/**
 * What the `vm` contexts of a thread share, under `Symbol.for('arrayborrow.contexts')` on the main
 * context's `globalThis`. Copies of the package meet here, so these types are append-only.
 *
 * All of this state is made in the main context. It refers to other contexts weakly, or only while an
 * addon holds a borrow, so that it keeps no sandbox alive.
 */
import { fromMainContext } from '../../base/host-contexts.js';
import type { Allocation, Ledger, WasmMemory } from '../../ledger/protocol.js';
import type { AddonInterface, BorrowHandle, DTypeHandle } from '../protocol.js';

export type MainGlobal = typeof globalThis;

/** The members of the interface that are functions. */
export type Router = Omit<AddonInterface, 'version' | 'layout'>;

/** A context that has loaded core. */
export interface Context {
  /** The interface of its own copy of core. */
  readonly own: AddonInterface;
  /** The handles that `own` has given, in the order of {@link ThreadState.dtypes}. */
  readonly dtypes: DTypeHandle[];
  /** Whether code in this context could have made a value. */
  recognises(value: unknown): boolean;
  /** Makes the calls that pass an addon's requests to the right context. Any context's will do. */
  router(state: ThreadState): Router;
}

export interface ThreadState {
  /** The context that last loaded core or called an addon comes first. */
  readonly contexts: WeakRef<Context>[];
  /** Keeps the main context's entry alive. */
  main?: Context;
  /** The specs that addons have registered. */
  readonly dtypes: string[];
  /** The borrows that addons hold, each with the handle that its own context gave it. */
  readonly borrows: ({ own: AddonInterface; handle: BorrowHandle } | undefined)[];
  readonly vacant: BorrowHandle[];
  readonly layout: Float64Array<ArrayBuffer>;
  /** The books, for as long as the main context has no ledger. */
  readonly allocations: WeakMap<object, Allocation>;
  readonly memories: Set<WeakRef<WasmMemory>>;
  /** What checked functions lend, since an addon may be served by another context than its caller's. */
  readonly calls: NonNullable<Ledger['calls']>;
  /** Makes a function of the main context that calls one member of a live context's router. */
  forward<Name extends keyof Router>(name: Name): Router[Name];
}

/** The only code that must belong to the main context, which no module of a sandbox can. */
const SOURCE = `(size) => {
  const state = {
    contexts: [], dtypes: [], borrows: [], vacant: [], layout: new Float64Array(size),
    allocations: new WeakMap(), memories: new Set(),
    calls: { running: undefined, pending: new WeakSet() },
    forward: (name) => (...given) => {
      for (const reference of state.contexts) {
        const context = reference.deref();
        if (context) return context.router(state)[name](...given);
      }
      if (name !== 'release') throw new Error("This addon borrows its arrays through @arrayborrow/core, which no live context of this thread has loaded. Add \`import '@arrayborrow/core'\` before the first call.");
    },
  };
  return state;
}`;

const KEY = Symbol.for('arrayborrow.contexts');

export function threadStateIn(main: MainGlobal): ThreadState | undefined {
  return Reflect.get(main, KEY);
}

/** `size` is the number of doubles in the interface's `layout`. */
export function createThreadState(main: MainGlobal, size: number): ThreadState {
  const create = fromMainContext(SOURCE) as (size: number) => ThreadState;
  const value = create(size);
  Object.defineProperty(main, KEY, { value });
  return value;
}
