/** Calls that have their bytes until a callback runs or a promise settles. */
import type { Access } from '../track/guards.js';
import { finish, Operation } from '../track/operation.js';
import type { Span } from '../track/span.js';
import { admit, isNested, within } from './nesting.js';
import type { Around, Method } from './patch.js';

/** How one function uses its arguments. */
export interface Signature {
  readonly name: string;
  readonly access: Access;
  spans(args: readonly unknown[]): Span[];
}

/**
 * Admits and holds an operation, and makes Node's call. If that throws, Node has nothing. With `nests`, the
 * watched calls that it makes meanwhile are taken to be parts of the operation.
 */
export function start(
  operation: Operation,
  call: Method,
  self: unknown,
  args: unknown[],
  nests = true,
): unknown {
  let started = false;
  try {
    admit(operation);
    operation.hold();
    const result = within(nests ? 'node' : undefined, call, self, args);
    started = true;
    return result;
  } finally {
    if (!started) operation.release();
  }
}

/** A callback that first finishes the operation. */
export function finishing(operation: Operation, callback: Method): Method {
  return function (...results) {
    finish([operation]);
    return within(undefined, callback, this, results);
  };
}

/** A program that aborts a call has given up on its result, as one that destroys a stream has. */
export function isAborted(args: readonly unknown[]): boolean {
  return args.some((options) => (options as { signal?: AbortSignal } | null)?.signal?.aborted);
}

function operationFor(signature: Signature, args: readonly unknown[]): Operation | undefined {
  const spans = isNested() ? [] : signature.spans(args);
  if (spans.length === 0) return undefined;
  return new Operation(signature.name, signature.access, spans, () => isAborted(args));
}

export function untilCallback(signature: Signature): Around<unknown> {
  return (original, self, args) => {
    const at = args.findLastIndex((arg) => typeof arg === 'function');
    const operation = at < 0 ? undefined : operationFor(signature, args);
    if (!operation) return Reflect.apply(original, self, args);
    return start(
      operation,
      original,
      self,
      args.with(at, finishing(operation, args[at] as Method)),
    );
  };
}

/** The program gets the derived promise, so a rejection that it ignores is still unhandled. */
export function beforeSettling(result: unknown, task: () => void): Promise<unknown> {
  return Promise.resolve(result).then(
    (value) => {
      task();
      return value;
    },
    (error) => {
      task();
      throw error;
    },
  );
}

export function untilSettled(signature: Signature): Around<unknown> {
  return (original, self, args) => {
    const operation = operationFor(signature, args);
    if (!operation) return Reflect.apply(original, self, args);
    return beforeSettling(start(operation, original, self, args), () => finish([operation]));
  };
}
