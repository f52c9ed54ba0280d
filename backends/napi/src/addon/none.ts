import type { Addon } from './types.js';

/** Stands in for `node.ts` in browser bundles and wherever else there is no Node-API. */
export function loadAddon(): Addon {
  throw new Error(
    'Native addons load only in Node, Bun and Deno, and this code was bundled for or runs in ' +
      'something else. Use the wasm or ts backend.',
  );
}
