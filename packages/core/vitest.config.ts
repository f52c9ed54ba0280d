import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: { testTimeout: 120_000, typecheck: { tsconfig: 'test/tsconfig.json' } },
});
