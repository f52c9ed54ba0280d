/** The plain object in which `borrow` and `acquireAll` give their guards. */

export type ByName = Record<string, unknown>;

/**
 * Makes what `{}` does. To add a key that it cannot foresee, V8 searches all the shapes that have grown
 * from the object's own, and every `{}` of a program starts from the same one. These start from another.
 */
const Empty = /* @__PURE__ */ (() => {
  const make = function Guards() {} as unknown as new () => ByName;
  make.prototype = Object.prototype;
  // The first seven objects of a constructor settle how many keys fit inside the later ones.
  for (let i = 0; i < 7; i++) Object.assign(new make(), { a: 0, b: 0, c: 0, d: 0 });
  return make;
})();

export function emptyByName(): ByName {
  return new Empty();
}

export function put(byName: ByName, name: string, value: unknown): void {
  // An assignment would change the object's prototype.
  if (name !== '__proto__') byName[name] = value;
  else Object.defineProperty(byName, name, { value, enumerable: true, writable: true });
}
