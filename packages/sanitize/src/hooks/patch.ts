import { enter } from '../report/trace.js';

/** Any function of Node's. */
export type Method = (this: unknown, ...args: unknown[]) => unknown;

/** What runs in place of a function. It gets that function, and the `this` and arguments of the call. */
export type Around<This> = (original: Method, self: This, args: unknown[]) => unknown;

/**
 * Replaces a function by one with the same name, length and properties, which `util.promisify` reads. It
 * does nothing if this version of Node lacks the function. Gives the replacement.
 */
export function patch<This = unknown>(
  owner: object,
  key: string,
  around: Around<This>,
): Method | undefined {
  const found: unknown = Reflect.get(owner, key);
  if (typeof found !== 'function') return undefined;
  const descriptor = Reflect.getOwnPropertyDescriptor(owner, key);
  // An inherited function is looked up at each call, since the program may replace it later.
  function inherited(this: unknown, ...args: unknown[]): unknown {
    return Reflect.apply(Reflect.getPrototypeOf(owner)?.[key as never] as never, this, args);
  }
  const original = descriptor ? (found as Method) : inherited;
  function replacement(this: unknown, ...args: unknown[]): unknown {
    return enter(around, original, this as This, args);
  }
  for (const name of Reflect.ownKeys(found)) {
    Reflect.defineProperty(replacement, name, Reflect.getOwnPropertyDescriptor(found, name) ?? {});
  }
  const { enumerable = false, configurable = true } = descriptor ?? {};
  const value = replacement;
  const done = Reflect.defineProperty(owner, key, {
    value,
    writable: true,
    enumerable,
    configurable,
  });
  return done ? replacement : undefined;
}
