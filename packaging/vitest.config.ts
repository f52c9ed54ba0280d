import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    globalSetup: 'test/support/setup.ts',
    testTimeout: 900_000,
    hookTimeout: 900_000,
    // The tests wait on other processes, each of which keeps a core busy.
    maxConcurrency: 2,
  },
});
