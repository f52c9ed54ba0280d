import { defineConfig } from 'vitest/config';

// The examples below this folder are projects with test runs of their own.
export default defineConfig({
  test: {
    include: ['test/*.test.ts'],
    testTimeout: 300_000,
    hookTimeout: 300_000,
    maxConcurrency: 2,
  },
});
