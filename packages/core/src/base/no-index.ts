import { DTypeError } from './errors.js';

/** A number, or what `[[0, 1]]` or `['1:3']` gives. With a letter in it, as `3d` has, it is a name. */
function isIndex(key: string | symbol): key is string {
  return typeof key === 'string' && /^-?\d[^a-z]*$/i.test(key);
}

function checkKey(receiver: object, key: string | symbol): void {
  if (!isIndex(key)) return;
  throw new DTypeError(
    `Cannot use [${key}] on this ${Reflect.get(receiver, Symbol.toStringTag)}: it is not an array. Use a guard's get and set, or its typedArray(). To protect a function that takes arrays, wrap it in checked().`,
  );
}

const NO_INDEX: ProxyHandler<object> = {
  get(target, key, receiver) {
    // Without a length, a loop up to it would do nothing in silence. With one, it reaches an index. It
    // cannot throw, since other copies of the package read it from views and guards.
    if (key === 'length') return Object.hasOwn(receiver, 'constructor') ? undefined : receiver.size;
    checkKey(receiver, key);
    return Reflect.get(target, key, receiver);
  },
  // Array methods skip an index that is absent, so `slice.call` would give holes in silence.
  has: (target, key) => isIndex(key) || Reflect.has(target, key),
  set(target, key, value, receiver) {
    checkKey(receiver, key);
    return Reflect.set(target, key, value, receiver);
  },
};

/**
 * Makes `object[0]` an error on the instances of a class that people mistake for an array.
 *
 * A proxy ends the chain of prototypes, so only keys that the class lacks reach it and pay for it. The
 * first assignment to a field would be such a key. `fields` lists those, and the absent keys that hot
 * code asks for.
 */
export function refuseIndices(prototype: object, fields: readonly PropertyKey[]): void {
  for (const key of fields) Object.defineProperty(prototype, key, { writable: true });
  Object.setPrototypeOf(prototype, new Proxy({}, NO_INDEX));
}
