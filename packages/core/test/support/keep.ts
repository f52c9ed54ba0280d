const kept = [];

/** Holds a guard for good. One that is merely dropped loses its borrow at the next collection. */
export function keep<T>(guard: T): T {
  kept.push(guard);
  return guard;
}
