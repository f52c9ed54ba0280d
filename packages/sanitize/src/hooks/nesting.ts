/** Node's calls are made of each other, and only the one that the program made should be reported. */
import type { Operation } from '../track/operation.js';
import type { Method } from './patch.js';

/** A chunk that a stream of the program's is being given, and whether it has passed the chunk on. */
export interface Delivery {
  readonly operation: Operation;
  passedOn: boolean;
}

/** `'node'` while Node's own code works on bytes that an operation has borrowed already. */
let context: 'node' | Delivery | undefined;

export function isNested(): boolean {
  return context === 'node';
}

/** Calls a function in a context. */
export function within(
  inner: typeof context,
  method: Method,
  self: unknown,
  args: unknown[],
): unknown {
  const outer = context;
  context = inner;
  try {
    return Reflect.apply(method, self, args);
  } finally {
    context = outer;
  }
}

/** Admits an operation that the program has asked for. */
export function admit(operation: Operation): void {
  if (typeof context === 'object' && context.operation.meets(operation)) context.passedOn = true;
  operation.admit();
}
