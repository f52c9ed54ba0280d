/** Values kept by object, for as long as the object lives. */
export interface WeakField<Key extends object, Value> {
  get(key: Key): Value | undefined;
  /** The key must not have a value yet. */
  add(key: Key, value: Value): void;
}

/** A subclass of this puts its private fields on the object that is passed in. */
class On {
  constructor(object: object) {
    // biome-ignore lint/correctness/noConstructorReturn: that is its purpose
    return object;
  }
}

/**
 * Does the job of a `WeakMap` with a private field on each key, which no other code can see.
 *
 * V8's minor collections treat the values of a `WeakMap` as alive. A short-lived buffer whose value
 * points back to it would so be copied twice and kept until a major one, at many times its own cost.
 */
export function weakField<Key extends object, Value>(): WeakField<Key, Value> {
  class Field extends On {
    readonly #value: Value;

    constructor(key: Key, value: Value) {
      super(key);
      this.#value = value;
    }

    static of(key: object): Value | undefined {
      return #value in key ? key.#value : undefined;
    }
  }
  // Sealed objects may refuse a field, and a field on a plain array would slow the code that uses it.
  const others = new WeakMap<Key, Value>();
  return {
    get: (key) => Field.of(key) ?? others.get(key),
    add(key, value) {
      if (Object.isExtensible(key) && !Array.isArray(key)) new Field(key, value);
      else others.set(key, value);
    },
  };
}
