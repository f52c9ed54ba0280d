import type { Solver } from '@arrayborrow/contract';
import { flag, knownOptions, type OptionKeys } from '../base/arguments.js';
import { LayoutError } from '../base/errors.js';
import { show } from '../base/text.js';
import { cleanUpAfterError, endAfter, isThenable } from '../borrow/clean-up.js';
import type { VerifyOptions } from '../borrow/options.js';
import { ledger } from '../ledger/ledger.js';
import { type Calls, READ, WRITE } from '../ledger/protocol.js';
import { bareViewsFor } from '../view/bare-views.js';
import type { Checks, Parameter } from './checked-arguments.js';
import { CheckedCall } from './checked-call.js';
import type { AnyFunction, ModeList, Suiting } from './checked-types.js';

/** Options of {@link checked}. */
export interface CheckedOptions extends VerifyOptions {
  /** Lets an output be exactly an input: the same bytes in the same layout. */
  readonly inPlace?: boolean | undefined;
  /** Keeps the borrows until just before the last argument, a function, is first called. */
  readonly callback?: boolean | undefined;
}

/** The signature of {@link checked}. */
export type CheckedFunction = <F extends AnyFunction, const List extends ModeList = ModeList>(
  fn: F,
  modes: List & NoInfer<Suiting<F, List>>,
  options?: CheckedOptions,
) => F;

type Callable = (this: unknown, ...args: unknown[]) => unknown;

const KEYS: OptionKeys<CheckedOptions> = ['inPlace', 'verify', 'callback'];

/** A function keeps these to itself. Node's own promise form of one would go around the checks. */
const NOT_COPIED: readonly PropertyKey[] = [
  'arguments',
  'caller',
  /* @__PURE__ */ Symbol.for('nodejs.util.promisify.custom'),
];

function parametersOf(name: string, modes: unknown): Parameter[] {
  if (!Array.isArray(modes)) {
    throw new LayoutError(
      `checked takes a list of modes, such as ['write', 'read'], not ${show(modes)}.`,
    );
  }
  return Array.from(modes).flatMap((mode, at) => {
    if (mode === null) return [];
    if (mode !== 'read' && mode !== 'write') {
      throw new LayoutError(
        `The mode of ${name} argument ${at} must be 'read', 'write' or null, not ${show(mode)}.`,
      );
    }
    return { at, mode: mode === 'read' ? READ : WRITE, label: `${name} argument ${at}` };
  });
}

function checksOf(solver: Solver, name: string, modes: unknown, given: unknown): Checks {
  const parameters = parametersOf(name, modes);
  const options = knownOptions<CheckedOptions>('checked', given, KEYS);
  const inPlace = flag(options.inPlace, 'inPlace');
  const advice = `Pass an output that shares no byte with the other arguments. ${
    inPlace
      ? 'With inPlace it may be an input, but only in exactly the same layout.'
      : `If ${name} allows its output to be one of its inputs, wrap it with { inPlace: true }.`
  }`;
  return {
    views: bareViewsFor(solver),
    parameters,
    inPlace,
    verify: flag(options.verify, 'verify'),
    callback: flag(options.callback, 'callback'),
    advise: (held) => (parameters.some(({ label }) => label === held.label) ? advice : undefined),
  };
}

/** Puts a function in the place of the last argument, which ends the call's borrows and then calls it. */
function interceptCallback(name: string, call: CheckedCall, args: unknown[]): void {
  const callback = args.at(-1);
  if (typeof callback !== 'function') {
    throw new LayoutError(
      `${name} was checked with { callback: true }, so its last argument must be a function, not ${show(callback)}.`,
    );
  }
  const intercepted = function (this: unknown, ...values: unknown[]): unknown {
    let failure: [unknown] | undefined;
    try {
      call.end();
    } catch (error) {
      failure = [error];
    }
    const rethrow = (): void => {
      if (failure) throw failure[0];
    };
    // The callback runs even so: the program may be waiting for it, or for the error that it is given.
    let result: unknown;
    try {
      result = callback.apply(this, values);
    } catch (error) {
      cleanUpAfterError(rethrow);
      throw error;
    }
    rethrow();
    return result;
  };
  args[args.length - 1] = Object.defineProperty(intercepted, 'length', { value: callback.length });
}

/** Ends a call's borrows when the promise that it returned says so. */
function follow(call: CheckedCall, result: PromiseLike<unknown>, byCallback: boolean): unknown {
  if (!byCallback) return endAfter(result, () => call.end());
  // A function that rejects has failed, as one that throws has, and may never call back.
  return Promise.resolve(result).catch((error) => {
    cleanUpAfterError(() => call.end());
    throw error;
  });
}

function verifyAfterError(call: CheckedCall): void {
  cleanUpAfterError(() => call.verify());
}

function wrap(fn: Callable, name: string, checks: Checks, calls: Calls): Callable {
  const { callback, verify } = checks;
  return function wrapper(...args) {
    const call = new CheckedCall(calls, checks);
    if (callback) interceptCallback(name, call, args);
    try {
      call.enter(checks, args);
      const result =
        new.target === undefined
          ? Reflect.apply(fn, this, args)
          : Reflect.construct(fn, args, new.target === wrapper ? fn : new.target);
      const promise = isThenable(result) ? follow(call, result, callback) : undefined;
      if (callback || promise !== undefined) call.outlast();
      else if (verify) call.verify();
      return promise ?? result;
    } catch (error) {
      // If the stack is too full for it to leave, the calls around it can find it here.
      if (calls.running === call.outer) calls.running = call;
      if (verify) verifyAfterError(call);
      throw error;
    } finally {
      call.leave();
    }
  };
}

/**
 * Wraps a function so that each call borrows its arguments. The function gets them unchanged. There is
 * one mode for each leading parameter: `'read'`, `'write'`, or `null` for none. An argument may be
 * anything that {@link borrow} takes, or a plain array. Primitives, `null` and `undefined` are passed over.
 *
 * The borrows end when the function returns or throws, or when the promise it returns settles. Until its
 * first `await`, what it holds for writing is lent to all that it calls.
 *
 * @throws {@link LayoutError} when wrapping, for a wrong mode or option.
 * @throws {@link BorrowConflictError} from a call, before the function runs, if an argument that is
 * written shares a byte with another argument, or if an argument conflicts with a live borrow.
 * @throws {@link BypassError} from a call with `{ verify: true }`, if an input changed during it.
 * @example
 * ```ts
 * const cross = checked(vec3.cross, ['write', 'read', 'read']);
 * cross(a, a, b); // throws: "cross argument 1" shares a byte with "cross argument 0"
 * ```
 */
export function bindChecked(solver: Solver): CheckedFunction {
  return ((fn: Callable, modes: unknown, options?: CheckedOptions) => {
    if (typeof fn !== 'function') {
      throw new LayoutError(`checked takes a function to wrap, not ${show(fn)}.`);
    }
    const name = (typeof fn.name === 'string' && fn.name) || 'function';
    const checks = checksOf(solver, name, modes, options);
    ledger.calls ??= { running: undefined, pending: new WeakSet() };
    const wrapper = wrap(fn, name, checks, ledger.calls);
    for (const key of Reflect.ownKeys(fn)) {
      const property = Reflect.getOwnPropertyDescriptor(fn, key) as PropertyDescriptor;
      if (!NOT_COPIED.includes(key)) Reflect.defineProperty(wrapper, key, property);
    }
    return wrapper;
  }) as CheckedFunction;
}
