import type { Backend } from '@arrayborrow/contract';
import type { BorrowMode, NdView, withBackend } from '@arrayborrow/core';
import fc from 'fast-check';

/** The public API of `@arrayborrow/core`, on some backend. */
export type Api = ReturnType<typeof withBackend>;

/** What a check is given. */
export interface Context {
  /** The backend under test. */
  readonly backend: Backend;
  /** The public API on that backend. */
  readonly api: Api;
  /** The seed of everything random. */
  readonly seed: number;
}

/** An area's checks, each under the claim it makes. A check fails by throwing or rejecting. */
export type Checks = Readonly<Record<string, (context: Context) => void | Promise<void>>>;

/** Runs `test` while `view` is borrowed under the label "held". Even a failure leaves no borrow. */
export function holding<T>(view: NdView, mode: BorrowMode, test: () => T): T {
  const guard = view[mode]({ label: 'held' });
  try {
    return test();
  } finally {
    guard.release();
  }
}

/**
 * Runs `test` on `runs` seeded values, and throws with the smallest one that fails.
 *
 * @internal So that the published declarations need none of fast-check's.
 */
export function forAll<T>(
  seed: number,
  runs: number,
  values: fc.Arbitrary<T>,
  test: (value: T) => void,
): void {
  const property = fc.property(values, (value) => {
    test(value);
  });
  const { failed, errorInstance, counterexample } = fc.check(property, { seed, numRuns: runs });
  if (failed)
    throw new Error(
      `${(errorInstance as Error)?.message}\nShrunk input: ${fc.stringify(counterexample?.[0])}`,
    );
}
