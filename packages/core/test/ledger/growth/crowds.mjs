// Cases in which a holder moves on to other bytes, before any of those who wait for it has had its try.
import { endOneByOne, rowsOf, scatter, times, waitThenRelease } from './support.mjs';

/** The holder borrows `next(m, i)` for one `i` after another, while `wanted(m, n)` are waited for. */
const movesOn =
  (shapeFor, wanted, next, mode = 'readwrite') =>
  async ({ zeros }, n) => {
    const m = zeros(shapeFor(n), { dtype: 'uint8' });
    let guard = next(m, 0)[mode]();
    const waits = wanted(m, n).map((view) => waitThenRelease(view, 'readwrite'));
    await endOneByOne(times(n / 4, Number), (i) => {
      guard.release();
      guard = next(m, i + 1)[mode]();
    });
    guard.release();
    await Promise.all(waits);
  };

const tall = (n) => [n, 4];
const wide = (n) => [4, n];
const square = (n) => [n, n];
const columnsOf = (m) => rowsOf(m.transpose());

export const CROWD_CASES = {
  'a writer borrows again at once while rows wait': movesOn(tall, rowsOf, (m) => m),
  'a reader borrows again at once while rows wait': movesOn(tall, rowsOf, (m) => m, 'readonly'),
  'a writer of a column borrows again at once while rows wait': movesOn(tall, rowsOf, (m) =>
    m.slice(':', 1),
  ),
  'a writer goes through the columns while rows wait': movesOn(square, rowsOf, (m, i) =>
    m.slice(':', i),
  ),
  'a reader goes through the rows while columns wait': movesOn(
    square,
    columnsOf,
    (m, i) => m.slice(i),
    'readonly',
  ),
  'a writer gives up one column after another': movesOn(wide, columnsOf, (m, i) =>
    m.slice(':', `${i}:`),
  ),
  'a writer gives up rows at both ends, of a reversed view': movesOn(tall, rowsOf, (m, i) =>
    m.slice(`${i}:${-1 - i}`, 1).slice('::-1'),
  ),
  'a writer gives up pieces of many lengths': movesOn(
    (n) => [40 * n],
    (x, n) => times(n, (i) => x.slice(`${40 * i}:${40 * i + 1 + scatter(i, 37)}:${1 + (i % 3)}`)),
    (x, i) => x.slice(`${40 * i}:`),
  ),
  async 'a writer goes through elements that many unlike windows contain'({ zeros }, n) {
    const x = zeros([3 * n]);
    let guard = x.readwrite();
    const windows = times(n, (i) => x.slice(i % 2 ? `${i}:` : `${i}:${i + 2 * n}`));
    const waits = windows.map((window) => waitThenRelease(window, 'readonly'));
    await endOneByOne(times(n / 4, Number), (i) => {
      guard.release();
      guard = x.slice(n + scatter(i, n)).readwrite();
    });
    guard.release();
    await Promise.all(waits);
  },
  async 'a writer goes through the rows while readers of all wait'({ zeros }, n) {
    const m = zeros([n, 4]);
    let guard = m.slice(0).readwrite();
    const waits = times(n, () => waitThenRelease(m, 'readonly'));
    await endOneByOne(rowsOf(m), (row) => {
      guard.release();
      guard = row.readwrite();
    });
    guard.release();
    await Promise.all(waits);
  },
  async 'a writer splits off each row for the call that waits for it'({ zeros }, n) {
    const m = zeros([n, 4]);
    let rest = m.readwrite();
    const waits = rowsOf(m).map((row) => waitThenRelease(row, 'readonly'));
    for (const wait of waits) {
      const [row, others] = rest.split(0, 1);
      rest = others;
      row.release();
      await wait;
    }
    rest.release();
  },
  async 'waiters come and are aborted while a writer goes through the columns'({ zeros }, n) {
    const m = zeros([n, n], { dtype: 'uint8' });
    let guard = m.readwrite();
    const aborts = times(n, () => new AbortController());
    const waits = [];
    await endOneByOne(aborts.entries(), ([i, { signal }]) => {
      const wait = m.slice(scatter(i, n)).acquire('readwrite', { signal });
      waits.push(wait.then((held) => held.release()).catch(() => {}));
      if (i % 3 === 0) aborts[i >> 1].abort();
      guard.release();
      guard = m.slice(':', i).readwrite();
    });
    guard.release();
    await Promise.all(waits);
  },
};
