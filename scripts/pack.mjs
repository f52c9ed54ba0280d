// `npm run pack -- [FOLDER]`: builds the packages and packs them, to be installed without a registry.
import { join, resolve } from 'node:path';
import { buildForUse } from './lib/best-effort.mjs';
import { ROOT } from './lib/paths.mjs';
import { main, say } from './lib/process.mjs';
import { publishedProjects } from './release/packages.mjs';
import { packTarballs } from './release/tarballs.mjs';
import { whyLeftOut } from './tools/rust.mjs';

main(import.meta.url, async () => {
  const [given] = process.argv.slice(2);
  // npm has moved to the top of the checkout, but the path was typed where it was started.
  const folder = given ? resolve(process.env.INIT_CWD ?? '.', given) : join(ROOT, 'out/packages');
  await buildForUse(publishedProjects());
  const tarballs = packTarballs(folder, 'files');
  for (const backend of /** @type {const} */ (['wasm', 'napi'])) {
    const reason = whyLeftOut(backend);
    if (reason) say(`packed without the ${backend} backend: ${reason}`);
  }
  say(`packed ${Object.keys(tarballs).length} packages. In your project, run:`);
  const core = tarballs['@arrayborrow/core'];
  console.log(`npm install ${/\s/.test(core) ? `"${core}"` : core}`);
});
