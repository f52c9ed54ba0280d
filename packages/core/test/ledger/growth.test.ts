import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { beforeAll, describe, expect, test } from 'vitest';
import { CASES, LOCAL_CASES, SHARED_CASES } from './growth/cases.mjs';

const COUNTER = fileURLToPath(new URL('growth/count-steps.mjs', import.meta.url));

// A shared table is simply scanned until about 320 entries have come, so both of its sizes lie above that.
describe.each([
  ['local', 200, { ...CASES, ...LOCAL_CASES }],
  ['shared', 360, { ...CASES, ...SHARED_CASES }],
])('on a %s ledger', (ledger, size, cases) => {
  let counts: Record<string, [number, number]>;
  beforeAll(() => {
    const args = [COUNTER, '@arrayborrow/core/ts', ledger, `${size}`, `${10 * size}`];
    counts = JSON.parse(execFileSync(process.execPath, args, { encoding: 'utf8' }));
  }, 600_000);

  // A logarithm or two makes the ratio 12 to 25, and a square makes it 100.
  test.each(Object.keys(cases))('ten times the size takes under 33 times the steps: %s', (name) => {
    const [small, large] = counts[name];
    expect(small).toBeGreaterThan(10 * size);
    expect(large / small).toBeLessThan(33);
  });
});
