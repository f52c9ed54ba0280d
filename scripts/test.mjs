// `npm test`: builds, lints, type-checks and tests everything. Arguments go to `nx run-many`.
import { countTests, summarise } from './lib/counts.mjs';
import { main, ScriptError } from './lib/process.mjs';
import { installDependencies, runTargets } from './lib/workspace.mjs';
import { requireRustLinters, whyLeftOut } from './tools/rust.mjs';

main(import.meta.url, async () => {
  const reason = whyLeftOut('wasm') ?? whyLeftOut('napi');
  if (reason) {
    throw new ScriptError(
      `The tests cover all three backends, and not all can be built: ${reason}. ` +
        '`npm run demo` and `npm run build` work without them.',
    );
  }
  requireRustLinters();
  installDependencies();
  const targets = ['build', 'lint', 'typecheck', 'test'];
  const { ok, output } = await runTargets(targets, process.argv.slice(2));
  console.log(`Tests by project\n${summarise(countTests(output))}`);
  if (!ok) throw new ScriptError('FAILED: see the list of failed tasks above the counts.');
});
