// `npm run docs`: builds the site into `out/site`.
import { join } from 'node:path';
import { ROOT } from './lib/paths.mjs';
import { main, ScriptError, say } from './lib/process.mjs';
import { installDependencies, runTargets } from './lib/workspace.mjs';
import { whyLeftOut } from './tools/rust.mjs';

main(import.meta.url, async () => {
  installDependencies();
  say('building the packages (with Rust, the first time takes a few minutes)');
  // The conformance suite depends on every other package that the site needs.
  const project = '--projects=@arrayborrow/conformance';
  const { ok, output } = await runTargets(['build'], [project], { quiet: true });
  if (!ok) throw new ScriptError(`${output}\nThe build failed.`);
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
