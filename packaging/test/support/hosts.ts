import { mkdtempSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { inject } from 'vitest';
import { cached } from '../../../scripts/lib/cache.mjs';
import { npm } from '../../../scripts/tools/npm.mjs';

export { allWorksOn } from '../../apps/all-works.mjs';

/** Installs packages that must find each other into the tool cache, and gives their `node_modules`. */
export function installTogether(...specifiers) {
  const flags = ['--prefix=.', '--ignore-scripts', '--no-package-lock', '--loglevel=error'];
  const folder = cached(specifiers.join('+'), (cwd) =>
    npm(['install', ...flags, '--no-audit', '--no-fund', ...specifiers], { cwd }),
  );
  return join(folder, 'node_modules');
}

export function webpackFolder() {
  return join(installTogether('webpack@5.113.0'), 'webpack');
}

/** Writes a project with no configuration, inside the app that has the packages installed. */
export function projectWith(files) {
  const folder = mkdtempSync(join(inject('app'), 'project-'));
  for (const [name, text] of Object.entries({ 'package.json': '{}', ...files })) {
    writeFileSync(join(folder, name), text);
  }
  return folder;
}

export const FAKE_CLOCK = fileURLToPath(new URL('../programs/fake-clock.mjs', import.meta.url));
