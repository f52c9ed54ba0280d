// `node count-steps.mjs ENTRY LEDGER N...` runs each case at each size, on local or shared ledgers, and
// prints how many steps it took. A step is one run of one block of the library's code, by V8's count.
import { Session } from 'node:inspector/promises';
import { CASES, LOCAL_CASES, SHARED_CASES } from './cases.mjs';

const [entry, ledger, ...sizes] = process.argv.slice(2);
const session = new Session();
session.connect();
await session.post('Profiler.enable');
await session.post('Profiler.startPreciseCoverage', { callCount: true, detailed: true });
const api = await import(entry);

/** The steps since the last call. */
async function steps() {
  const { result } = await session.post('Profiler.takePreciseCoverage');
  return result
    .filter(({ url }) => url.includes('/dist/'))
    .flatMap(({ functions }) => functions.flatMap(({ ranges }) => ranges))
    .reduce((total, { count }) => total + count, 0);
}

function shared(shape, options) {
  const made = api.zeros(shape, { ...options, shared: true });
  api.share(made, { capacity: 4 * Math.max(...sizes) });
  return made;
}

const zeros = ledger === 'shared' ? shared : api.zeros;
const counts = {};
for (const [name, run] of Object.entries({
  ...CASES,
  ...(ledger === 'local' ? LOCAL_CASES : SHARED_CASES),
})) {
  counts[name] = [];
  for (const size of sizes) {
    await steps();
    await run({ ...api, zeros, shared: ledger === 'shared' }, Number(size));
    counts[name].push(await steps());
  }
}
console.log(JSON.stringify(counts));
