/** Under a compatibility date before May 2025, workerd hides ECMAScript's weak references. */

/** `WeakRef`, or failing that a stand-in that never lets go. */
export const Weak: WeakRefConstructor = /* @__PURE__ */ (() =>
  globalThis.WeakRef ??
  class {
    readonly deref: () => unknown;
    constructor(target: unknown) {
      this.deref = () => target;
    }
  })();

export function createFinalizers<T>(
  collected: (held: T) => void,
): FinalizationRegistry<T> | undefined {
  return globalThis.FinalizationRegistry && new FinalizationRegistry(collected);
}
