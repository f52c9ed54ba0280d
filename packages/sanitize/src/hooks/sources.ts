/**
 * The promise forms of `writeFile` and `appendFile` also take a generator or a stream. Node has each chunk of
 * such a source from when it gets the chunk until it asks for the next.
 */
import { types } from 'node:util';
import { captureTrace } from '../report/trace.js';
import { finish, Operation } from '../track/operation.js';
import { isBytes, spansOf } from '../track/span.js';
import { beforeSettling, isAborted } from './calls.js';
import type { Around } from './patch.js';

interface Steps {
  next(): unknown;
  return?: (() => unknown) | undefined;
}

type Source = Record<symbol, () => Steps>;

const ignore = (): void => {};

/** The method by which Node will iterate a value. The chunks of an array or a set are known at the call. */
function methodOf(value: unknown): symbol | undefined {
  if (typeof value !== 'object' || value === null) return undefined;
  if (isBytes(value) || Array.isArray(value) || types.isSet(value)) return undefined;
  const keys = [Symbol.asyncIterator, Symbol.iterator];
  return keys.find((key) => typeof (value as Source)[key] === 'function');
}

/** Node gets the iterator's own results and promises, so that the order of events stays as it was. */
function follow(steps: Steps, take: (result: unknown) => void, end: () => void): Steps {
  return {
    next() {
      end();
      const result = steps.next();
      if (types.isPromise(result)) result.then(take, ignore);
      else take(result);
      return result;
    },
    return:
      steps.return &&
      (() => {
        end();
        return steps.return?.();
      }),
  };
}

/** For a call whose argument number `at` may be a source. Any other call goes to `otherwise`. */
export function untilNextChunk(
  name: string,
  at: number,
  otherwise: Around<unknown>,
): Around<unknown> {
  return (original, self, args) => {
    const key = methodOf(args[at]);
    if (key === undefined) return otherwise(original, self, args);
    const source = args[at] as Source;
    const trace = captureTrace();
    const held: Operation[] = [];
    const end = (): void => finish(held.splice(0));
    function take(result: unknown): void {
      const { done, value } = (result ?? {}) as Partial<IteratorResult<unknown>>;
      const spans = done ? [] : spansOf(value);
      if (spans.length === 0) return;
      const operation = new Operation(name, 'read', spans, () => isAborted(args));
      operation.trace = trace;
      held.push(operation);
      operation.admit();
      operation.hold();
    }
    const followed = { __proto__: source, [key]: () => follow(source[key](), take, end) };
    return beforeSettling(Reflect.apply(original, self, args.with(at, followed)), end);
  };
}
