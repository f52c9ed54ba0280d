import { defineConfig } from 'vitest/config';

// One test waits for cargo, which may itself wait for another task to let go of `target`.
export default defineConfig({ test: { testTimeout: 600_000 } });
