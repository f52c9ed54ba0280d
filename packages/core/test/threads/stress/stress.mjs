import { once } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import { Worker } from 'node:worker_threads';
import { liveBorrows, share, watch, zeros } from '@arrayborrow/core';
import { freeSlots } from '../free-slots.mjs';
import { SIDE, TALLY } from './work.mjs';

const BACKENDS = ['ts', 'wasm', 'napi', 'ts'];
/** Small, so that a leak of slots would soon end the run with a `LimitError`. */
export const CAPACITY = 32;
const HANG_MS = 60_000;

/**
 * Runs four workers until they have made `borrows` borrows, and terminates and replaces one at random
 * `terminations` times along the way. With `checked: false` they do not borrow, and the run ends at the
 * first violation. A `crowd` of empty leases makes the ledger big enough for each worker to index it.
 * The last worker loads the URL `released`, if that is given, in place of today's core.
 * It throws if a worker fails or makes no progress.
 */
export async function stress({
  borrows,
  terminations = 0,
  checked = true,
  crowd = 0,
  released,
  onTermination,
}) {
  const matrix = zeros([SIDE, SIDE], { dtype: 'int32', shared: true });
  const handle = share(matrix, { capacity: CAPACITY + crowd });
  const leases = Array.from({ length: crowd }, () => matrix.slice('0:0').lease());
  const tally = new Int32Array(new SharedArrayBuffer(4 * (TALLY.lanes + BACKENDS.length)));
  const read = (word) => Atomics.load(tally, word);
  let failure;
  let seed = 0;
  let terminated = 0;

  /** Loads a worker ahead of need, so that a lane is not left empty while its next one starts. */
  function prepare(lane) {
    const entry =
      (lane === BACKENDS.length - 1 && released) || `@arrayborrow/core/${BACKENDS[lane]}`;
    const workerData = { handle, tally, lane, seed: ++seed, checked, entry };
    const worker = new Worker(new URL('worker.mjs', import.meta.url), { workerData });
    const state = { worker, ready: false, steps: 0, since: 0 };
    watch(worker);
    worker.on('message', () => Object.assign(state, { ready: true }));
    worker.on('error', (error) => {
      failure ??= error;
    });
    return state;
  }

  function start(lane, state) {
    Atomics.store(tally, TALLY.lanes + lane, 0);
    state.worker.postMessage('go');
    return Object.assign(state, { since: Date.now() });
  }

  function checkProgress() {
    if (failure) throw failure;
    for (const [lane, state] of lanes.entries()) {
      const steps = read(TALLY.lanes + lane);
      if (steps !== state.steps) Object.assign(state, { steps, since: Date.now() });
      else if (Date.now() - state.since > HANG_MS) throw new Error(`Worker ${lane} hangs.`);
    }
  }

  const lanes = BACKENDS.map((_, lane) => start(lane, prepare(lane)));
  const spares = terminations > 0 ? BACKENDS.map((_, lane) => prepare(lane)) : [];
  try {
    const unfinished = () =>
      read(TALLY.borrows) < borrows || terminated < terminations || lanes.some((l) => !l.steps);
    while (unfinished() && read(TALLY.violations) === 0) {
      await sleep(Math.random() * 10);
      checkProgress();
      const lane = Math.floor(Math.random() * lanes.length);
      const due = terminated < terminations * Math.min(read(TALLY.borrows) / borrows, 1);
      if (!due || lanes[lane].steps === 0 || !spares[lane].ready) continue;
      await lanes[lane].worker.terminate();
      lanes[lane] = start(lane, spares[lane]);
      spares[lane] = prepare(lane);
      terminated++;
      onTermination?.({ terminated, borrows: read(TALLY.borrows) });
    }
    // Each worker now has to finish by itself, which one that waits in vain never would.
    const exits = lanes.map(({ worker }) =>
      once(worker, 'exit', { signal: AbortSignal.timeout(HANG_MS) }),
    );
    Atomics.store(tally, TALLY.stop, 1);
    await Promise.all(exits);
  } finally {
    await Promise.all([...lanes, ...spares].map(({ worker }) => worker.terminate()));
  }
  for (const lease of leases) lease.release();
  return {
    borrows: read(TALLY.borrows),
    refusals: read(TALLY.refusals),
    waits: read(TALLY.waits),
    takeOvers: read(TALLY.takeOvers),
    violations: read(TALLY.violations),
    terminations: terminated,
    leftOver: liveBorrows(matrix).length,
    free: await freeSlots(matrix),
  };
}
