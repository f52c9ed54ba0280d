import { share, zeros } from '@arrayborrow/core';
import { onTestFinished } from 'vitest';
import { remote } from './remote.mjs';

/** A remote worker that ends with the test. */
export function spawn(backend?: string, options?: object) {
  const started = remote(backend, options);
  onTestFinished(async () => {
    await started.worker.terminate();
  });
  return started;
}

export function sharedGrid(capacity?: number) {
  const grid = zeros([8, 8], { dtype: 'int32', shared: true });
  return { grid, handle: share(grid, { capacity }) };
}
