// Each case makes a population of `n`, and then does about `n` operations that each affect little of it.
import assert from 'node:assert/strict';
import { CROWD_CASES } from './crowds.mjs';
import { SHAPE_CASES } from './shapes.mjs';
import {
  endOneByOne,
  inEachOrder,
  releaseAll,
  repeat,
  rowsOf,
  scatter,
  times,
  waitThenRelease,
} from './support.mjs';
import { THREAD_CASES } from './threads.mjs';

/** Columns that each have a step, and a first row, of their own. */
const steppedColumns =
  (steps, rows = 64) =>
  ({ zeros }, n) => {
    const m = zeros([rows, n]);
    releaseAll(times(n, (i) => m.slice(`${i % 3}::${1 + (i % steps)}`, scatter(i, n)).readwrite()));
  };

/** Pieces of rows that leave a column in the middle free. */
const besideColumn =
  (hold) =>
  ({ zeros }, n) => {
    const m = zeros([n, 8]);
    const held = times(n, (i) => hold(m.slice(i, i % 3 ? '0:3' : '5:')));
    repeat(n, m.slice(':', 4));
    for (const each of held) each.release?.();
  };

export const CASES = {
  ...SHAPE_CASES,
  ...CROWD_CASES,
  'a write ends every other row lease'({ zeros }, n) {
    const m = zeros([n, 4]);
    const leases = rowsOf(m).map((row) => row.lease());
    repeat(n, m.slice('1::2'));
    assert(leases.every((lease, i) => lease.stale === (i % 2 === 1)));
  },
  'a write ends many equal leases'({ zeros }, n) {
    const x = zeros([8]);
    const leases = times(n, () => x.lease());
    repeat(n, x);
    assert(leases.every((lease) => lease.stale));
  },
  'columns with 8 steps': steppedColumns(8),
  'columns with 61 steps': steppedColumns(61),
  'columns with 499 steps': steppedColumns(499, 1000),
  'stretches that each have a step of their own'({ zeros }, n) {
    const x = zeros([n * (n + 2)]);
    const stretch = (at, step) => x.slice({ start: at * (n + 2), stop: (at + 1) * (n + 2), step });
    releaseAll(times(n, (i) => stretch(scatter(i, n), 2 + i).readwrite()));
  },
  'stripes of one column, after stepped columns'({ zeros }, n) {
    const m = zeros([2 * n, 200]);
    const columns = times(n, (i) => m.slice(`::${1 + (i % 40)}`, 1 + (i % 199)).readonly());
    releaseAll([...columns, ...times(n, (i) => m.slice(`${i}::${n}`, 0).readwrite())]);
  },
  'a column among borrowed pieces of rows': besideColumn((piece) => piece.readonly()),
  'a column among leased pieces of rows': besideColumn((piece) => piece.lease()),
  'a column among frozen pieces of rows': besideColumn((piece) => piece.readwrite().freeze()),
  'rows among stepped columns'({ zeros }, n) {
    const m = zeros([64, n]);
    const held = times(n, (i) => m.slice('::2', i).readwrite());
    times(n, (i) =>
      m
        .slice(1 + 2 * (i % 32))
        .readwrite()
        .release(),
    );
    releaseAll(held);
  },
  'writes beside equal readers that only the solver tells apart'({ zeros }, n) {
    const m = zeros([16, 16]);
    const diagonal = m.reshape(-1).slice('::17');
    const held = times(n, () => diagonal.readonly());
    repeat(n, m.slice('::2', '1::4'));
    releaseAll(held);
  },
  'writes that equal readers refuse'({ zeros }, n) {
    const x = zeros([8]);
    const held = times(n, () => x.readonly());
    times(n, () => assert.equal(x.tryReadwrite(), undefined));
    releaseAll(held);
  },
  'writes that frozen pieces refuse'({ zeros }, n) {
    const m = zeros([n, 2]);
    for (const row of rowsOf(m)) row.readwrite().freeze();
    times(n, () => assert.throws(() => m.readwrite(), { code: 'ERR_NOT_WRITEABLE' }));
  },
  'borrows are listed among frozen pieces and leases'({ zeros, liveBorrows }, n) {
    const m = zeros([2 * n + 1, 2]);
    times(n, (i) => m.slice(i).readwrite().freeze());
    const held = [m.slice(2 * n).readonly(), ...times(n, (i) => m.slice(n + i).lease())];
    times(n, () => assert.equal(liveBorrows(m).length, 1));
    releaseAll(held);
  },
  'a checked function lends a row among many borrows'({ zeros, checked }, n) {
    const [own, ...others] = rowsOf(zeros([n + 1, 4]));
    const held = others.map((row) => row.readwrite());
    const lending = checked(() => own.readwrite().release(), ['write']);
    times(n, () => lending(own));
    releaseAll(held);
  },
  'a guard is split again and again'({ zeros }, n) {
    let rest = zeros([n + 1]).readwrite();
    const parts = times(n, () => {
      const [head, tail] = rest.split(0, 1);
      rest = tail;
      return head;
    });
    releaseAll([...parts, rest]);
  },
  async 'a guard is lent to many readers'({ zeros, acquireAll }, n) {
    const guard = zeros([8]).readwrite();
    const loans = await Promise.all(times(n, () => acquireAll({ read: { guard } })));
    for (const loan of loans) loan[Symbol.dispose]();
    guard.release();
  },
  ...inEachOrder('releasing equal readers', ({ zeros }, n, order) => {
    const x = zeros([8]);
    releaseAll(order(times(n, () => x.readonly())));
  }),
  ...inEachOrder('borrowing rows of two periods', ({ zeros }, n, order) => {
    const m = zeros([n, 8]);
    releaseAll(order(times(n, (i) => m.slice(i, `::${1 + (i % 2)}`))).map((v) => v.readwrite()));
  }),
  async 'a waiter for each row, behind a writer of all'({ zeros }, n) {
    const m = zeros([n, 4]);
    const writer = m.readwrite();
    const waits = rowsOf(m).map((row) => waitThenRelease(row, 'readwrite'));
    writer.release();
    await Promise.all(waits);
  },
  async 'readers and writers wait for the same bytes'({ zeros }, n) {
    const x = zeros([4]);
    await Promise.all(times(n, (i) => waitThenRelease(x, i % 3 ? 'readonly' : 'readwrite')));
  },
  async 'many readers wait behind many writers'({ zeros }, n) {
    const x = zeros([4]);
    await Promise.all(times(n, (i) => waitThenRelease(x, i < n / 2 ? 'readwrite' : 'readonly')));
  },
  async 'many writers wait behind many readers'({ zeros }, n) {
    const x = zeros([4]);
    const first = x.readwrite();
    const waits = times(n, (i) => waitThenRelease(x, i < n / 2 ? 'readonly' : 'readwrite'));
    first.release();
    await Promise.all(waits);
  },
  ...inEachOrder('a waiter behind each row', async ({ zeros }, n, order) => {
    const rows = rowsOf(zeros([n, 4]));
    const held = rows.map((row) => row.readwrite());
    const waits = rows.map((row) => waitThenRelease(row, 'readwrite'));
    await endOneByOne(order(held), (guard) => guard.release());
    await Promise.all(waits);
  }),
  ...inEachOrder('readers of all wait for each row', async ({ zeros }, n, order) => {
    const m = zeros([n, 4]);
    const held = rowsOf(m).map((row) => row.readwrite());
    const waits = times(n, () => waitThenRelease(m, 'readonly'));
    await endOneByOne(order(held), (guard) => guard.release());
    await Promise.all(waits);
  }),
  ...inEachOrder('big groups wait for each row', async ({ zeros, acquireAll }, n, order) => {
    const rows = rowsOf(zeros([n, 4]));
    const held = rows.map((row) => row.readwrite());
    // Several, since the number of tries that one group needs is a matter of luck.
    const groups = times(4, () => acquireAll({ read: { ...rows } }));
    await endOneByOne(order(held), (guard) => guard.release());
    for (const group of await Promise.all(groups)) group[Symbol.dispose]();
  }),
  ...inEachOrder('aborting writers that readers wait for', async ({ zeros }, n, order) => {
    const x = zeros([4]);
    const reader = x.readonly();
    const aborts = times(n / 2, () => new AbortController());
    const waits = [
      ...aborts.map(({ signal }) => assert.rejects(x.acquire('readwrite', { signal }))),
      ...times(n / 2, () => waitThenRelease(x, 'readonly')),
    ];
    await endOneByOne(order(aborts), (abort) => abort.abort());
    await Promise.all(waits);
    reader.release();
  }),
  async 'freezing rows while others are waited for'({ zeros }, n) {
    const m = zeros([n, 4]);
    const left = m.slice(':', ':2');
    const writer = left.readwrite();
    const waits = rowsOf(left).map((row) => waitThenRelease(row, 'readwrite'));
    await endOneByOne(rowsOf(m.slice(':', '2:')), (row) => row.readwrite().freeze());
    writer.release();
    await Promise.all(waits);
  },
  async 'resizing among leases, frozen pieces and waiters'(api, n) {
    const x = resizable(api, 3 * n, 4 * n);
    const elsewhere = api.zeros([1]);
    const writer = elsewhere.readwrite();
    const leases = times(n, (i) => x.slice(3 * i).lease());
    times(n, (i) =>
      x
        .slice(3 * i + 1)
        .readwrite()
        .freeze(),
    );
    const waits = times(n, (i) => api.acquireAll({ read: { elsewhere, own: x.slice(3 * i + 2) } }));
    await endOneByOne(
      times(n, (i) => 3 * n + i),
      (length) => api.resize(x, length),
    );
    assert(leases.every((lease) => !lease.stale));
    writer.release();
    for (const held of await Promise.all(waits)) held[Symbol.dispose]();
  },
};

