import { expect, test } from 'vitest';
import { CAPACITY, stress } from '../threads/stress/stress.mjs';
import { COMMITS, releasedEntry } from './support.js';

test.each(COMMITS)(
  "a worker with the release %s keeps to the rules among today's, on a crowded ledger",
  { timeout: 600_000 },
  async (commit) => {
    const crowd = 300;
    const released = releasedEntry(commit);
    const result = await stress({ borrows: 50_000, terminations: 6, crowd, released });
    const room = CAPACITY + crowd;
    expect(result).toMatchObject({
      violations: 0,
      leftOver: 0,
      free: { borrows: room, waiters: room },
    });
    expect(result.takeOvers).toBeGreaterThan(0);
  },
);
