/** More than the 40 KB that V8 needs to compile a function at its first call. */
const ROOM_IN_WORDS = 8192;

let padding: readonly number[] | undefined;

/** Throws the engine's own error unless the stack has room for work that must not stop half way. */
export function requireStack(): void {
  padding ??= new Array(ROOM_IN_WORDS).fill(0);
  Reflect.apply(Number, undefined, padding);
}
