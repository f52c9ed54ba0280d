// The long stress run: `pnpm stress [BORROWS [TERMINATIONS]]`. It fails on a violation, a hang, a lost
// slot, or memory that keeps growing.
import { CAPACITY, stress } from './stress.mjs';

const [borrows = 10_000_000, terminations = 1000] = process.argv.slice(2).map(Number);
const MEGABYTE = 2 ** 20;
const began = Date.now();
const samples = [];

function onTermination(progress) {
  if (progress.terminated % Math.ceil(terminations / 20) !== 0) return;
  globalThis.gc();
  const { rss, heapUsed } = process.memoryUsage();
  const sample = { rssMB: Math.round(rss / MEGABYTE), heapMB: +(heapUsed / MEGABYTE).toFixed(1) };
  samples.push(sample);
  console.log(JSON.stringify({ ...progress, ...sample }));
}

const result = await stress({ borrows, terminations, onTermination });
console.log(JSON.stringify({ ...result, seconds: Math.round((Date.now() - began) / 1000) }));

/** Whether the least of the last quarter is far above the most of the second, after warming up. */
function grows(key) {
  const quarter = (n) =>
    samples.slice((samples.length * n) / 4, (samples.length * (n + 1)) / 4).map((s) => s[key]);
  return samples.length >= 4 && Math.min(...quarter(3)) > 1.2 * Math.max(...quarter(1));
}

const faults = [
  result.violations > 0 && 'violations',
  result.leftOver > 0 && 'borrows left over',
  (result.free.borrows !== CAPACITY || result.free.waiters !== CAPACITY) && 'lost slots',
  (grows('rssMB') || grows('heapMB')) && 'growing memory',
].filter(Boolean);
console.log(faults.length > 0 ? `Failed: ${faults.join(', ')}.` : 'Passed.');
process.exitCode = faults.length > 0 ? 1 : 0;
