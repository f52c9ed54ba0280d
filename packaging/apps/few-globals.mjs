// Calls everything that would like to use a timer, `crypto`, `atob`, `structuredClone` or `TextEncoder`.
// It uses only ECMAScript's own globals itself, so it runs in a worklet as it does on a page.
import * as core from '@arrayborrow/core';
import { fromNpy, toNpy } from '@arrayborrow/core/npy';

const { arange, attach, liveBorrows, setDebug, share, sum, sumAsync, transfer, view, zeros } = core;

/**
 * Waits for a borrow that is in use, and gives the first element.
 * @param {core.NdView<'float64', 1>} x
 */
async function waitBehindWriter(x) {
  const writer = x.readwrite();
  const waiting = x.acquire('readonly');
  writer.set(0, 5);
  writer.release();
  const reader = await waiting;
  const first = reader.get(0);
  reader.release();
  return first;
}

/** @type {Record<string, (x: core.NdView<'float64', 1>) => unknown>} */
const STEPS = {
  borrow: (x) => core.borrow({ write: { x } }, ({ x }) => x.size),
  acquire: waitBehindWriter,
  sum: () => sum(arange(4)),
  // Large enough to be cut into blocks.
  sumAsync: () => sumAsync(arange(2 ** 18)),
  transfer: (x) => transfer(x).byteLength,
  npy() {
    const named = zeros([1], { dtype: core.record({ π: 'uint8' }) });
    return fromNpy(toNpy(named)).dtype.fields?.[0].name;
  },
  attach() {
    const shared = zeros([2], { shared: true });
    setDebug(true);
    const guard = attach(share(shared)).readonly({ label: 'é' });
    setDebug(false);
    const labels = liveBorrows(shared).map(({ label }) => label);
    guard.release();
    return labels;
  },
};

/** What each step gives or throws, and how many borrows they left behind. */
export async function useHost() {
  /** @type {Record<string, unknown>} */
  const results = {};
  let left = 0;
  for (const [name, step] of Object.entries(STEPS)) {
    const x = view(new Float64Array(2));
    try {
      results[name] = await step(x);
    } catch (error) {
      results[name] = String(error);
    }
    left += liveBorrows(x).length;
  }
  return { backend: core.backendInfo().name, ...results, left };
}
