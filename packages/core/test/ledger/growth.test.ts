import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { beforeAll, describe, expect, test } from 'vitest';
import { CASES, LOCAL_CASES, SHARED_CASES } from './growth/cases.mjs';

const COUNTER = fileURLToPath(new URL('growth/count-steps.mjs', import.meta.url));

describe.each([
  ['local', { ...CASES, ...LOCAL_CASES }],
  ['shared', { ...CASES, ...SHARED_CASES }],
])('on a %s ledger', (ledger, cases) => {
  let counts: Record<string, [number, number]>;
  beforeAll(() => {
    const args = [COUNTER, '@arrayborrow/core/ts', ledger, '200', '2000'];
    counts = JSON.parse(execFileSync(process.execPath, args, { encoding: 'utf8' }));
  }, 600_000);

  // A logarithm or two makes the ratio 12 to 25, and a square makes it 100.
  test.each(Object.keys(cases))('ten times the size takes under 33 times the steps: %s', (name) => {
    const [small, large] = counts[name];
    expect(large / small).toBeGreaterThan(1);
    expect(large / small).toBeLessThan(33);
  });
});
