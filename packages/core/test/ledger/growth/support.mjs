export const times = (n, make) => Array.from({ length: n }, (_, i) => make(i));
export const releaseAll = (guards) => {
  for (const guard of guards) guard.release();
};
export const repeat = (n, view) => times(n, () => view.readwrite().release());
/** Lets every waiter that was woken have its try. */
export const settle = () => new Promise((resolve) => setImmediate(resolve));
export const rowsOf = (m) => times(m.shape[0], (i) => m.slice(i));
export const waitThenRelease = async (view, mode) => (await view.acquire(mode)).release();
/** A permutation of the numbers below `n`, which 7,919 does not divide. */
export const scatter = (i, n) => (i * 7919) % n;

const ORDERS = {
  'in order': (items) => items,
  'in reverse': (items) => items.toReversed(),
  scattered: (items) => items.map((_, i) => items[scatter(i, items.length)]),
};

export const inEachOrder = (name, run) =>
  Object.fromEntries(
    Object.entries(ORDERS).map(([how, order]) => [
      `${name}, ${how}`,
      (api, n) => run(api, n, order),
    ]),
  );

export async function endOneByOne(items, end) {
  for (const item of items) {
    end(item);
    await settle();
  }
}