/** A view that can grow, on the same kind of ledger as `zeros` gives. */
function resizable({ shared, view, share }, length, most) {
  const Buffer = shared ? SharedArrayBuffer : ArrayBuffer;
  const x = view(new Buffer(length, { maxByteLength: most }));
  if (shared) share(x, { capacity: 4 * length });
  return x;
}

/** Those that make no sense on shared memory. */
export const LOCAL_CASES = {
  'a transfer is refused by many borrows'({ zeros, transfer }, n) {
    const m = zeros([n, 4]);
    const held = rowsOf(m).map((row) => row.readonly());
    times(n, () => assert.throws(() => transfer(m), { code: 'ERR_BORROW_CONFLICT' }));
    releaseAll(held);
  },
  'shrinking ends one lease at a time'(api, n) {
    const x = resizable(api, n, n);
    const leases = times(n, (i) => x.slice(i).lease());
    times(n, (i) => api.resize(x, n - 1 - i));
    assert(leases.every((lease) => lease.stale));
  },
};

/** Those that make no sense on any other. */
export const SHARED_CASES = {
  ...THREAD_CASES,
  'rows are handed over and taken over'({ zeros, handOver, takeOver }, n) {
    const guards = rowsOf(zeros([n, 4])).map((row) => row.readwrite());
    releaseAll(guards.map(handOver).map(takeOver));
  },
  async 'an allocation is shared with its borrows, leases and waiters'({ view, share }, n) {
    const m = view(new SharedArrayBuffer(2 * n), { shape: [2 * n, 1] });
    const rows = rowsOf(m);
    const held = rows.map((row, i) => (i % 2 ? row.lease() : row.readwrite()));
    const waits = times(n, (i) => waitThenRelease(rows[2 * i], 'readonly'));
    share(m, { capacity: 3 * n });
    releaseAll(held);
    await Promise.all(waits);
  },
};
