/**
 * Node's `vm` contexts, in which test runners load modules. Any object or function keeps the whole
 * context that made it alive, so whatever must outlast a sandbox has to be made in the main context.
 */
import { nodeModule } from './host.js';

interface Vm {
  runInThisContext?(source: string): unknown;
}

/** The value of a fixed expression in the main context, if this is another context and can reach it. */
export function fromMainContext<T>(source: string): T | undefined {
  const vm = nodeModule<Vm>('vm');
  // Node's modules belong to the main context, and so does what they run.
  const isForeign = !(vm?.runInThisContext instanceof Object);
  return isForeign ? (vm?.runInThisContext?.(source) as T) : undefined;
}

const WEAKLY = '(f) => { const to = new WeakRef(f); return (message) => to.deref()?.(message); }';

/** Wraps a listener for one of Node's modules, so that listening does not keep a sandbox alive. */
export function weakly<Listener extends (message: never) => void>(listener: Listener): Listener {
  const wrap = fromMainContext<(listener: Listener) => Listener>(WEAKLY);
  if (!wrap) return listener;
  // The listener must last for as long as its context does.
  Reflect.defineProperty(globalThis, Symbol('arrayborrow.listener'), { value: listener });
  return wrap(listener);
}
