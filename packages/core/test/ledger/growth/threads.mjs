// Cases in which a second thread uses the same ledger. Only the main thread's steps are counted.
import { remote } from '../../threads/remote.mjs';
import { releaseAll, rowsOf, waitThenRelease } from './support.mjs';

/** Gives `use` the rows of a shared matrix, and a function that calls a task on a row in a worker. */
async function withWorker({ zeros, share }, n, use) {
  const m = zeros([n, 4]);
  const { run, worker } = remote();
  await run(({ attach, kept }, handle) => {
    Object.assign(kept, { m: attach(handle), guards: [] });
  }, share(m));
  await use(rowsOf(m), run);
  await worker.terminate();
}

const borrow = ({ kept }, i) => {
  kept.guards[i] = kept.m.slice(i).readwrite();
};
const release = ({ kept }, i) => kept.guards[i].release();
const freeze = ({ kept }, i) => {
  kept.m.slice(i).readwrite().freeze();
};
const wait = ({ kept }, i) => {
  kept.m.slice(i).acquire('readonly');
};

export const THREAD_CASES = {
  'two threads take turns to borrow rows': (api, n) =>
    withWorker(api, 2 * n, async (rows, run) => {
      const held = [];
      for (let i = 0; i < 2 * n; i += 2) {
        held.push(rows[i].readwrite());
        await run(borrow, i + 1);
      }
      releaseAll(held);
    }),
  'two threads take turns to wait for rows': (api, n) =>
    withWorker(api, 2 * n, async (rows, run) => {
      const held = rows.map((row) => row.readwrite());
      const waits = [];
      for (let i = 0; i < 2 * n; i += 2) {
        waits.push(waitThenRelease(rows[i], 'readonly'));
        await run(wait, i + 1);
      }
      releaseAll(held);
      await Promise.all(waits);
    }),
  'another thread freezes rows while others are waited for': (api, n) =>
    withWorker(api, 2 * n, async (rows, run) => {
      const held = rows.slice(n).map((row) => row.readwrite());
      const waits = rows.slice(n).map((row) => waitThenRelease(row, 'readwrite'));
      for (let i = 0; i < n; i++) await run(freeze, i);
      releaseAll(held);
      await Promise.all(waits);
    }),
  // It is bigger than the others, since a look at one watched entry takes few steps.
  'another thread releases the rows that are waited for': (api, n) =>
    withWorker(api, 3 * n, async (rows, run) => {
      await run(({ kept }) => {
        kept.guards = kept.m.chunks(0, kept.m.shape[0]).map((row) => row.readwrite());
      });
      const waits = rows.map((row) => waitThenRelease(row, 'readwrite'));
      for (const i of rows.keys()) await Promise.all([run(release, i), waits[i]]);
    }),
};
