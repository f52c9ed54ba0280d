// `npm run build`. Arguments go to `nx run-many`.

import { build } from './lib/build.mjs';
import { main, say } from './lib/process.mjs';
import { whyLeftOut } from './tools/rust.mjs';

main(import.meta.url, async () => {
  await build(process.argv.slice(2));
  for (const backend of /** @type {const} */ (['wasm', 'napi'])) {
    const reason = whyLeftOut(backend);
    if (reason) say(`built without the ${backend} backend: ${reason}`);
  }
});
