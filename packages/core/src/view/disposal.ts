/**
 * How to free each view that `using` can free. A method on such a view would give it a hidden class of
 * its own, which slows `get` and `set` for every view in the program.
 */
export const disposers = /* @__PURE__ */ new WeakMap<object, (view: object) => void>();
