import { share, zeros } from '@arrayborrow/core';

function shared(length: number) {
  const made = zeros([length], { shared: true });
  share(made);
  return made;
}

/** For `describe.each`. */
export const MEMORIES = [
  ['local', (length: number) => zeros([length])],
  ['shared', shared],
] as const;

/** Lets pending wake-ups run. */
export const settle = () => new Promise((resolve) => setImmediate(resolve));

/** A promise whose state can be read. */
export function track(promise: Promise<unknown>) {
  const tracked = { promise, state: 'pending', value: undefined };
  promise.then(
    (value) => Object.assign(tracked, { state: 'granted', value }),
    (value) => Object.assign(tracked, { state: 'rejected', value }),
  );
  return tracked;
}
