/** `node --expose-gc memory-probe.js QUESTION BACKEND` prints a number of bytes. */
import { setImmediate, setTimeout } from 'node:timers/promises';
import { Missing } from '../harness/contender.js';
import { type Api, type BackendName, loadBackend } from '../peers/field.js';

const LIVE = 100_000;
const LEDGERS = 10_000;
const CYCLES = 10_000_000;

/** The heap in use, once the library's timers have run and the garbage is gone. */
async function settledHeap(): Promise<number> {
  for (let pass = 0; pass < 3; pass++) {
    await setTimeout(5);
    (globalThis.gc as () => void)();
  }
  return process.memoryUsage().heapUsed;
}

/** Shares a new buffer of 16 bytes, borrows it once, and clones its handle as posting would. */
function useSharedBuffer({ share, zeros }: Api): object {
  const view = zeros(2, { shared: true });
  structuredClone(share(view));
  view.readwrite().release();
  return view;
}

const QUESTIONS = {
  /** The guard, its claim, its place in the index and its leak watch, but not the view. */
  async live({ zeros }: Api): Promise<number> {
    const views = zeros(LIVE).chunks(0, LIVE);
    const guards = views.map(() => ({ release() {} })).fill({ release() {} });
    const before = await settledHeap();
    for (const [at, view] of views.entries()) guards[at] = view.readwrite();
    const after = await settledHeap();
    for (const guard of guards) guard.release();
    return (after - before) / views.length;
  },

  /** Borrows end out of order, and the event loop never gets a turn to tidy up. */
  async cycles({ zeros }: Api): Promise<number> {
    const [left, right] = zeros(16).chunks(0, 2);
    const heapAfter = (cycles: number): number => {
      for (let i = 0; i < cycles; i += 2) {
        const first = left.readwrite();
        const second = right.readonly();
        first.release();
        second.release();
      }
      (globalThis.gc as () => void)();
      return process.memoryUsage().heapUsed;
    };
    const before = heapAfter(CYCLES / 10);
    return heapAfter(CYCLES) - before;
  },

  /** The buffer, its view, its ledger and its book. */
  async shared(api: Api): Promise<number> {
    const batch = (count: number): object[] =>
      Array.from({ length: count }, () => useSharedBuffer(api));
    const kept = batch(LEDGERS / 10);
    await settledHeap();
    const before = process.memoryUsage.rss();
    kept.push(...batch(LEDGERS));
    await settledHeap();
    return (process.memoryUsage.rss() - before) / (kept.length - LEDGERS / 10);
  },

  /** A new shared buffer for each job, with no collection but the engine's own. Kept, they take 400 MB. */
  async dead(api: Api): Promise<number> {
    const before = process.memoryUsage.rss();
    let peak = before;
    for (let job = 0; job < 2 * LEDGERS; job++) {
      useSharedBuffer(api);
      await setImmediate();
      if (job % 50 === 0) peak = Math.max(peak, process.memoryUsage.rss());
    }
    return peak - before;
  },

  /** How far the peak of resident memory rises from kernels on 2^20 elements to the same on 2^24. */
  async kernels(api: Api): Promise<number> {
    const [x, y, out] = [1, 2, 3].map((value) => api.view(new Float64Array(2 ** 24).fill(value)));
    const narrow = api.view(new Float32Array(2 ** 24).fill(4));
    const peakAfter = (stop: number, repeats: number): number => {
      const [a, b, c] = [x, y, out].map((whole) => whole.slice({ stop }));
      for (let i = 0; i < repeats; i++) {
        api.add(a, b, c);
        api.add(a.slice('::2'), b.slice('1::2'), c.slice('::-2'));
        api.copy(a, narrow.slice({ stop }));
        api.sum(a);
        api.dot(a, b);
      }
      return process.resourceUsage().maxRSS * 1024;
    };
    // As much work in small calls first, so that compiled code and the young heap have their size.
    const before = peakAfter(2 ** 20, 32);
    return peakAfter(2 ** 24, 1) - before;
  },
};

export type Question = keyof typeof QUESTIONS;

const [question, backend] = process.argv.slice(2) as [Question, BackendName];
const api = await loadBackend(backend);
if (api instanceof Missing) throw new Error(api.reason);
console.log(await QUESTIONS[question](api));
