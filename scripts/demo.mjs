// `npm run demo -- [INPUT.png [OUTPUT.png]]`: builds what the demo needs, and runs it.
import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { buildForUse } from './lib/best-effort.mjs';
import { ROOT } from './lib/paths.mjs';
import { main } from './lib/process.mjs';

main(import.meta.url, async () => {
  await buildForUse('@arrayborrow/example-demo');

  const args = process.argv.slice(2);
  const demo = join(ROOT, 'docs/examples/demo/dist/main.js');
  // npm has moved to the top of the checkout, but paths were typed where it was started.
  const cwd = process.env.INIT_CWD ?? process.cwd();
  const { status } = spawnSync(process.execPath, [demo, ...args], { cwd, stdio: 'inherit' });
  process.exitCode = status ?? 1;
});
