import { expect, test, vi } from 'vitest';
import { runModule } from '../support/child.js';

vi.setConfig({ testTimeout: 120_000 });

/** How far resident memory rises while `step` is given the handles of 5,000 new buffers. */
function peakRise(step: string): number {
  return runModule(`
    import { share, zeros } from '@arrayborrow/core/ts';
    const kept = [];
    const before = process.memoryUsage.rss();
    let peak = before;
    for (let job = 0; job < 5000; job++) {
      const buffer = zeros([2], { shared: true });
      const handle = share(buffer);
      buffer.readwrite().release();
      ${step};
      if (job % 50 === 0) peak = Math.max(peak, process.memoryUsage.rss());
    }
    console.log(peak - before);`).result;
}

test('dead ledgers do not pile up, even within one task if their handles were never posted', () => {
  const ifKept = peakRise('kept.push(handle)');
  expect(peakRise('structuredClone(handle); await new Promise(setImmediate)')).toBeLessThan(
    ifKept / 2,
  );
  expect(peakRise('')).toBeLessThan(ifKept / 2);
});
