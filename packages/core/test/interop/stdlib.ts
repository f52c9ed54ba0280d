import { writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { cached } from '../../../../scripts/lib/cache.mjs';
import { pnpm } from '../../../../scripts/tools/pnpm.mjs';

const VERSION = '0.4.1';

// With its dependencies the package is 55,000 files. It lives in the tool cache, as NumPy does, so
// that only those who run these tests pay for it, and only once.
const folder = cached(`stdlib-ndarray-${VERSION}`, (cwd) => {
  const manifest = { private: true, dependencies: { '@stdlib/ndarray': VERSION } };
  writeFileSync(join(cwd, 'package.json'), JSON.stringify(manifest));
  pnpm(['install', '--ignore-workspace', '--no-lockfile', '--config.node-linker=hoisted'], { cwd });
});

/** Loads one module of `@stdlib/ndarray`. */
export function requireStdlib(name: string) {
  return createRequire(join(folder, 'package.json'))(`@stdlib/ndarray/${name}`);
}
