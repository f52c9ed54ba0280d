// What must work while a test's clock stands still. Each library of fake timers runs this.
import { stat } from 'node:fs/promises';
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';

setFlagsFromString('--expose-gc');
const gc = runInNewContext('gc');

function contend({ zeros }) {
  const x = zeros([1]);
  const holder = x.readwrite();
  const waiting = x.acquire('readwrite');
  return async () => {
    holder.release();
    (await waiting).release();
  };
}

async function recoversLeak({ liveBorrows, zeros }) {
  const x = zeros([1]);
  void x.readwrite({ label: 'leaked on purpose' });
  for (let round = 0; round < 100 && liveBorrows(x).length > 0; round++) {
    await stat('.');
    gc();
  }
  return liveBorrows(x).length === 0;
}

/**
 * `clock` has `install`, `uninstall`, `runAll` and `count`. `load` gives an entry point. If `early`,
 * the clock is installed before core is loaded. The process must end by itself afterwards.
 */
export async function underFakeClock(clock, load, early) {
  const endWaitBegunBefore = early ? undefined : contend(await load(''));
  clock.install();
  const core = await load('');
  await endWaitBegunBefore?.();
  const totals = [];
  for (const entry of ['/napi', '/wasm', '/ts']) {
    const { arange, sumAsync } = await load(entry);
    totals.push(await sumAsync(arange(2 ** 18)));
  }
  const endWait = contend(core);
  const timers = clock.count();
  clock.runAll();
  const recovered = [await recoversLeak(core)];
  clock.uninstall();
  await endWait();
  recovered.push(await recoversLeak(core));
  return { totals, timers, recovered };
}

const TOTAL = (2 ** 18 * (2 ** 18 - 1)) / 2;
export const UNAFFECTED = { totals: [TOTAL, TOTAL, TOTAL], timers: 0, recovered: [true, true] };
