// `npm run build`. Arguments go to `nx run-many`.
import { main, ScriptError, say } from './lib/process.mjs';
import { installDependencies, runTargets } from './lib/workspace.mjs';
import { whyLeftOut } from './tools/rust.mjs';

main(import.meta.url, async () => {
  installDependencies();
  const { ok } = await runTargets(['build'], process.argv.slice(2));
  if (!ok) throw new ScriptError('The build failed.');
  for (const backend of /** @type {const} */ (['wasm', 'napi'])) {
    const reason = whyLeftOut(backend);
    if (reason) say(`built without the ${backend} backend: ${reason}`);
  }
});
