import { cpSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { scratchFolder } from '../../../scripts/lib/scratch.mjs';
import { packTarballs } from '../../../scripts/release/tarballs.mjs';
import { install } from './project.js';

/** Packs once, and installs everything into `app`, a project outside the checkout. */
export default async function setup({ provide }) {
  const scratch = scratchFolder();
  const tarballs = packTarballs(join(scratch, 'tarballs'), 'files');
  const app = await install(join(scratch, 'app'), 'npm', Object.values(tarballs));
  cpSync(new URL('../../apps', import.meta.url), app, { recursive: true });
  provide('scratch', scratch);
  provide('tarballs', tarballs);
  provide('app', app);
  return () => rmSync(scratch, { recursive: true, force: true });
}
