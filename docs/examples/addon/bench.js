// `npm run bench`: the cost of a call with two arrays, against plain napi-rs arguments. The functions
// read one element of each, so what is timed is the arguments alone.
import { view } from '@arrayborrow/core';
import { measure } from 'mitata';

/** @type {typeof import('@arrayborrow/addon-probe')} The probe, as the script has just built it. */
const addon = await import(new URL('out/index.js', import.meta.url).href);

const LENGTHS = [1, 2 ** 10, 2 ** 24];
const ROUNDS = 5;

/** @param {number} length */
function callsOn(length) {
  const [x, y] = [new Float64Array(length), new Float64Array(length)];
  const [xView, yView] = [view(x), view(y)];
  const xGuard = view(new Float64Array(length)).readonly();
  const yGuard = view(new Float64Array(length)).readwrite();
  const shared = view(new Float64Array(new SharedArrayBuffer(8 * length)));
  return Object.entries({
    'napi-rs Float64ArraySlice': () => addon.firstOfSlices(x, y),
    'napi-rs Float64Array': () => addon.firstOfArrays(x, y),
    'Readonly, Readwrite: views': () => addon.firstOfGuards(xView, yView),
    'Readonly, Readwrite: typed arrays': () => addon.firstOfGuards(x, y),
    'Readonly, Readwrite: guards': () => addon.firstOfGuards(xGuard, yGuard),
    'SendReadonly: shared views': () => addon.firstOfSendGuards(shared, shared),
  });
}

const cases = LENGTHS.map((length) =>
  callsOn(length).map(([name, call]) => ({ name, call, best: Number.POSITIVE_INFINITY })),
);
// The cases take turns and keep their best time, so that a busy moment falls on none of them alone.
for (let round = 0; round < ROUNDS; round++) {
  for (const each of cases.flat()) {
    const { min } = await measure(each.call, { min_cpu_time: 5e7, batch_samples: 256 });
    each.best = Math.min(each.best, min);
    // A thread-safe function is freed only by the event loop.
    await new Promise((resolve) => setTimeout(resolve));
  }
}

const [shortest] = cases;
console.log('Nanoseconds a call, by the length of the arrays');
console.table(
  Object.fromEntries(
    shortest.map(({ name, best }, at) => [
      name,
      {
        ...Object.fromEntries(LENGTHS.map((length, i) => [length, Math.round(cases[i][at].best)])),
        'longest / shortest': +(cases[LENGTHS.length - 1][at].best / best).toFixed(2),
        'times a slice': +(best / shortest[0].best).toFixed(1),
        'times a Float64Array': +(best / shortest[1].best).toFixed(1),
      },
    ]),
  ),
);
