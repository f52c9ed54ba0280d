import { defineConfig } from 'vitest/config';

// One test waits for cargo, which may itself wait for another task to let go of `target`.
const testTimeout = 600_000;

const FOR_BOTH = 'test/{arguments,checked}.test.ts';

export default defineConfig({
  test: {
    projects: [
      { test: { name: 'napi-rs', include: ['test/*.test.ts'], testTimeout } },
      {
        test: {
          name: 'wasm-bindgen',
          include: [FOR_BOTH, 'test/wasm/*.test.ts'],
          env: { BINDING: 'wasm-bindgen' },
          testTimeout,
        },
      },
    ],
  },
});
