/** Whole jobs on crowded ledgers, at two sizes. The time for each piece should hardly grow. */
import { setImmediate } from 'node:timers/promises';
import type { Contender } from '../harness/contender.js';
import { atMost, type Row, timed } from '../harness/row.js';
import type { Api } from '../peers/field.js';

/** Does a job of `n` pieces, and returns the share of them that came out as they should. */
type Job = (api: Api, n: number) => number | Promise<number>;

function times<T>(n: number, make: (i: number) => T): T[] {
  return Array.from({ length: n }, (_, i) => make(i));
}

function releaseAll(guards: readonly { release(): void }[]): number {
  for (const guard of guards) guard.release();
  return guards.length;
}

function contender(api: Api, job: Job, n: number): Contender {
  return {
    name: n.toLocaleString('en'),
    answer: async () => String(await job(api, n)),
    async time(ms) {
      const samples: number[] = [];
      for (let spent = 0; spent < ms; spent += samples[samples.length - 1]) {
        // Lets the library tidy up after the last job, as it would in a program.
        await setImmediate();
        const began = performance.now();
        await job(api, n);
        samples.push(performance.now() - began);
      }
      return (samples.sort((a, b) => a - b)[samples.length >> 1] * 1e6) / n;
    },
  };
}

function growthRow(id: string, title: string, n: number, job: Job): Row {
  const [small, large] = [n / 10, n].map((size) => size.toLocaleString('en'));
  return timed(`growth/${id}`, title, atMost(2.5, small, large), ({ auto }) =>
    [n / 10, n].map((size) => contender(auto, job, size)),
  );
}

export const growthRows: Row[] = [
  growthRow('leases', 'Each row lease, with a write to every other row', 20_000, ({ zeros }, n) => {
    const matrix = zeros([n, 4]);
    const leases = times(n, (i) => matrix.slice(i).lease());
    matrix.slice('1::2').readwrite().release();
    const right = leases.filter((lease, i) => lease.stale === (i % 2 === 1));
    return right.length / releaseAll(leases);
  }),

  growthRow('periods', 'Each held column, with eight row steps', 10_000, ({ zeros }, n) => {
    const matrix = zeros([64, n]);
    return releaseAll(times(n, (i) => matrix.slice(`::${1 + (i % 8)}`, i).readwrite())) / n;
  }),

  growthRow('turns', 'Each held cell, with a row and a column in turn', 5_000, ({ zeros }, n) => {
    const matrix = zeros([2 * n, 2 * n], { dtype: 'uint8' });
    const cells = times(n, (i) => matrix.slice(2 * i, 2 * ((i * 7919) % n)).readwrite());
    for (let i = 1; i < 2 * n; i += 2) {
      matrix.slice(i).readwrite().release();
      matrix.slice(':', i).readwrite().release();
    }
    return releaseAll(cells) / n;
  }),

  growthRow('waiters', 'Each row that waits behind one writer', 30_000, async ({ zeros }, n) => {
    const matrix = zeros([n, 4]);
    const writer = matrix.readwrite();
    const waits = times(n, (i) => matrix.slice(i).acquire('readwrite'));
    writer.release();
    return releaseAll(await Promise.all(waits)) / n;
  }),

  growthRow('split', 'Each row that a writer splits off for its waiter', 20_000, async (api, n) => {
    const matrix = api.zeros([n, 4]);
    let rest = matrix.readwrite();
    const waits = times(n, (i) => matrix.slice(i).acquire('readonly'));
    for (const wait of waits) {
      const [row, others] = rest.split(0, 1);
      rest = others;
      row.release();
      (await wait).release();
    }
    return releaseAll([rest]);
  }),

  growthRow('shared', 'Each held row, on a shared ledger', 20_000, ({ share, zeros }, n) => {
    const matrix = zeros([n, 4], { shared: true });
    share(matrix, { capacity: n });
    return releaseAll(times(n, (i) => matrix.slice(i).readwrite())) / n;
  }),
];
