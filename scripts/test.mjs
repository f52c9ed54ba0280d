// `npm test`: builds, lints, type-checks and tests everything. Arguments go to `nx run-many`.
import { countTests, summarise } from './lib/counts.mjs';
import { main, ScriptError } from './lib/process.mjs';
import { installTestTools } from './lib/test-tools.mjs';
import { runTargets } from './lib/workspace.mjs';

main(import.meta.url, async () => {
  installTestTools({ browser: true });
  const targets = ['build', 'lint', 'typecheck', 'test'];
  const { ok, output } = await runTargets(targets, process.argv.slice(2));
  console.log(`Tests by project\n${summarise(countTests(output))}`);
  if (!ok) throw new ScriptError('FAILED: see the list of failed tasks above the counts.');
});
