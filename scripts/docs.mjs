// `npm run docs`: builds the site into `out/site`.
import { join } from 'node:path';
import { build } from './lib/build.mjs';
import { ROOT } from './lib/paths.mjs';
import { main, ScriptError, say } from './lib/process.mjs';
import { publishedProjects } from './release/packages.mjs';
import { whyLeftOut } from './tools/rust.mjs';

main(import.meta.url, async () => {
  await build([`--projects=${publishedProjects()}`]);
  const reason = whyLeftOut('wasm');
  if (reason) say(`the playground will lack the wasm backend: ${reason}`);

  // Imported only now, because it needs what was just installed.
  const { buildSite } = await import('../docs/site/build.mjs');
  const site = join(ROOT, 'out/site');
  const problems = await buildSite(ROOT, site);
  if (problems.length > 0) {
    throw new ScriptError(`The site has problems:\n${problems.join('\n')}`);
  }
  console.log(`The site is built. Open ${join(site, 'index.html')}`);
});
