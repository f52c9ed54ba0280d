import { expect, test, vi } from 'vitest';
import { CAPACITY, stress } from './stress/stress.mjs';

// A hang is caught by the run itself, so this only has to outlast a slow machine.
vi.setConfig({ testTimeout: 600_000 });

test.each([
  ['small', 0],
  ['crowded', 600],
])(
  'four workers on mixed backends never meet inside a borrow, and lose no slot when killed: %s ledger',
  async (_, crowd) => {
    const result = await stress({ borrows: 100_000, terminations: 8, crowd });
    expect(result).toMatchObject({
      violations: 0,
      terminations: 8,
      leftOver: 0,
      free: { borrows: CAPACITY + crowd, waiters: CAPACITY + crowd },
    });
    expect(result.borrows).toBeGreaterThanOrEqual(100_000);
    expect(result.refusals).toBeGreaterThan(0);
    expect(result.waits).toBeGreaterThan(0);
    expect(result.takeOvers).toBeGreaterThan(0);
  },
);

test('the same workers do meet when borrowing is switched off', async () => {
  const { violations } = await stress({ borrows: 50_000_000, checked: false });
  expect(violations).toBeGreaterThan(0);
});
