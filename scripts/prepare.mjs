// npm runs this when it installs the repository from Git, and for `npm pack`. It makes the top of the
// checkout one package: core in `dist`, with the packages that it imports in `dist/node_modules`.
import { cpSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { buildForUse } from './lib/best-effort.mjs';
import { ROOT } from './lib/paths.mjs';
import { main } from './lib/process.mjs';
import { currentVersion, PUBLISHED } from './release/packages.mjs';
import { stage } from './release/stage.mjs';

/** Package managers also run `prepare` after they install the checkout's own dependencies. */
function isOwnInstall() {
  const { npm_config_user_agent: agent, npm_command: command, INIT_CWD } = process.env;
  if (command === 'pack') return false;
  return agent?.startsWith('pnpm/') || join(INIT_CWD ?? '', '/').startsWith(join(ROOT, '/'));
}

main(import.meta.url, async () => {
  if (isOwnInstall()) return;
  await buildForUse('@arrayborrow/core');
  const dist = join(ROOT, 'dist');
  rmSync(dist, { recursive: true, force: true });
  cpSync(join(ROOT, 'packages/core/dist'), dist, { recursive: true });
  const imported = PUBLISHED.slice(0, PUBLISHED.indexOf('packages/core'));
  stage(join(dist, 'node_modules'), currentVersion, imported);
});
